//! The 24 ColorChecker patches of Can's Table 6.3, with what was measured there.

use subpixel_color::quantize::round_u8;
use subpixel_color::table::numeric_rows;
use subpixel_color::{Codes, Uv};

const TABLE: &str = include_str!("../data/ce-rrc-table-6-3.csv");

/// A patch, and its measurement on an aged microdisplay. The model is not fitted to it.
#[derive(Clone, Debug, PartialEq)]
pub struct Patch {
    /// Its name on the chart.
    pub name: &'static str,
    /// The codes that Can drove.
    pub codes: Codes,
    /// The luminance with W off and with CE-RRC, as the table prints them.
    pub measured_luminance: [f64; 2],
    /// Measured with W off.
    pub measured_rgb: Uv,
    /// Measured with CE-RRC.
    pub measured_rgbw: Uv,
    /// The shift, as the table prints it.
    pub measured_delta_uv: f64,
}

impl Patch {
    /// The measured luminance with CE-RRC ÷ that with W off.
    pub fn measured_gain(&self) -> f64 {
        self.measured_luminance[1] / self.measured_luminance[0]
    }
}

/// The patches, in the chart's reading order.
pub fn patches() -> Vec<Patch> {
    let names = TABLE.lines().skip(1).filter_map(|line| line.split(',').next());
    let mut patches: Vec<Patch> = numeric_rows(TABLE, 1)
        .zip(names)
        .map(|([r, g, b, off, on, u, v, u_rgbw, v_rgbw, measured_delta_uv], name)| Patch {
            name,
            codes: Codes([r, g, b].map(round_u8)),
            measured_luminance: [off, on],
            measured_rgb: Uv { u, v },
            measured_rgbw: Uv { u: u_rgbw, v: v_rgbw },
            measured_delta_uv,
        })
        .collect();
    // The table lists light skin first; the chart starts with dark skin.
    patches.swap(0, 1);
    patches
}
