//! The numbers that describe a display, in the units of a data sheet.

use crate::circuit::Circuit;
use crate::{Coulombs, Volts};

/// The lsb of a row in which current may flow (§5.2.2).
pub const DRIVING_LSB: f64 = 31.0;

/// The lsb of a whole row: driving, then three for a discharge.
pub const ROW_LSB: f64 = 34.0;

/// The source current of Codrea's panel, in µA.
pub const THESIS_CURRENT_UA: f64 = 330.0;

/// A display as someone asks for it. [`Display::new`](crate::Display::new) checks it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Design {
    /// Anodes.
    pub columns: u16,
    /// Cathodes.
    pub rows: u16,
    /// q, from 1 to 8.
    pub grey_bits: u8,
    /// Frames a second.
    pub frame_hz: f64,
    /// I0 at 100% brightness; `None` for [`Self::usual_current_ua`].
    pub current_ua: Option<f64>,
    /// Full-scale light, against what that current gives.
    pub brightness_percent: f64,
    /// Rs.
    pub series_ohms: f64,
    /// Cp.
    pub pixel_pf: f64,
    /// Is.
    pub saturation_na: f64,
    /// N.
    pub emission: f64,
    /// VT.
    pub thermal_mv: f64,
    /// The level that a discharge returns a column to.
    pub threshold_v: f64,
    /// What the current sources hang from.
    pub supply_v: f64,
    /// The anode trace's resistance for each pixel.
    pub anode_ohms: f64,
    /// The cathode trace's resistance for each pixel.
    pub cathode_ohms: f64,
}

impl Design {
    /// Codrea's 96×64 panel. Rs and Cp are our fit to his Table 5.1; the rest is from §3.1.
    pub const OSRAM: Self = Self {
        columns: 96,
        rows: 64,
        grey_bits: 5,
        frame_hz: 1.0 / (64.0 * ROW_LSB * 5e-6),
        current_ua: None,
        brightness_percent: 100.0,
        series_ohms: 6300.0,
        pixel_pf: 78.0,
        saturation_na: 4.934,
        emission: 17.83,
        thermal_mv: 25.0,
        threshold_v: 2.5,
        supply_v: 14.0,
        anode_ohms: 100.0,
        cathode_ohms: 0.05,
    };

    /// The same with the Rs and Cp that §3.1 extracts.
    pub const OSRAM_EXTRACTED: Self = Self { series_ohms: 5111.0, pixel_pf: 72.0, ..Self::OSRAM };

    /// The current that makes a pixel as bright as 330 µA do on 64 rows at Codrea's frame rate.
    pub fn usual_current_ua(&self) -> f64 {
        let thesis = Self { rows: Self::OSRAM.rows, frame_hz: Self::OSRAM.frame_hz, ..*self };
        if thesis == *self {
            return THESIS_CURRENT_UA;
        }
        let light = thesis.full_scale(1e-6 * THESIS_CURRENT_UA);
        1e6 * self.source_for(Coulombs(light.0 * thesis.frame_hz / self.frame_hz))
    }

    /// I0 at the chosen brightness, in amperes.
    pub(crate) fn source(&self) -> f64 {
        let full = 1e-6 * self.current_ua.unwrap_or_else(|| self.usual_current_ua());
        let share = self.brightness_percent / 100.0;
        if (share - 1.0).abs() < 1e-12 {
            return full;
        }
        self.source_for(Coulombs(share * self.full_scale(full).0))
    }

    pub(crate) fn circuit(&self) -> Circuit {
        Circuit {
            capacitance: f64::from(self.rows) * self.pixel_pf * 1e-12,
            resistance: self.series_ohms,
            saturation_current: self.saturation_na * 1e-9,
            slope_voltage: self.emission * self.thermal_mv * 1e-3,
        }
    }

    pub(crate) fn row_seconds(&self) -> f64 {
        1.0 / (self.frame_hz * f64::from(self.rows))
    }

    pub(crate) fn driving_seconds(&self) -> f64 {
        self.row_seconds() * DRIVING_LSB / ROW_LSB
    }

    fn full_scale(&self, source: f64) -> Coulombs {
        self.circuit().run(Volts(self.threshold_v), source, self.driving_seconds()).light
    }

    fn source_for(&self, full_scale: Coulombs) -> f64 {
        self.circuit().source_for(full_scale, Volts(self.threshold_v), self.driving_seconds())
    }
}
