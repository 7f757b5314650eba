//! Canon's rule with a coefficient for each channel (§2.4.1).

use glam::DVec3;
use subpixel_settings::{Range, Setting, number_settings};

use super::rule::{grey_part, subtract};
use super::{Converter, Family, Fidelity, Rule, Setup};
use crate::panel::Panel;
use crate::steps::step;

/// Keeps colour, with the panel's own coefficients.
pub static CANON_MATRIX: Converter = Converter {
    id: "canon-matrix",
    name: "Canon, with a matrix",
    family: Family::SavePower,
    fidelity: Fidelity::Reconstructed,
    summary: "Takes a different amount out of each channel, to cancel the white's tint. The \
              coefficients start at the panel's own.",
    formula: "W = m·min(1, 1/max a)\nC = c − a·W",
    source: "Tanioka, US 5,929,843.",
    parameters: &COEFFICIENTS,
    table_entries: 0,
    prepare,
};

number_settings! {
    RED = "a-red", 1.0, -1.0..4.0 by 0.01, "Red coefficient",
    "How much red one unit of white replaces.";
    GREEN = "a-green", 1.0, -1.0..4.0 by 0.01, "Green coefficient",
    "How much green one unit of white replaces.";
    BLUE = "a-blue", 1.0, -1.0..4.0 by 0.01, "Blue coefficient",
    "How much blue one unit of white replaces.";
}

pub(super) static COEFFICIENTS: [&Setting; 3] = [&RED, &GREEN, &BLUE];

/// What a channel's coefficient accepts on a panel, in place of its own range.
pub(super) fn coefficient_range(panel: &Panel, channel: usize) -> Range {
    let default = panel.white_as_rgb()[channel];
    Range { min: default.floor().min(-1.0), max: default.ceil().max(4.0), default, step: 0.01 }
}

fn prepare(setup: &Setup) -> Rule {
    let a = DVec3::from_array(std::array::from_fn(|channel| {
        setup.number_in(COEFFICIENTS[channel], coefficient_range(setup.panel, channel))
    }));
    let largest = a.max_element().max(1.0);
    Rule::new(move |input, steps| {
        let m = grey_part(input.c, steps);
        let white = m / largest;
        step!(steps, "Leave room for a", "a = {a:.4}; W = {m:.4} ÷ {largest:.4} = {white:.4}");
        let mut mix = subtract(input.c, "a·W", a * white, white, steps);
        if mix.rgb.max_element() > 1.0 {
            mix.rgb = mix.rgb.min(DVec3::ONE);
            step!(steps, "Clip what a negative coefficient overfills", "C = {:.4}", mix.rgb);
        }
        mix
    })
}
