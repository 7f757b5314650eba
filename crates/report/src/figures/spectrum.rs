//! Spectra, each wavelength in its own colour.

use subpixel_color::{Codes, Primaries, diagram_fill, spectral_xy, srgb_code};

use super::drawing::{filled, rectangle};
use crate::chart::{along, group, line, outline, text};
use crate::node::Node;

/// The wavelengths that are drawn, in nm.
pub(super) const RANGE: [f64; 2] = [400.0, 700.0];

/// A colour that suggests a wavelength. No monitor can show the real one.
fn rainbow(nm: u16) -> Codes {
    let fill = spectral_xy(nm).map(|it| diagram_fill(&Primaries::srgb(), it).to_array());
    let ends = 0.35
        + 0.65
            * (f64::from(nm.saturating_sub(395).min(705_u16.saturating_sub(nm))) / 45.0).min(1.0);
    Codes(fill.unwrap_or_default().map(|light| srgb_code(ends * light)))
}

/// Where a spectrum is drawn.
#[derive(Clone, Copy)]
pub(super) struct Plot {
    /// Its left, top, width and height.
    pub sides: [f64; 4],
    /// The power at its top.
    pub most: f64,
}

impl Plot {
    pub fn place(self, nm: f64, power: f64) -> [f64; 2] {
        let [x, y, width, height] = self.sides;
        [
            along(nm, RANGE, [x, x + width]),
            along(power.min(self.most), [0.0, self.most], [y + height, y]),
        ]
    }

    fn points(self, [from, to]: [u16; 2], power: &dyn Fn(f64) -> f64) -> Vec<[f64; 2]> {
        (from..=to).step_by(2).map(f64::from).map(|nm| self.place(nm, power(nm))).collect()
    }

    pub fn curve(self, class: &str, power: impl Fn(f64) -> f64) -> Node {
        line(class, self.points([400, 700], &power))
    }

    fn under(self, range: [u16; 2], power: &dyn Fn(f64) -> f64) -> String {
        let [left, right] = range.map(|nm| self.place(nm.into(), 0.0));
        outline([left].into_iter().chain(self.points(range, power)).chain([right]).map(Some)) + "Z"
    }

    /// The commands for the area under a curve.
    pub fn area(self, power: impl Fn(f64) -> f64) -> String {
        self.under([400, 700], &power)
    }

    /// That area, in the wavelengths' colours.
    pub fn coloured(self, power: impl Fn(f64) -> f64) -> Node {
        let strip = |nm: u16| filled(&self.under([nm, nm + 10], &power), rainbow(nm + 5));
        group("").all((400..700).step_by(10).map(strip))
    }

    /// A band of those colours under the plot.
    pub fn band(self) -> Node {
        let strip = |nm: u16| {
            let [x, y] = self.place(nm.into(), 0.0);
            filled(&rectangle([x, y + 3.0, self.sides[2] / 30.0, 7.0]), rainbow(nm + 5))
        };
        group("").all((400..700).step_by(10).map(strip))
    }

    /// The band with its wavelengths.
    pub fn axis(self) -> Node {
        let ticks = [
            ("start", 400.0, "400"),
            ("middle", 500.0, "500"),
            ("middle", 600.0, "600"),
            ("end", 700.0, "700 nm"),
        ];
        self.band().all(ticks.map(|(anchor, nm, label)| {
            let [x, y] = self.place(nm, 0.0);
            text(anchor, [x, y + 23.0], label)
        }))
    }
}

/// A spectrum as numbers, every 10 nm.
pub(super) fn sampled(name: &str, power: impl Fn(f64) -> f64) -> Vec<(String, f64)> {
    (400..=700).step_by(10).map(|nm| (format!("{name} at {nm} nm"), power(nm.into()))).collect()
}
