//! The LED wall's part of a scenario.

use subpixel_color::quantize::round_u32;
use subpixel_led::driver::Driver;
use subpixel_led::wall::Wall;

use crate::scenario::Scenario;
use crate::settings::wall::{
    CHAINS, CLOCK, COLUMNS, CONTENT, CUT_SIZE, CUT_X, CUT_Y, Content, FRAME, LIMIT, ROWS, UNIT,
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
        }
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
