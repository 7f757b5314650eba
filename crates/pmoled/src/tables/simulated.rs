//! The tables that a display's own circuit gives.

use std::sync::Arc;

use super::curves::{Curves, Sample};
use super::grid::{Entry, Grid, GridColumn, Reading};
use crate::design::{DRIVING_LSB, ROW_LSB};
use crate::{Display, Phase, Ticks, Volts};

/// A simulated curve has this many samples in a row's driving time, and later ones that lie this
/// many times closer together than they are late.
const DENSITY: f64 = 124.0;

/// A simulated curve ends after this many rows, wherever its voltage is.
const LONGEST_ROWS: f64 = 2000.0;

/// Those of Table 5.1. They lie closer together where the eye is keener.
const START_VOLTS: [f64; 11] = [0.0, 2.5, 2.75, 3.0, 3.25, 3.5, 4.0, 4.5, 5.5, 6.5, 7.5];

/// The most start voltages that are added to reach a display's peak.
const MOST_ADDED: f64 = 24.0;

#[doc(hidden)]
impl Display {
    /// The 1D tables that SQC goes by.
    pub fn curves(&self) -> Arc<Curves> {
        self.measured().curves.clone().unwrap_or_else(|| Curves::simulate(self).into())
    }

    /// The 2D table that SQC goes by.
    pub fn grid(&self) -> Arc<Grid> {
        self.measured().grid.clone().unwrap_or_else(|| Grid::simulate(self).into())
    }
}

impl Curves {
    /// From the display's circuit.
    pub fn simulate(display: &Display) -> Self {
        // No row starts above full scale's voltage, so none passes the ceiling or ends far under threshold.
        let peak = display.full_scale().end;
        let ceiling = display.pulse(peak, display.longest_injection(), Ticks(0)).end;
        Self {
            injecting: record(display, Volts(0.0), display.current, |volts| {
                volts > 0.995 * ceiling.0
            }),
            floating: record(display, ceiling, 0.0, |volts| volts < 0.95 * display.threshold().0),
        }
    }
}

impl Grid {
    /// From the display's circuit, with start voltages up to its peak.
    pub fn simulate(display: &Display) -> Self {
        let (last, peak) = (START_VOLTS[START_VOLTS.len() - 1], display.full_scale().end.0);
        let step = ((peak - last) / MOST_ADDED).ceil().max(1.0);
        let added = (1..=u8::MAX).map(|count| last + step * f64::from(count));
        let mut starts: Vec<f64> = (START_VOLTS.into_iter().chain([display.threshold().0]))
            .chain(added.take_while(|volts| volts - step < peak))
            .collect();
        starts.sort_by(f64::total_cmp);
        starts.dedup_by(|a, b| (*a - *b).abs() < 1e-3);
        let lsb = display.row_seconds() / ROW_LSB;
        let entry = |start_v: f64, injection_lsb: f64| {
            let until = |end_lsb: f64| {
                let floating = (end_lsb - injection_lsb) * lsb;
                let Phase { light, end } =
                    display.pulse_for(Volts(start_v), injection_lsb * lsb, floating);
                Reading { light: 1e9 * light.0, volts: end.0 }
            };
            Entry { injection_lsb, native: until(DRIVING_LSB), extended: Some(until(ROW_LSB)) }
        };
        let column = |start_v| GridColumn {
            start_v,
            entries: (0..32).map(|time| entry(start_v, time.into())).collect(),
        };
        Self(starts.into_iter().map(column).collect())
    }
}

/// Records until the voltage has `arrived`, and for one row more.
fn record(
    display: &Display,
    start: Volts,
    source: f64,
    arrived: impl Fn(f64) -> bool,
) -> Vec<Sample> {
    let (row, driving) = (display.row_seconds(), display.seconds(display.longest_injection()));
    let start = (start, display.circuit.current_at(start));
    let (mut samples, mut seconds, mut last) = (Vec::new(), 0.0, LONGEST_ROWS * row);
    while seconds <= last {
        let (phase, _) = display.circuit.run_from(start, source, seconds);
        samples.push(Sample {
            time_us: 1e6 * seconds,
            volts: phase.end.0,
            light: 1e9 * phase.light.0,
        });
        if arrived(phase.end.0) {
            last = last.min(seconds + row);
        }
        seconds += seconds.max(driving) / DENSITY;
    }
    samples
}
