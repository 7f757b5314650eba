//! Home Assistant's conversion for RGBW lamps.

use subpixel_color::quantize::floor_u8;

use super::rule::bytes;
use super::{Converter, Family, Fidelity, Mix, Rule};
use crate::steps::step;

/// An integer rule.
pub static HOME_ASSISTANT: Converter = Converter {
    id: "home-assistant",
    name: "Home Assistant",
    family: Family::Firmware,
    fidelity: Fidelity::Exact,
    summary: "Canon's rule, scaled up until the strongest output equals the strongest input.",
    formula: "(C, W) = (c − m, m) × M/max(M − m, m)\nhalves round to even",
    source: "Home Assistant's colour utilities.",
    parameters: &[],
    table_entries: 0,
    prepare: |_| {
        Rule::new(|input, steps| {
            let c = bytes(input, steps);
            let (m, peak) = (c.min(), c.max());
            let rest = c.0.map(|byte| byte - m);
            step!(steps, "Move the grey part to white", "C = {rest:?}, W = {m}");
            let factor = f64::from(peak) / f64::from((peak - m).max(m).max(1));
            let scale = |byte: u8| floor_u8((f64::from(byte) * factor).round_ties_even());
            let (rgb, white) = (rest.map(scale), scale(m));
            step!(steps, "Scale the peak back up", "× {factor:.4} → C = {rgb:?}, W = {white}");
            Mix::from_bytes(rgb, white)
        })
    },
};
