//! The LED wall's part of a scenario.

use subpixel_color::Response;
use subpixel_color::quantize::round_u32;
use subpixel_led::driver::Driver;
use subpixel_led::wall::{MAX_PIXELS, PROTOTYPE_PIXELS, Wall};
use subpixel_rgbw::driver::MANAGE;
use subpixel_rgbw::layout::Layout;
use subpixel_settings::{Setting, Switch};

use crate::scenario::Scenario;
use crate::settings::wall::{
    CHAINS, CLOCK, COLUMNS, CONTENT, CUT_SIZE, CUT_X, CUT_Y, Content, FRAME, LEDS, LIMIT, Leds,
    PANEL_PIXELS, ROWS, STRIPS, UNIT, VOLTS,
};

/// That at which the strips draw their milliwatts.
const STRIP_VOLTS: f64 = 5.0;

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
        match self.values.get(&LEDS) {
            Leds::Auto => self
                .preset()
                .map_or(self.panel().layout() == Layout::Dots, |it| STRIPS.contains(&it.id)),
            own => own == Leds::Panel,
        }
    }

    fn has_panel_of_one_pixel(&self) -> bool {
        /// No addressable LED draws more on one emitter.
        const MOST_MW: f64 = 400.0;
        let is_small =
            self.panel().description().emitters().iter().all(|it| it.power_mw <= MOST_MW);
        self.panel().layout() == Layout::Dots && is_small
    }

    /// Whether a gamma table would not repeat the panel's response or its colour management.
    pub fn wall_takes_gamma_table(&self) -> bool {
        !self.wall_has_panel()
            || self.panel().response() == Response::Linear && self.get(&MANAGE) == Switch::Off
    }

    /// A panel that is a whole display becomes the whole wall.
    pub(crate) fn wall_default(&self, setting: &Setting) -> Option<f64> {
        if *setting == VOLTS {
            return self.wall_has_panel().then_some(STRIP_VOLTS);
        }
        let is_prototype = || self.panel().description().name.starts_with("LED wall, 8×8");
        (*setting == PANEL_PIXELS && !self.has_panel_of_one_pixel()).then(|| {
            if is_prototype() { PROTOTYPE_PIXELS } else { self.wall().pixels().min(MAX_PIXELS) }
                .into()
        })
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
