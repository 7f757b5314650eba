//! From chromaticities to the pixels of a square plot.

use subpixel_app::tabs::rgbw::PLOT_SPANS;
use subpixel_color::{Uv, Xy};
use subpixel_jobs::Window;
use subpixel_report::chart;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub window: Window,
    /// In CSS pixels.
    pub side: f64,
}

impl Frame {
    pub fn place(&self, point: [f64; 2]) -> [f64; 2] {
        self.window.place(point).map(|share| share * self.side)
    }

    /// The coordinates under a place.
    pub fn point(&self, place: [f64; 2]) -> [f64; 2] {
        self.window.point(place.map(|pixels| pixels / self.side))
    }

    pub fn uv(&self, uv: Uv) -> [f64; 2] {
        self.place(self.window.plane.point(uv))
    }

    pub fn xy(&self, xy: Xy) -> [f64; 2] {
        self.uv(xy.uv())
    }

    /// An SVG path through these.
    pub fn line(&self, points: impl IntoIterator<Item = Xy>) -> String {
        chart::outline(points.into_iter().map(|point| Some(self.xy(point))))
    }

    pub fn outline(&self, points: impl IntoIterator<Item = Xy>) -> String {
        self.line(points) + "Z"
    }

    /// The CSS position of a rectangle with these opposite corners.
    pub fn position(&self, corners: [[f64; 2]; 2]) -> String {
        let [[left, top], [right, bottom]] =
            subpixel_app::bounds(self.place(corners[0]), self.place(corners[1]));
        format!("left:{left}px;top:{top}px;width:{}px;height:{}px", right - left, bottom - top)
    }

    /// Slid `by` some pixels, then zoomed about a place.
    pub fn moved(&self, by: [f64; 2], factor: f64, about: [f64; 2]) -> Window {
        let whole = Window::whole(self.window.plane);
        let span = (self.window.span / factor).clamp(*PLOT_SPANS.start(), whole.span);
        let held = self.point([about[0] - by[0], about[1] - by[1]]);
        let drifted = Self { window: Window { span, ..self.window }, ..*self }.point(about);
        let slack = (whole.span - span) / 2.0;
        let centre = [0, 1].map(|axis| {
            let centre = self.window.centre[axis] + held[axis] - drifted[axis];
            centre.clamp(whole.centre[axis] - slack, whole.centre[axis] + slack)
        });
        Window { centre, span, ..whole }
    }
}
