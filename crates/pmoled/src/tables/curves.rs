//! The 1D characterisation (§5.2.4): voltage and light over time, injecting and floating.

use std::sync::Arc;

use super::{Between, Solver, check_size, level_out};
use crate::driver::nearest;
use crate::{Display, Level, Ticks, Volts};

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
        Offset::of(&self.injecting, 1.0, display.threshold().0)
            .follow(&self.injecting, driving_us)
            .0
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
    let (mut samples, mut seconds, mut last) = (Vec::new(), 0.0, LONGEST_ROWS * row);
    while seconds <= last {
        let phase = display.circuit.run(start, source, seconds);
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

/// The 1D algorithm: it bisects on the tick count (Eq. 5.14 to 5.20).
pub(crate) struct CurveSolver {
    curves: Arc<Curves>,
    longest: Ticks,
    tick_us: f64,
    row_us: f64,
    /// In the table's unit.
    light_per_level: f64,
}

/// A place on a curve: its time, and the light until then.
#[derive(Clone, Copy)]
struct Offset(f64, f64);

impl Offset {
    /// Where a curve whose voltage goes this `way` has `volts`.
    #[inline]
    fn of(samples: &[Sample], way: f64, volts: f64) -> Self {
        let place = Between::find(samples, |it| way * it.volts, way * volts);
        Self(place.read(|it| it.time_us), place.read(|it| it.light))
    }

    /// The light of the next `time_us`, and the voltage after it.
    #[inline]
    fn follow(self, samples: &[Sample], time_us: f64) -> (f64, f64) {
        let place = Between::find(samples, |it| it.time_us, self.0 + time_us);
        (place.read(|it| it.light) - self.1, place.read(|it| it.volts))
    }
}

impl CurveSolver {
    pub fn new(display: &Display, curves: Arc<Curves>) -> Self {
        let (longest, tick_us) = (display.longest_injection(), 1e6 * display.seconds(Ticks(1)));
        let light_per_level = curves.full_scale(display) / f64::from(display.top_level().0);
        Self { curves, longest, tick_us, row_us: 1e6 * display.row_seconds(), light_per_level }
    }

    /// The injection if the light ends with it.
    pub fn cut_off(&self, start: Volts, level: Level) -> Ticks {
        let offset = self.offset(start);
        nearest(level, self.longest, |ticks| self.inject(offset, ticks).0 / self.light_per_level)
    }

    /// The voltage when an injection ends.
    pub fn peak(&self, start: Volts, injection: Ticks) -> Volts {
        Volts(self.inject(self.offset(start), injection).1)
    }

    fn offset(&self, start: Volts) -> Offset {
        Offset::of(&self.curves.injecting, 1.0, start.0)
    }

    fn inject(&self, offset: Offset, injection: Ticks) -> (f64, f64) {
        offset.follow(&self.curves.injecting, f64::from(injection.0) * self.tick_us)
    }

    fn float(&self, volts: f64, time_us: f64) -> (f64, f64) {
        Offset::of(&self.curves.floating, -1.0, volts).follow(&self.curves.floating, time_us)
    }

    /// The light in levels, and the voltage, `until_us` from the row's start.
    fn pulse(&self, offset: Offset, injection: Ticks, until_us: f64) -> (f64, Volts) {
        let (fed, peak) = self.inject(offset, injection);
        let (floated, end) = self.float(peak, until_us - f64::from(injection.0) * self.tick_us);
        ((fed + floated) / self.light_per_level, Volts(end))
    }

    fn solve(&self, offset: Offset, level: Level, until_us: f64) -> Ticks {
        nearest(level, self.longest, |ticks| self.pulse(offset, ticks, until_us).0)
    }
}

impl Solver for CurveSolver {
    fn keeping(&self, start: Volts, level: Level) -> (Ticks, Volts) {
        let offset = self.offset(start);
        let injection = self.solve(offset, level, self.row_us);
        (injection, self.pulse(offset, injection, self.row_us).1)
    }

    fn discharging(&self, start: Volts, level: Level) -> Ticks {
        self.solve(self.offset(start), level, f64::from(self.longest.0) * self.tick_us)
    }

    fn afterglow(&self, start: Volts) -> f64 {
        self.float(start.0, self.row_us).0 / self.light_per_level
    }
}
