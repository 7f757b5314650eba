//! The whole grey part moves to white (§2.4.1).

use glam::DVec3;
use subpixel_settings::number_settings;

use super::rule::{grey_part, subtract};
use super::{Converter, Family, Fidelity, Operations, Rule, Setup};
use crate::steps::step;

/// The simplest rule, and the one that most LED firmware uses.
pub static CANON: Converter = Converter {
    id: "canon",
    name: "Canon",
    family: Family::Main,
    fidelity: Fidelity::Exact,
    summary: "Moves the whole grey part to white. Colours stay the same only if the white sub-pixel \
              matches R+G+B.",
    formula: "W = m\nC = c − m",
    source: "Tanioka, US 5,929,843. Also FastLED's “exact” and WLED's “accurate” modes.",
    parameters: &[&THRESHOLD],
    table_entries: 0,
    prepare,
};

/// Two comparators find m, and three subtractors take it out.
pub(super) const OPERATIONS: Operations = Operations::NONE;

number_settings! {
    THRESHOLD = "threshold", 0.0, 0.0..1.0 by 0.01, "Dark threshold",
    "Keeps the white sub-pixel off in dark colours: those whose grey part, from 0 to 1, is below \
     this value.";
}

fn prepare(setup: &Setup) -> Rule {
    let threshold = setup.values.get(&THRESHOLD);
    Rule::new(move |input, steps| {
        let m = grey_part(input.c, steps);
        let white = if m < threshold {
            step!(steps, "Too dark for white", "m < {threshold}, so W = 0");
            0.0
        } else {
            step!(steps, "Move all of it to white", "W = m = {m:.4}");
            m
        };
        subtract(input.c, "W", DVec3::splat(white), white, steps)
    })
}
