//! The energy that a moving picture takes, and its charts.

use std::collections::VecDeque;

use subpixel_jobs::plot::{Plot, Series};

/// How many seconds the charts show.
const CHARTED: f64 = 30.0;

/// The most seconds that one frame counts for. A longer wait is a device that slept.
const LONGEST_HELD: f64 = 5.0;

/// Power over time. A frame's power holds until the next that is analysed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct EnergyLog {
    /// Since the first frame, in the order of [`AnalysedFrame::both_powers_mw`](subpixel_jobs::video::AnalysedFrame::both_powers_mw).
    pub energy_mj: [[f64; 2]; 2],
    pub seconds: f64,
    last_at: f64,
    /// By `seconds`.
    recent: VecDeque<(f64, [[f64; 2]; 2])>,
}

impl EnergyLog {
    /// Takes a frame that appeared at this time.
    pub fn add(&mut self, at: f64, power_mw: [[f64; 2]; 2]) {
        if let Some((_, held)) = self.recent.back() {
            let lasted = (at - self.last_at).clamp(0.0, LONGEST_HELD);
            self.seconds += lasted;
            for (energy, power) in
                self.energy_mj.as_flattened_mut().iter_mut().zip(held.as_flattened())
            {
                *energy += power * lasted;
            }
        }
        self.last_at = at;
        self.recent.push_back((self.seconds, power_mw));
        self.recent.retain(|it| it.0 >= self.seconds - CHARTED);
    }

    /// The same after a break, which counts for nothing.
    pub fn resume(&mut self, at: f64, power_mw: [[f64; 2]; 2]) {
        self.last_at = at;
        self.add(at, power_mw);
    }

    /// The same as [`Self::plot`], for a panel with no white sub-pixel.
    pub fn rgb_plot(&self) -> Plot {
        let mut plot = Plot { title: "The RGB panel".into(), ..self.plot(0) };
        plot.series.truncate(1);
        plot
    }

    /// The last half minute of one display: 0 for the RGBW panel, 1 for the passive OLED.
    pub fn plot(&self, display: usize) -> Plot {
        let (name, title, curves) = [
            ("live-rgbw", "The RGBW panel", ["Plain RGB", "RGBW"]),
            ("live-sqc", "The passive OLED", ["Conventional", "SQC"]),
        ][display];
        let series = [0, 1].map(|side| {
            Series::new(
                curves[side],
                self.recent.iter().map(|(at, power)| [*at, power[display][side]]),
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
        let mut log = EnergyLog::default();
        for second in 5..=107 {
            let power = if second < 7 { 100.0 } else { 10.0 };
            log.add(second.into(), [[power, 1.0], [0.0, power / 2.0]]);
        }
        assert_eq!((log.seconds, log.energy_mj), (102.0, [[1200.0, 102.0], [0.0, 600.0]]));
        assert_eq!(log.plot(0).series[1].points.first(), Some(&[72.0, 1.0]));
    }

    #[test]
    fn a_sleep_and_a_clock_that_is_set_back_book_next_to_nothing() {
        let mut log = EnergyLog::default();
        for at in [0.0, 3600.0, 10.0, 11.0] {
            log.add(at, [[1.0; 2]; 2]);
        }
        assert_eq!((log.seconds, log.energy_mj), (6.0, [[6.0; 2]; 2]));
    }
}
