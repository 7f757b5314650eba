//! Which part of the image a pane shows.

use subpixel_color::quantize::round_u32;
use subpixel_jobs::Viewport;

use super::show::Show;
use crate::core::{Core, MAX_ZOOM, View};

/// From this zoom the before-and-after view shows sub-pixels, and the loupe has it.
pub const SUBPIXEL_ZOOM: f64 = 16.0;

/// Lengths are in CSS pixels, and points in image pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub pane: [f64; 2],
    image: [f64; 2],
    ratio: f64,
    /// Whether the picture is shown at exactly its zoom, so that zooming has no steps. Otherwise
    /// it is shown as it is painted, with sub-pixels on whole screen pixels.
    is_smooth: bool,
    /// The zoom of a view that names none; 0 fits the image.
    usual_zoom: f64,
    pub zoom: f64,
    pub centre: [f64; 2],
}

impl Camera {
    /// `None` until there is an image, and the stage has a size.
    pub(super) fn of(core: &Core, show: Show) -> Option<Self> {
        let image = core.images.shown()?.info.size.map(f64::from);
        let panes = if show == Show::Planes { 2.0 } else { 1.0 };
        let pane = core.screen.stage?.map(|side| (side / panes).max(1.0));
        let centre = core.view.framing.at.unwrap_or(core.pixel()?.map(|it| f64::from(it) + 0.5));
        let usual_zoom = if show == Show::Subpixels { SUBPIXEL_ZOOM } else { 0.0 };
        let (ratio, is_smooth) = (core.screen.ratio, core.is_overview());
        let camera = Self { pane, image, ratio, is_smooth, usual_zoom, zoom: 0.0, centre };
        Some(camera.with(core.view.framing.zoom.unwrap_or(usual_zoom), centre))
    }

    /// The zoom that shows the whole image.
    pub fn fit(&self) -> f64 {
        (self.pane[0] / self.image[0]).min(self.pane[1] / self.image[1]).min(MAX_ZOOM)
    }

    /// As near to these as keeps the image in the pane.
    fn with(mut self, zoom: f64, centre: [f64; 2]) -> Self {
        self.zoom = zoom.clamp(self.fit(), MAX_ZOOM);
        let scale = self.scale();
        self.centre = [0, 1].map(|axis| {
            let margin = (self.pane[axis] / scale).min(self.image[axis]) / 2.0;
            centre[axis].clamp(margin, self.image[axis] - margin)
        });
        self
    }

    pub fn viewport(&self) -> Viewport {
        let size = self.pane.map(|side| round_u32(side * self.ratio));
        Viewport::centred(size, self.zoom * self.ratio, self.centre)
    }

    fn as_shown(&self) -> Viewport {
        let (painted, scale) = (self.viewport(), self.zoom * self.ratio);
        let offset =
            [0, 1].map(|axis| f64::from(painted.size[axis]) / 2.0 - self.centre[axis] * scale);
        if self.is_smooth { Viewport { scale, offset, ..painted } } else { painted }
    }

    pub fn is_zoomed_in(&self) -> bool {
        self.zoom > self.fit() * 1.001
    }

    /// The zoom as drawn, which is snapped where sub-pixels can show.
    pub fn scale(&self) -> f64 {
        self.as_shown().scale / self.ratio
    }

    /// The image point under a place on the stage.
    pub fn point(&self, place: [f64; 2]) -> [f64; 2] {
        let Viewport { scale, offset, .. } = self.as_shown();
        [0, 1].map(|axis| (place[axis] * self.ratio - offset[axis]) / scale)
    }

    /// Where an image point lies in the pane.
    pub fn place(&self, point: [f64; 2]) -> [f64; 2] {
        let Viewport { scale, offset, .. } = self.as_shown();
        [0, 1].map(|axis| (point[axis] * scale + offset[axis]) / self.ratio)
    }

    /// The nearest point of the image.
    pub fn confine(&self, point: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|axis| point[axis].clamp(0.0, self.image[axis]))
    }

    /// Keeps the zoom.
    pub fn centred_on(self, point: [f64; 2]) -> Self {
        self.with(self.zoom, point)
    }

    pub fn panned(self, by: [f64; 2]) -> Self {
        self.with(self.zoom, [0, 1].map(|axis| self.centre[axis] - by[axis] / self.scale()))
    }

    /// Keeps the image point under `place` where it is.
    pub fn zoomed(self, factor: f64, place: [f64; 2]) -> Self {
        let next = self.with(self.zoom * factor, self.centre);
        let shift = self.scale().recip() - next.scale().recip();
        let centre =
            [0, 1].map(|axis| self.centre[axis] + (place[axis] - self.pane[axis] / 2.0) * shift);
        next.with(next.zoom, centre)
    }

    pub fn save(&self, view: &mut View) {
        view.framing.zoom = (self.is_zoomed_in() || self.usual_zoom > 0.0).then_some(self.zoom);
        view.framing.at = self.is_zoomed_in().then_some(self.centre);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn camera(zoom: f64) -> Camera {
        let centre = [2000.0, 1500.0];
        Camera {
            pane: [800.0, 500.0],
            image: [4000.0, 3000.0],
            ratio: 2.0,
            is_smooth: false,
            usual_zoom: 0.0,
            zoom,
            centre,
        }
    }

    #[test]
    fn zooming_keeps_the_point_under_the_cursor() {
        for zoom in [0.5, 1.9, 7.3] {
            let (before, place) = (camera(zoom), [613.0, 77.0]);
            let moved = before.zoomed(1.7, place).place(before.point(place));
            assert!((moved[0] - place[0]).abs() < 1.0 && (moved[1] - place[1]).abs() < 1.0);
        }
    }

    #[test]
    fn panning_stops_at_the_edge_of_the_image() {
        let corner = camera(1.0).panned([1e6, 1e6]).place([0.0, 0.0]);
        assert!(corner[0].abs() < 1e-9 && corner[1].abs() < 1e-9);
    }
}
