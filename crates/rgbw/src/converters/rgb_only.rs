//! No conversion.

use super::{Converter, Family, Fidelity, Mix, Rule};
use crate::steps::step;

/// The reference that every figure compares with.
pub static RGB_ONLY: Converter = Converter {
    id: "rgb-only",
    name: "White off",
    family: Family::Baseline,
    fidelity: Fidelity::Baseline,
    summary: "Plain RGB: the white sub-pixel stays dark.",
    formula: "C = c\nW = 0",
    source: "Any RGB display.",
    parameters: &[],
    table_entries: 0,
    prepare: |_| {
        Rule::new(|input, steps| {
            step!(steps, "Leave white off", "C = c, W = 0");
            Mix { rgb: input.c, white: 0.0 }
        })
    },
};

/// The same on a panel that has no white emitter to leave off.
pub static PLAIN_RGB: Converter = Converter {
    name: "Plain RGB",
    prepare: |_| Rule::new(|input, _| Mix { rgb: input.c, white: 0.0 }),
    ..RGB_ONLY
};
