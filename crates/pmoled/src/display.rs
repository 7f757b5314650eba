//! A display: its size, timing, current source and column circuit.

use crate::circuit::Circuit;
use crate::{Coulombs, Level, Phase, Ticks, Volts};

/// A monochrome passive-matrix OLED.
#[derive(Clone, Debug, PartialEq)]
pub struct Display {
    columns: u16,
    rows: u16,
    pub(crate) circuit: Circuit,
    /// I0, in amperes.
    pub(crate) current: f64,
    /// The level that a discharge returns a column to.
    pub(crate) threshold: Volts,
    supply: Volts,
    pub(crate) tick_seconds: f64,
    top_level: Level,
    /// The part of a row in which current may flow.
    pub(crate) driving: Ticks,
    /// The whole row: driving, then the slot for a discharge.
    pub(crate) row: Ticks,
}

impl Display {
    /// The thesis's 96×64 panel. Rs and Cp are our fit to its Table 5.1; the rest is from §3.1.
    pub fn osram() -> Self {
        let rows = 64;
        Self {
            columns: 96,
            rows,
            circuit: Circuit {
                capacitance: f64::from(rows) * 78e-12,
                resistance: 6300.0,
                saturation_current: 4.934e-9,
                slope_voltage: 17.83 * 0.025,
            },
            current: 330e-6,
            threshold: Volts(2.5),
            supply: Volts(14.0),
            tick_seconds: 5e-6 / 4.0,
            top_level: Level(31),
            driving: Ticks(4 * 31),
            row: Ticks(4 * 34),
        }
    }

    /// Columns and rows.
    pub fn size(&self) -> [u16; 2] {
        [self.columns, self.rows]
    }

    /// The brightest grey level.
    pub fn top_level(&self) -> Level {
        self.top_level
    }

    /// The longest injection.
    pub fn longest_injection(&self) -> Ticks {
        self.driving
    }

    /// The supply voltage.
    pub fn supply(&self) -> Volts {
        self.supply
    }

    /// Integrates the circuit: current flows for `injection`, then the anode floats `until` that
    /// time from the row's start.
    pub fn pulse(&self, start: Volts, injection: Ticks, until: Ticks) -> Phase {
        let seconds = |ticks: u16| f64::from(ticks) * self.tick_seconds;
        let fed = self.circuit.run(start, self.current, seconds(injection.0));
        let floated = self.circuit.run(fed.end, 0.0, seconds(until.0.saturating_sub(injection.0)));
        Phase { light: Coulombs(fed.light.0 + floated.light.0), end: floated.end }
    }

    /// The light of one grey level. Full scale is the longest conventional injection.
    pub(crate) fn light_per_level(&self) -> Coulombs {
        let full_scale = self.pulse(self.threshold, self.driving, self.driving).light;
        Coulombs(full_scale.0 / f64::from(self.top_level.0))
    }

    pub(crate) fn frame_seconds(&self) -> f64 {
        f64::from(self.rows) * f64::from(self.row.0) * self.tick_seconds
    }
}
