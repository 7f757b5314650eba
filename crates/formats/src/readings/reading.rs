//! What a meter showed for one solid colour.

use crate::table::TableError;
use serde::{Deserialize, Serialize};
use subpixel_settings::OverLimit;

/// The most readings in a file, and in a fit.
pub const MAX_READINGS: usize = 10_000;

/// No meter shows more, in any unit. It keeps sums of squares far from overflow.
pub const LARGEST: f64 = 1e9;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Power {
    Milliwatts(f64),
    /// At a voltage that the file does not give.
    Milliamps(f64),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// R, G, B and W, as shares of full drive.
    pub drives: [f64; 4],
    /// A share of the full brightness, if its file has such a column.
    pub brightness: Option<f64>,
    pub power: Option<Power>,
    /// The supply's, if it was read too.
    pub volts: Option<f64>,
    /// X, Y and Z. A plain light meter gives Y alone.
    pub light: [Option<f64>; 3],
    /// Whether that is in cd/m², rather than on any scale.
    pub is_in_nits: bool,
    /// White's luminance, if its file states that.
    pub stated_nits: Option<f64>,
    /// The percentage of the screen that the colour covered, if that is stated.
    #[serde(default)]
    pub window: Option<f64>,
}

impl Reading {
    /// Whether a file of readings could have given it.
    pub fn is_possible(&self) -> bool {
        let power = self.power.map(|(Power::Milliwatts(it) | Power::Milliamps(it))| it);
        let numbers = [power, self.volts, self.stated_nits].into_iter().chain(self.light);
        self.drives.iter().chain(&self.brightness).all(|it| (0.0..=1.0).contains(it))
            && self.window.is_none_or(|it| it > 0.0 && it <= 100.0)
            && numbers.flatten().all(|it| it.abs() <= LARGEST * LARGEST)
    }

    /// With nothing read yet.
    pub fn of(drives: [f64; 4]) -> Self {
        Self {
            drives,
            brightness: None,
            power: None,
            volts: None,
            light: [None; 3],
            is_in_nits: false,
            stated_nits: None,
            window: None,
        }
    }

    /// Full white in a window of a percentage of the screen.
    pub fn of_window(percent: f64, nits: f64) -> Self {
        let (light, window) = ([None, Some(nits), None], Some(percent));
        Self { light, is_in_nits: true, window, ..Self::of([1.0, 1.0, 1.0, 0.0]) }
    }

    /// Its window's percentage and its nits, if it is such a white.
    pub fn as_window(&self) -> Option<[f64; 2]> {
        let is_white = self.drives[..3].iter().all(|&it| it >= 1.0) && self.drives[3] <= 0.0;
        Some([self.window?, self.light[1]?]).filter(|_| is_white && self.is_in_nits)
    }
}

pub(super) fn over_limit() -> TableError {
    OverLimit { subject: "it is".into(), most: MAX_READINGS as u64, unit: "readings" }.into()
}
