//! A spectrum that is drawn by hand.

use serde::{Deserialize, Serialize};

use crate::Xyz;
use crate::lamps::{LEDS, Lamp, light_of};
use crate::quantize::floor_index;

/// The wavelength of the first point, and the step to the next, in nm.
const FIRST_NM: f64 = 400.0;
const STEP_NM: f64 = 20.0;

/// How many points it has.
pub const POINTS: usize = 16;

/// Its power in percent at each point, with straight lines between and nothing outside.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Drawn(pub [u8; POINTS]);

/// Spectra to start from, with their ids and names.
pub const STARTS: [(&str, &str, Drawn); 6] = [
    (
        "sunset",
        "Evening sun",
        Drawn([10, 14, 19, 24, 30, 37, 44, 52, 60, 68, 75, 82, 88, 93, 97, 100]),
    ),
    ("flat", "Flat white", Drawn([100; POINTS])),
    ("blue", "Blue band", Drawn([0, 0, 100, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0])),
    ("green", "Green band", Drawn([0, 0, 0, 0, 0, 0, 100, 100, 0, 0, 0, 0, 0, 0, 0, 0])),
    ("ends", "Both ends", Drawn([90, 90, 90, 60, 25, 15, 15, 15, 15, 25, 60, 90, 90, 90, 90, 90])),
    ("dark", "Nothing", Drawn([0; POINTS])),
];

impl Default for Drawn {
    fn default() -> Self {
        STARTS[0].2
    }
}

/// The wavelength of a point, in nm.
pub fn wavelength(point: usize) -> f64 {
    FIRST_NM + STEP_NM * point as f64
}

/// The point that is nearest to a wavelength.
pub fn nearest_point(nm: f64) -> usize {
    floor_index((nm - FIRST_NM) / STEP_NM + 0.5).min(POINTS - 1)
}

/// The light of the flat white, by whose luminance all others are divided.
fn flat() -> Xyz {
    light_of(|nm| STARTS[1].2.power(nm))
}

impl Drawn {
    /// In percent.
    pub fn power(&self, nm: f64) -> f64 {
        if !(FIRST_NM..=wavelength(POINTS - 1)).contains(&nm) {
            return 0.0;
        }
        let steps = (nm - FIRST_NM) / STEP_NM;
        let point = floor_index(steps).min(POINTS - 2);
        let [left, right] = [point, point + 1].map(|it| f64::from(self.0[it]));
        left + (right - left) * (steps - point as f64)
    }

    /// With the flat white's luminance at 1.
    pub fn light(&self) -> Xyz {
        light_of(|nm| self.power(nm)) * flat().luminance().recip()
    }

    /// The three LEDs with the same light, on the scale of [`Self::power`]; `None` if they cannot mix it.
    pub fn metamer(&self) -> Option<Lamp> {
        Lamp::giving(LEDS, light_of(|nm| self.power(nm))).filter(|_| self.0 != [0; POINTS])
    }
}
