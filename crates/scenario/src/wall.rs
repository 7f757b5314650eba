//! The LED wall's part of a scenario.

use subpixel_color::Response;
use subpixel_color::quantize::round_u32;
use subpixel_led::driver::Driver;
use subpixel_led::wall::{MAX_PIXELS, Wall};
use subpixel_rgbw::driver::MANAGE;
use subpixel_rgbw::layout::Layout;
use subpixel_rgbw::panel::Scale;
use subpixel_settings::{Setting, Switch};

use crate::scenario::Scenario;
use crate::settings::wall::{
    CHAINS, CLOCK, COLUMNS, CONTENT, CUT_SIZE, CUT_X, CUT_Y, Content, FRAME, LEDS, LIMIT, Leds,
    ROWS, UNIT, VOLTS,
};

#[doc(hidden)]
impl Scenario {
    /// The LED wall.
    pub fn wall(&self) -> Wall {
        let whole = |setting| round_u32(self.get(setting));
        let (clock_mhz, frame_ms) = (self.get(&CLOCK), self.get(&FRAME));
        Wall {
            size: [whole(&COLUMNS), whole(&ROWS)],
            driver: Driver {
                chains: whole(&CHAINS),
                clock_mhz,
                frame_ms,
                unit_clocks: whole(&UNIT),
            },
            limit_a: Some(self.get(&LIMIT)).filter(|&limit| limit > 0.0),
            volts: self.get(&VOLTS),
        }
    }

    /// Whether the wall has the chosen panel and converter, rather than the prototype's.
    pub fn wall_has_panel(&self) -> bool {
        let leds = self.panel.description().leds;
        match self.values.get(&LEDS) {
            // The prototype is a preset too, but has a rule and a driver of its own.
            Leds::Auto if self.preset().is_some() => leds == Some(1),
            Leds::Auto => leds.is_some() || self.panel.layout() == Layout::Dots,
            own => own == Leds::Panel,
        }
    }

    /// Whether the wall has a panel that does not say how many LEDs it is of, or at what voltage.
    pub fn wall_lacks_scale(&self) -> bool {
        let Scale { leds, volts, .. } = self.panel.description().scale();
        let has_volts = volts.is_some() || self.values.given(&VOLTS).is_some();
        self.wall_has_panel() && (leds.is_none() || !has_volts)
    }

    /// Whether a gamma table would not repeat the panel's response or its colour management.
    pub fn wall_takes_gamma_table(&self) -> bool {
        !self.wall_has_panel()
            || self.panel().response() == Response::Linear && self.get(&MANAGE) == Switch::Off
    }

    /// The supply's voltage is the panel's.
    pub(crate) fn wall_default(&self, setting: &Setting) -> Option<f64> {
        self.panel.description().volts.filter(|_| *setting == VOLTS && self.wall_has_panel())
    }

    /// The rows that fit beside its columns, if it has more.
    pub(crate) fn wall_rows_that_fit(&self) -> Option<f64> {
        let most = (f64::from(MAX_PIXELS) / self.values.get(&COLUMNS)).floor();
        (self.values.get(&ROWS) > most).then_some(most)
    }

    /// Whether the wall shows a part of the image.
    pub fn wall_shows_image(&self) -> bool {
        self.values.get(&CONTENT) == Content::Cut
    }

    /// The part of an image of this size that the wall gets: its least and greatest corner, in pixels.
    pub fn cut(&self, image: [u32; 2]) -> [[f64; 2]; 2] {
        let (image, wall) = (image.map(f64::from), self.wall().size.map(f64::from));
        let most = (image[0] / wall[0]).min(image[1] / wall[1]);
        let step = (most * self.get(&CUT_SIZE) / 100.0).max(most.min(1.0));
        let shares = [&CUT_X, &CUT_Y].map(|setting| self.get(setting) / 100.0);
        let corner =
            [0, 1].map(|axis| (shares[axis] * (image[axis] - step * wall[axis])).floor().max(0.0));
        [corner, [0, 1].map(|axis| corner[axis] + step * wall[axis])]
    }
}
