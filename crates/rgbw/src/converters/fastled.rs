//! FastLED's boosted white.

use super::rule::bytes;
use super::{Converter, Family, Fidelity, Mix, Rule};
use crate::steps::step;

/// An integer rule.
pub static FASTLED_BOOSTED: Converter = Converter {
    id: "fastled-boosted",
    name: "FastLED boosted",
    family: Family::Firmware,
    fidelity: Fidelity::Exact,
    summary: "Drives white at three times the grey that it takes out, until white is full.",
    formula: "m ≤ 84: C = c − m, W = 3m\nelse: C = c − 84, W = 255",
    source: "The FastLED library's “boosted white” mode.",
    parameters: &[],
    table_entries: 0,
    prepare: |_| {
        Rule::new(|input, steps| {
            let c = bytes(input, steps);
            let m = c.min();
            let (taken, white) = if m <= 84 { (m, 3 * m) } else { (84, 255) };
            step!(steps, "Triple the grey part, up to full", "m = {m}, so W = {white}");
            let rgb = c.0.map(|byte| byte - taken);
            step!(steps, "Take at most 84 out", "C = ({c}) − {taken} = {rgb:?}");
            Mix::from_bytes(rgb, white)
        })
    },
};
