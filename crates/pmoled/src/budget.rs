//! Codrea's estimate of power against resolution, for a picture at half scale (§3.5).

use crate::Display;
use crate::power::Split;

/// The sizes of Table 3.3.
pub const THESIS_SIZES: [[u16; 2]; 4] = [[96, 64], [160, 120], [320, 240], [640, 480]];

/// What the estimate holds fixed while the size grows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Budget {
    /// I0.
    pub current_ua: f64,
    /// The voltage of a lit column, which is charged from 0 V in every row.
    pub column_v: f64,
    /// Frames a second.
    pub frame_hz: f64,
    /// Cp.
    pub pixel_pf: f64,
    /// For each pixel.
    pub anode_ohms: f64,
    /// For each pixel.
    pub cathode_ohms: f64,
}

impl Budget {
    /// The numbers behind Table 3.3.
    pub const THESIS: Self = Self {
        current_ua: 310.0,
        column_v: 7.0,
        frame_hz: 100.0,
        pixel_pf: 72.0,
        anode_ohms: 100.0,
        cathode_ohms: 0.05,
    };

    /// With a display's own numbers, and its voltage at full scale.
    pub fn of(display: &Display) -> Self {
        let design = display.design();
        Self {
            current_ua: display.current_ua(),
            column_v: display.full_scale().end.0,
            frame_hz: design.frame_hz,
            pixel_pf: design.pixel_pf,
            anode_ohms: design.anode_ohms,
            cathode_ohms: design.cathode_ohms,
        }
    }

    /// Eq. 3.29 to 3.32, for columns and rows.
    pub fn at(&self, size: [u16; 2]) -> Split {
        let ([columns, rows], current) = (size.map(f64::from), 1e-6 * self.current_ua);
        let squares = columns * (columns + 1.0) * (2.0 * columns + 1.0) / 6.0;
        let stored = 0.5 * rows * 1e-12 * self.pixel_pf * self.column_v.powi(2);
        Split {
            light_mw: 1e3 * current * self.column_v * columns / 2.0,
            anode_mw: 1e3 * current.powi(2) * self.anode_ohms * columns * (rows + 1.0) / 4.0,
            cathode_mw: 1e3 * current.powi(2) * self.cathode_ohms * squares / 2.0,
            capacitance_mw: 1e3 * stored * columns * rows * self.frame_hz,
        }
    }
}
