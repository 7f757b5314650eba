//! What the LED wall tab shows.

use subpixel_scenario::Fields;
use subpixel_settings::{Named, choices};

use crate::core::link_values::{list, take_choice};

choices! {
    /// What stands in front of the LEDs.
    Cover {
        Bare = "bare", "Bare LEDs";
        Diffuser = "diffuser", "Behind a diffuser";
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Wall {
    pub cover: Cover,
    /// The pixel that the timing diagram follows.
    pub pixel: Option<[u32; 2]>,
}

impl Wall {
    /// That pixel on a wall of this size; at first the middle one.
    pub fn cursor(&self, size: [u32; 2]) -> [u32; 2] {
        [0, 1].map(|axis| self.pixel.map_or(size[axis] / 2, |it| it[axis].min(size[axis] - 1)))
    }

    pub(super) fn take_from(fields: &mut Fields) -> Self {
        Self {
            cover: take_choice(fields, "leds").unwrap_or_default(),
            pixel: fields.take_pixel("wall-pixel", "3,4"),
        }
    }

    pub(super) fn pairs(&self) -> [(&'static str, String); 2] {
        [
            ("leds", self.cover.choice().id.into()),
            ("wall-pixel", self.pixel.map(|it| list(&it.map(f64::from))).unwrap_or_default()),
        ]
    }
}
