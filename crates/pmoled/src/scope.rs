//! Waveforms within rows, as an oscilloscope would show them.

use serde::{Deserialize, Serialize};

use crate::row::Row;
use crate::scan::{Pixel, Scan};
use crate::{Display, Ticks, Volts};

/// The two start voltages that §7.2 compares.
pub const THESIS_STARTS: [f64; 2] = [3.0, 5.0];

/// The gap between them that §7.2 reports after one injection, in volts.
pub const THESIS_GAP: f64 = 0.2;

/// One moment on a column.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moment {
    /// In row times: row 3 lasts from 3 to 4.
    pub at: f64,
    /// On the anode.
    pub volts: f64,
    /// Through the selected pixel, which is its light.
    pub diode_ua: f64,
    /// From the current source. A precharge's charge is spread evenly over its time.
    pub source_ua: f64,
}

/// Some rows of a column.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    /// In order. A step has two at one time.
    pub moments: Vec<Moment>,
    /// When each discharge happens, and from which voltage.
    pub discharges: Vec<[f64; 2]>,
}

impl Scan {
    /// The waveforms of `rows`, numbered from `first`, in `steps` for each curved phase.
    pub fn trace(&self, rows: impl IntoIterator<Item = Row>, first: u16, steps: u16) -> Trace {
        let (circuit, row_seconds) = (&self.hardware.circuit, self.display.row_seconds());
        let mut trace = Trace::default();
        for (row, number) in rows.into_iter().zip(first..) {
            let at = |seconds: f64| f64::from(number) + seconds / row_seconds;
            let held = |seconds, Volts(volts)| Moment {
                at: at(seconds),
                volts,
                diode_ua: 0.0,
                source_ua: 0.0,
            };
            let lit = |seconds, volts, source: f64| Moment {
                diode_ua: 1e6 * circuit.current_at(volts),
                source_ua: 1e6 * source,
                ..held(seconds, volts)
            };
            let (plan, moments) = (row.plan, &mut trace.moments);
            moments.push(held(0.0, row.start));
            moments.extend([0.0, plan.delay].map(|seconds| match plan.precharge {
                Some(volts) => lit(
                    seconds,
                    volts,
                    (row.injected.0 - self.hardware.current * plan.injecting) / plan.delay,
                ),
                None => held(seconds, row.start),
            }));
            let mut clock = plan.delay;
            for (start, source, seconds) in [
                (plan.precharge.unwrap_or(row.start), self.hardware.current, plan.injecting),
                (row.peak, 0.0, plan.floating),
            ] {
                let times = (0..=steps).map(|step| seconds * f64::from(step) / f64::from(steps));
                let moment = |time| lit(clock + time, circuit.run(start, source, time).end, source);
                moments.extend(times.filter(|_| seconds > 0.0).map(moment));
                clock += seconds;
            }
            let left = row.handed_on();
            moments.extend([held(clock, row.end), held(clock, left), held(row_seconds, left)]);
            trace.discharges.extend(plan.reset.map(|_| [at(clock), row.end.0]));
        }
        trace
    }

    /// The same pulses on a column that starts `error_v` off, but not below 0 V.
    pub fn replay(&self, pixels: &[Pixel], error_v: f64) -> Vec<Row> {
        let mut volts = Volts(pixels.first().map_or(0.0, |it| (it.row.start.0 + error_v).max(0.0)));
        let play = |pixel: &Pixel| {
            let row = self.hardware.play(volts, pixel.row.plan);
            volts = row.handed_on();
            row
        };
        pixels.iter().map(play).collect()
    }
}

/// The gap in volts between columns that start at [`THESIS_STARTS`], when an injection ends.
pub fn gap_after(display: &Display, injection: Ticks) -> f64 {
    let [low, high] =
        THESIS_STARTS.map(|volts| display.pulse(Volts(volts), injection, injection).end);
    high.0 - low.0
}
