//! The light of a virtual pixel's parts on an RGB monitor.

use glam::{DVec3, DVec4};
use subpixel_color::Response;

use crate::driver::Driver;
use crate::layout::{Layout, Mode};
use crate::pipeline::Pixel;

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
        let has_white = mode == Mode::WhiteOn && layout.has_white();
        let levels = if has_white { pixel.levels } else { pixel.reference_levels };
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
