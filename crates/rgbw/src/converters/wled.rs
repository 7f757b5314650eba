//! WLED's two modes that add white.

use subpixel_color::Codes;

use super::rule::bytes;
use super::{Converter, Family, Fidelity, Mix, Rule};
use crate::steps::step;

/// W = m.
pub static WLED_BRIGHTER: Converter = Converter {
    id: "wled-brighter",
    name: "WLED brighter",
    family: Family::Firmware,
    fidelity: Fidelity::Exact,
    summary: "Adds the grey part as white and takes nothing out.",
    formula: "C = c\nW = m",
    source: "The WLED firmware's automatic white modes.",
    parameters: &[],
    table_entries: 0,
    prepare: |_| rule("m", Codes::min),
};

/// W = M.
pub static WLED_MAX: Converter = Converter {
    id: "wled-max",
    name: "WLED max",
    summary: "Drives white as hard as the strongest channel and takes nothing out.",
    formula: "C = c\nW = M",
    prepare: |_| rule("M", Codes::max),
    ..WLED_BRIGHTER
};

fn rule(formula: &'static str, white_for: fn(Codes) -> u8) -> Rule {
    Rule::new(move |input, steps| {
        let c = bytes(input, steps);
        let white = white_for(c);
        step!(steps, "Add white, and keep R, G and B", "W = {formula} = {white}");
        Mix::from_bytes(c.0, white)
    })
}
