//! The 1D characterisation (§5.2.4): voltage and light over time, injecting and floating.

use super::{Between, check_size, level_out};
use crate::{Display, Ticks, Volts};

/// A simulated curve has this many samples in a row's driving time, and later ones that lie this
/// many times closer together than they are late.
const DENSITY: f64 = 124.0;

/// A simulated curve ends after this many rows, wherever its voltage is.
const LONGEST_ROWS: f64 = 2000.0;

/// The four tables. Any start voltage is a time offset into them.
#[derive(Clone, Debug, PartialEq)]
pub struct Curves {
    injecting: Vec<Sample>,
    floating: Vec<Sample>,
}

/// One moment of a curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    /// Since the curve began.
    pub time_us: f64,
    /// On the anode.
    pub volts: f64,
    /// So far. Simulated light is in nC.
    pub light: f64,
}

impl Curves {
    /// From measurements, in any order.
    ///
    /// # Errors
    /// If a curve is too short, has a time twice, or runs the wrong way.
    pub fn new(mut injecting: Vec<Sample>, mut floating: Vec<Sample>) -> Result<Self, String> {
        let numbers =
            injecting.iter().chain(&floating).flat_map(|it| [it.time_us, it.volts, it.light]);
        check_size(injecting.len() + floating.len(), numbers)?;
        for (samples, phase, way, verb) in
            [(&mut injecting, "injecting", 1.0, "rise"), (&mut floating, "floating", -1.0, "fall")]
        {
            if samples.len() < 2 {
                return Err(format!("it needs at least two rows of the phase “{phase}”"));
            }
            samples.sort_by(|a, b| a.time_us.total_cmp(&b.time_us));
            if let Some(pair) = samples.windows(2).find(|pair| pair[0].time_us >= pair[1].time_us) {
                return Err(format!("while {phase}, {} µs is listed twice", pair[0].time_us));
            }
            let fault = (level_out(samples, way, |it| &mut it.volts).err())
                .map(|index| (index, format!("the voltage must {verb}")))
                .or_else(|| {
                    let index = level_out(samples, 1.0, |it| &mut it.light).err()?;
                    Some((index, "the light so far must grow".into()))
                });
            if let Some((index, rule)) = fault {
                let time = samples[index].time_us;
                return Err(format!("while {phase}, {rule}, but at {time} µs it does not"));
            }
        }
        Ok(Self { injecting, floating })
    }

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

    /// The light of the longest injection from threshold, in the tables' unit.
    pub(crate) fn full_scale(&self, display: &Display) -> f64 {
        let driving_us = 1e6 * display.seconds(display.longest_injection());
        let start = Between::find(&self.injecting, |it| it.volts, display.threshold().0);
        let end_us = start.read(|it| it.time_us) + driving_us;
        Between::find(&self.injecting, |it| it.time_us, end_us).read(|it| it.light)
            - start.read(|it| it.light)
    }

    /// The samples while injecting, and those while floating.
    pub fn phases(&self) -> [&[Sample]; 2] {
        [&self.injecting, &self.floating]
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
