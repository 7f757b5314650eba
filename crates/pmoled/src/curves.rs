//! The 1D characterisation (§5.2.4): voltage and light over time, injecting and floating.

use crate::{Coulombs, Display, Phase, Ticks, Volts};

/// The four tables. Any start voltage is a time offset into them.
pub(crate) struct Characterisation {
    injecting: Curves,
    floating: Curves,
}

/// Voltage and accumulated light, a sample per tick. The voltage is monotone.
struct Curves {
    samples: Vec<Phase>,
}

impl Characterisation {
    pub(crate) fn simulate(display: &Display) -> Self {
        let peak = display.circuit.voltage_at(display.current);
        // No row starts above where the longest injection settles, nor ends far under threshold.
        let injecting =
            Curves::record(display, Volts(0.0), display.current, |v| v.0 > 0.999 * peak.0);
        let floating = Curves::record(display, peak, 0.0, |v| v.0 < 0.95 * display.threshold.0);
        Self { injecting, floating }
    }

    /// [`Display::pulse`], from the tables alone (Eq. 5.14 to 5.20).
    pub(crate) fn pulse(&self, start: Volts, injection: Ticks, until: Ticks) -> Phase {
        let fed = self.injecting.follow(start, injection.0);
        let floated = self.floating.follow(fed.end, until.0 - injection.0);
        Phase { light: Coulombs(fed.light.0 + floated.light.0), end: floated.end }
    }
}

impl Curves {
    /// Records until the voltage has `arrived`, and for one row more.
    fn record(
        display: &Display,
        start: Volts,
        source: f64,
        arrived: impl Fn(Volts) -> bool,
    ) -> Self {
        let sample =
            |tick: usize| display.circuit.run(start, source, tick as f64 * display.tick_seconds);
        let ticks = 0..usize::from(u16::MAX);
        let mut samples: Vec<Phase> = ticks.map(sample).take_while(|s| !arrived(s.end)).collect();
        let length = samples.len();
        samples.extend((length..length + usize::from(display.row.0) + 2).map(sample));
        Self { samples }
    }

    /// Finds `start` on the voltage curve, and reads both curves `ticks` later.
    fn follow(&self, start: Volts, ticks: u16) -> Phase {
        let ticks = usize::from(ticks);
        let rising = self.samples[1].end > self.samples[0].end;
        let searched = &self.samples[1..self.samples.len() - ticks - 1];
        let before = searched.partition_point(|sample| (sample.end < start) == rising);
        let (low, high) = (self.samples[before].end.0, self.samples[before + 1].end.0);
        let fraction = (start.0 - low) / (high - low);
        let read = |index: usize, value: fn(&Phase) -> f64| {
            value(&self.samples[index]) * (1.0 - fraction)
                + value(&self.samples[index + 1]) * fraction
        };
        Phase {
            light: Coulombs(read(before + ticks, |s| s.light.0) - read(before, |s| s.light.0)),
            end: Volts(read(before + ticks, |s| s.end.0)),
        }
    }
}
