//! Moving pictures: their settings, what is found of one frame, and the sums over many.

use std::collections::VecDeque;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subpixel_color::quantize::round_u32;
use subpixel_rgbw::setting::{Named, Setting, Switch};

use crate::plot::{Plot, Series};
use crate::protocol::Raster;
use crate::settings::{choice_settings, number_settings};

/// Frames are sampled down until their longer side is this long.
const SIDE: u32 = 384;

/// Seconds without a change, after which a picture counts as still. It is assumed.
pub const STILL_AFTER: f64 = 0.25;

/// How many seconds the charts show.
const CHARTED: f64 = 30.0;

choice_settings! {
    STILL_ONLY: Switch = "still-only", "White on still frames only",
    "B. W. Lee's scheme: while the picture moves, the white sub-pixel is off.";
}

number_settings! {
    MOTION = "motion", 1.0, 0.0..20.0 by 0.1, "A change counts from, codes",
    "The mean difference between two frames. Raise it for a noisy camera.";
}

/// Both of them.
pub static SETTINGS: [&Setting; 2] = [&STILL_ONLY, &MOTION];

/// The size at which a frame is analysed.
pub fn sampled(size: [u32; 2]) -> [u32; 2] {
    let scale = (f64::from(SIDE) / f64::from(size[0].max(size[1]))).min(1.0);
    size.map(|side| round_u32(f64::from(side) * scale).max(1))
}

/// One frame, on both displays.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moment {
    /// The source, the RGBW panel, and the passive OLED under SQC.
    pub pictures: [Rc<Raster>; 3],
    /// White off and as shown, at equal brightness; then conventional driving and SQC.
    pub power_mw: [[f64; 2]; 2],
    pub white_is_on: bool,
    /// SQC's worst pixel, in levels.
    pub level_error_max: f64,
    /// Of an animation: how many frames have begun, and when the next is due, in seconds.
    pub place: Option<(u32, f64)>,
}

/// Power over time. A frame's power holds until the next that is analysed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ledger {
    /// Since the first frame, in the order of [`Moment::power_mw`].
    pub energy_mj: [[f64; 2]; 2],
    pub seconds: f64,
    recent: VecDeque<(f64, [[f64; 2]; 2])>,
}

impl Ledger {
    /// Takes a frame that appeared at this time.
    pub fn add(&mut self, at: f64, power_mw: [[f64; 2]; 2]) {
        if let Some(&(before, held)) = self.recent.back() {
            self.seconds += at - before;
            for (energy, power) in
                self.energy_mj.as_flattened_mut().iter_mut().zip(held.as_flattened())
            {
                *energy += power * (at - before);
            }
        }
        self.recent.push_back((at, power_mw));
        self.recent.retain(|it| it.0 >= at - CHARTED);
    }

    /// The last half minute of one display: 0 for the RGBW panel, 1 for the passive OLED.
    pub fn plot(&self, display: usize) -> Plot {
        let (name, title, curves) = [
            ("live-rgbw", "The RGBW panel", ["White off", "As shown"]),
            ("live-sqc", "The passive OLED", ["Conventional", "SQC"]),
        ][display];
        let start = self.recent.back().map_or(0.0, |last| last.0 - self.seconds);
        let series = [0, 1].map(|side| {
            Series::new(
                curves[side],
                self.recent.iter().map(|(at, power)| [at - start, power[display][side]]),
            )
        });
        Plot::new(name, title, ["Time, s", "Power, mW"], series)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn energy_is_power_times_the_time_that_it_held_and_outlasts_the_chart() {
        let mut ledger = Ledger::default();
        for (at, power) in [(5.0, 100.0), (7.0, 10.0), (107.0, 0.0)] {
            ledger.add(at, [[power, 1.0], [0.0, power / 2.0]]);
        }
        assert_eq!((ledger.seconds, ledger.energy_mj), (102.0, [[1200.0, 102.0], [0.0, 600.0]]));
        assert_eq!(ledger.plot(0).series[1].points, [[102.0, 1.0]]);
    }
}
