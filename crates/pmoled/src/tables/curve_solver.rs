//! The 1D algorithm: a search on the tick count (Eq. 5.14 to 5.20).

use super::guide::Guide;
use super::{Curves, Sample, Solver, nearest};
use crate::{Display, Level, Ticks, Volts};

/// [`Curves`] with a display's timing.
pub(crate) struct CurveSolver {
    injecting: Curve,
    floating: Curve,
    longest: Ticks,
    top: Level,
    tick_us: f64,
    row_us: f64,
    /// In the table's unit.
    light_per_level: f64,
}

/// One phase's samples, to be entered by voltage or by time.
struct Curve {
    samples: Vec<Sample>,
    /// 1 if the voltage rises, −1 if it falls.
    way: f64,
    by_volts: Guide,
    by_time: Guide,
}

/// A place on a curve: its time, and the light until then.
#[derive(Clone, Copy)]
struct Offset(f64, f64);

impl Curve {
    fn new(samples: &[Sample], way: f64) -> Self {
        let (volts, times): (Vec<f64>, Vec<f64>) =
            samples.iter().map(|it| (way * it.volts, it.time_us)).unzip();
        Self {
            samples: samples.to_vec(),
            way,
            by_volts: Guide::new(&volts),
            by_time: Guide::new(&times),
        }
    }

    /// Where it has `volts`.
    #[inline]
    fn offset(&self, volts: f64) -> Offset {
        let place = self.by_volts.find(&self.samples, |it| self.way * it.volts, self.way * volts);
        Offset(place.read(|it| it.time_us), place.read(|it| it.light))
    }

    /// The light of the next `time_us`, and the voltage after it.
    #[inline]
    fn follow(&self, offset: Offset, time_us: f64) -> (f64, f64) {
        let place = self.by_time.find(&self.samples, |it| it.time_us, offset.0 + time_us);
        (place.read(|it| it.light) - offset.1, place.read(|it| it.volts))
    }
}

impl CurveSolver {
    pub fn new(display: &Display, curves: &Curves) -> Self {
        let ([injecting, floating], longest) = (curves.phases(), display.longest_injection());
        let top = display.top_level();
        Self {
            injecting: Curve::new(injecting, 1.0),
            floating: Curve::new(floating, -1.0),
            longest,
            top,
            tick_us: 1e6 * display.seconds(Ticks(1)),
            row_us: 1e6 * display.row_seconds(),
            light_per_level: curves
                .full_scale(display.threshold(), display.seconds(display.longest_injection()))
                / f64::from(top.0),
        }
    }

    /// The injection if the light ends with it.
    pub fn cut_off(&self, start: Volts, level: Level) -> Ticks {
        let offset = self.injecting.offset(start.0);
        nearest(level, self.longest, self.top, |ticks| {
            self.inject(offset, ticks).0 / self.light_per_level
        })
    }

    /// The voltage when an injection ends.
    pub fn peak(&self, start: Volts, injection: Ticks) -> Volts {
        Volts(self.inject(self.injecting.offset(start.0), injection).1)
    }

    fn inject(&self, offset: Offset, injection: Ticks) -> (f64, f64) {
        self.injecting.follow(offset, f64::from(injection.0) * self.tick_us)
    }

    fn float(&self, volts: f64, time_us: f64) -> (f64, f64) {
        self.floating.follow(self.floating.offset(volts), time_us)
    }

    /// The light in levels, and the voltage, `until_us` from the row's start.
    fn pulse(&self, offset: Offset, injection: Ticks, until_us: f64) -> (f64, Volts) {
        let (fed, peak) = self.inject(offset, injection);
        let (floated, end) = self.float(peak, until_us - f64::from(injection.0) * self.tick_us);
        ((fed + floated) / self.light_per_level, Volts(end))
    }

    fn solve(&self, offset: Offset, level: Level, until_us: f64) -> Ticks {
        nearest(level, self.longest, self.top, |ticks| self.pulse(offset, ticks, until_us).0)
    }
}

impl Solver for CurveSolver {
    fn keeping(&self, start: Volts, level: Level) -> (Ticks, Volts) {
        let offset = self.injecting.offset(start.0);
        let injection = self.solve(offset, level, self.row_us);
        (injection, self.pulse(offset, injection, self.row_us).1)
    }

    fn discharging(&self, start: Volts, level: Level) -> Ticks {
        self.solve(self.injecting.offset(start.0), level, f64::from(self.longest.0) * self.tick_us)
    }

    fn afterglow(&self, start: Volts) -> f64 {
        self.float(start.0, self.row_us).0 / self.light_per_level
    }
}
