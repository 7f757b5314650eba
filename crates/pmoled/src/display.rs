//! A display that lights up: its size, timing, current source and column circuit.

use crate::circuit::Circuit;
use crate::design::Design;
use crate::error::DisplayError;
use crate::tables::Measured;
use crate::{Coulombs, Level, Phase, Ticks, Volts};

/// A monochrome passive-matrix OLED.
#[derive(Clone, Debug, PartialEq)]
pub struct Display {
    design: Design,
    pub(crate) circuit: Circuit,
    /// I0, in amperes.
    pub(crate) current: f64,
    /// The longest conventional injection.
    full_scale: Phase,
    measured: Measured,
}

impl Display {
    /// Codrea's 96×64 panel. Rs and Cp are our fit to his Table 5.1; the rest is from §3.1.
    pub fn osram() -> Self {
        Self::unchecked(Design::OSRAM, Measured::default())
    }

    fn unchecked(design: Design, measured: Measured) -> Self {
        let (circuit, current) = (design.circuit(), design.source());
        let full_scale = circuit.run(Volts(design.threshold_v), current, design.driving_seconds());
        Self { design, circuit, current, full_scale, measured }
    }

    /// Columns and rows.
    pub fn size(&self) -> [u16; 2] {
        [self.design.columns, self.design.rows]
    }

    /// The brightest grey level.
    pub fn top_level(&self) -> Level {
        Level(u8::MAX >> (8 - self.design.grey_bits))
    }

    /// The longest injection.
    pub fn longest_injection(&self) -> Ticks {
        Ticks(4 * u16::from(self.top_level().0))
    }

    /// The supply voltage.
    pub fn supply(&self) -> Volts {
        Volts(self.design.supply_v)
    }

    /// Integrates the circuit: current flows for `injection`, then the anode floats `until` that
    /// time from the row's start.
    pub fn pulse(&self, start: Volts, injection: Ticks, until: Ticks) -> Phase {
        let floating = Ticks(until.0.saturating_sub(injection.0));
        self.pulse_for(start, self.seconds(injection), self.seconds(floating))
    }

    pub(crate) fn pulse_for(&self, start: Volts, injecting: f64, floating: f64) -> Phase {
        let fed = self.circuit.run(start, self.current, injecting);
        let floated = self.circuit.run(fed.end, 0.0, floating);
        Phase { light: Coulombs(fed.light.0 + floated.light.0), end: floated.end }
    }

    pub(crate) fn threshold(&self) -> Volts {
        Volts(self.design.threshold_v)
    }

    /// The mean current, in mA, of a charge that flows once a frame.
    pub(crate) fn milliamps(&self, coulombs: f64) -> f64 {
        1000.0 * coulombs * self.design.frame_hz
    }
}

#[doc(hidden)]
impl Display {
    /// With the `measured` tables for SQC to go by, in place of simulated ones.
    ///
    /// # Errors
    /// If a number is impossible, or the display would stay dark.
    pub fn new(design: Design, measured: Measured) -> Result<Self, DisplayError> {
        let positive = [
            ("columns", design.columns.into()),
            ("rows", design.rows.into()),
            ("the frame rate", design.frame_hz),
            ("the current", design.current_ua.unwrap_or(1.0)),
            ("the brightness", design.brightness_percent),
            ("the series resistance", design.series_ohms),
            ("the capacitance", design.pixel_pf),
            ("the saturation current", design.saturation_na),
            ("N·VT", design.emission * design.thermal_mv),
        ];
        if let Some((name, value)) = positive.iter().find(|it| !(it.1 > 0.0 && it.1.is_finite())) {
            return Err(DisplayError::NotPositive(name, *value));
        }
        if !(1..=8).contains(&design.grey_bits) {
            return Err(DisplayError::GreyBits(design.grey_bits));
        }
        let display = Self::unchecked(design, measured);
        display.why_dark().map_or(Ok(display), Err)
    }

    fn why_dark(&self) -> Option<DisplayError> {
        /// Full scale has to outshine a pixel that gets no current by this factor…
        const LEAST_CONTRAST: f64 = 2.0;
        /// …and to turn this share of its charge into light.
        const LEAST_YIELD: f64 = 1e-3;

        let (Phase { light, end }, seconds) = (self.full_scale, self.design.driving_seconds());
        let (threshold, glow) =
            (self.design.threshold_v, self.circuit.current_at(self.threshold()));
        let microamps =
            |amperes: f64| format!("{:.2e}", 1e6 * amperes).parse::<f64>().unwrap_or_default();
        if LEAST_CONTRAST * glow >= self.current {
            return Some(DisplayError::Glows {
                threshold_v: threshold,
                glow_ua: microamps(glow),
                current_ua: microamps(self.current),
            });
        }
        if !(light.0 > LEAST_CONTRAST * glow * seconds
            && light.0 > LEAST_YIELD * self.current * seconds)
        {
            return Some(DisplayError::Dark {
                current_ua: microamps(self.current),
                threshold_v: threshold,
                end_v: end.0,
            });
        }
        let Measured { curves, grid } = &self.measured;
        let full_scales = [
            curves
                .as_ref()
                .map(|it| it.full_scale(self.threshold(), self.seconds(self.longest_injection()))),
            grid.as_ref().map(|it| it.full_scale(self.threshold())),
        ];
        (full_scales.into_iter().flatten().any(|light| !(light.is_normal() && light > 0.0)))
            .then_some(DisplayError::DarkTables(threshold))
    }

    pub fn design(&self) -> &Design {
        &self.design
    }

    pub fn measured(&self) -> &Measured {
        &self.measured
    }

    /// With this many columns for each pixel, all with the same circuit.
    pub fn in_colour(&self, emitters: u16) -> Self {
        let design = Design { columns: self.design.columns * emitters, ..self.design };
        Self { design, ..self.clone() }
    }

    /// The light of the top level, and the voltage that conventional driving needs for it.
    pub fn full_scale(&self) -> Phase {
        self.full_scale
    }

    /// What the anode trace would drop at the last row. The circuit leaves it out.
    pub fn trace_drop(&self) -> Volts {
        Volts(self.current * self.design.anode_ohms * f64::from(self.design.rows))
    }

    /// A light, in grey levels.
    pub fn in_levels(&self, light: Coulombs) -> f64 {
        light.0 / self.full_scale.light.0 * f64::from(self.top_level().0)
    }

    pub fn seconds(&self, ticks: Ticks) -> f64 {
        f64::from(ticks.0) * self.design.driving_seconds() / f64::from(self.longest_injection().0)
    }

    pub fn row_seconds(&self) -> f64 {
        self.design.row_seconds()
    }

    /// I0 at the chosen brightness.
    pub fn current_ua(&self) -> f64 {
        1e6 * self.current
    }
}
