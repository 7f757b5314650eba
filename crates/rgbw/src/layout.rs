//! Virtual pixels: how one RGBW pixel is drawn on an RGB monitor.

use glam::{DVec3, DVec4};
use subpixel_color::Response;
use subpixel_color::quantize::floor_index;
use subpixel_settings::choices;

use crate::driver::Driver;
use crate::pipeline::Pixel;

choices! {
    /// The arrangement of a pixel's parts.
    Layout {
        Quad = "quad", "Quad";
        Stripe = "stripe", "Stripe";
        Dots = "dots", "LED dots";
        Pair = "pair", "Can's pair";
        AreaLoss = "area-loss", "Can's area loss";
    }
}

choices! {
    /// The three views of §4.3.
    Mode {
        WhiteOn = "w-on", "RGBW, W on";
        WhiteOff = "w-off", "RGBW, W off";
        FullRgb = "rgb", "Full RGB";
    }
}

const RED: DVec4 = DVec4::X;
const GREEN: DVec4 = DVec4::Y;
const BLUE: DVec4 = DVec4::Z;
const WHITE: DVec4 = DVec4::W;
/// A monitor's whole pixel that carries R, G and B.
const RGB: DVec4 = DVec4::new(1.0, 1.0, 1.0, 0.0);
const DARK: DVec4 = DVec4::ZERO;

impl Layout {
    /// Whether it is one of §4.3's, made of a monitor's whole pixels.
    pub fn is_thesis(self) -> bool {
        matches!(self, Self::Pair | Self::AreaLoss)
    }

    /// The rows of cells in a pixel, each with the emitters that it shows.
    fn cells(self, mode: Mode) -> &'static [&'static [DVec4]] {
        match (self, mode == Mode::FullRgb) {
            (Self::Quad | Self::Dots, false) => &[&[RED, GREEN], &[BLUE, WHITE]],
            (Self::Stripe, false) => &[&[RED, GREEN, BLUE, WHITE]],
            (Self::Quad | Self::Stripe, true) => &[&[RED, GREEN, BLUE]],
            (Self::Dots, true) => &[&[RED, GREEN], &[BLUE, DARK]],
            (Self::Pair, false) => &[&[RGB, WHITE]],
            (Self::Pair, true) => &[&[RGB, RGB]],
            (Self::AreaLoss, false) => &[&[RGB, WHITE, RGB, WHITE], &[RGB, WHITE, DARK, DARK]],
            (Self::AreaLoss, true) => &[&[RGB, DARK, RGB, DARK], &[RGB, DARK, RGB, DARK]],
        }
    }

    /// The emitters at a point of the pixel, each coordinate on 0..1.
    fn at(self, mode: Mode, x: f64, y: f64) -> DVec4 {
        let rows = self.cells(mode);
        let (down, across) = (y * rows.len() as f64, x * rows[0].len() as f64);
        let (dx, dy) = ((across.fract() - 0.5).abs(), (down.fract() - 0.5).abs());
        let emits = match self {
            Self::Quad | Self::Stripe => dx < 0.44 && dy < 0.44,
            Self::Dots => dx.hypot(dy) < 0.42,
            Self::Pair | Self::AreaLoss => true,
        };
        if emits { rows[floor_index(down)][floor_index(across)] } else { DARK }
    }

    /// For each of `side` × `side` screen pixels, row by row, the share that R, G, B and W cover.
    pub fn tile(self, mode: Mode, side: usize) -> Vec<DVec4> {
        // A multiple of 2, 3 and 4 samples across, so that equal cells get equal shares.
        let samples = if side < 64 { 12 } else { 3 };
        let coordinate = |pixel: usize, sample: usize| {
            ((pixel * samples + sample) as f64 + 0.5) / (side * samples) as f64
        };
        let coverage = |index: usize| {
            let sum: DVec4 = (0..samples * samples)
                .map(|sample| {
                    let x = coordinate(index % side, sample % samples);
                    self.at(mode, x, coordinate(index / side, sample / samples))
                })
                .sum();
            sum / (samples * samples) as f64
        };
        (0..side * side).map(coverage).collect()
    }
}

/// The monitor's linear light for the parts of a virtual pixel.
#[derive(Clone, Copy, Debug)]
pub struct Glow {
    rgb: DVec3,
    white: DVec3,
}

impl Glow {
    /// Can's layouts send drive levels to the monitor as codes. The physical layouts show each
    /// emitter's light, with W in its own tint, all dimmed until full W fits the monitor.
    pub fn new(driver: &Driver, pixel: &Pixel, layout: Layout, mode: Mode) -> Self {
        let levels = if mode == Mode::WhiteOn { pixel.levels } else { pixel.reference_levels };
        if layout.is_thesis() {
            let top = f64::from(driver.full_scale());
            let [r, g, b, w] = levels.map(|level| Response::Srgb.light(f64::from(level) / top));
            return Self { rgb: DVec3::new(r, g, b), white: DVec3::splat(w) };
        }
        let panel = driver.panel();
        let dimming = panel.white_as_rgb().max_element().max(1.0).recip();
        let [r, g, b, w] = driver.knots(levels).map(|knot| knot.light);
        let shown = |light| panel.primaries().rgb(light).max(DVec3::ZERO) * dimming;
        Self { rgb: shown(r + g + b), white: shown(w) }
    }

    /// Brighter or dimmer by a factor.
    pub fn times(self, factor: f64) -> Self {
        Self { rgb: self.rgb * factor, white: self.white * factor }
    }

    /// The light of a screen pixel with this coverage.
    #[inline]
    pub fn under(&self, coverage: DVec4) -> DVec3 {
        self.rgb * coverage.truncate() + self.white * coverage.w
    }
}
