//! Canon's rule with a coefficient for each channel (§2.4.1).

use glam::DVec3;

use super::rule::{grey_part, subtract};
use super::{Converter, Family, Fidelity, Rule, Setup};
use crate::panel::Panel;
use crate::setting::{Kind, Range, Setting};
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
    parameters: &[&RED, &GREEN, &BLUE],
    table_entries: 0,
    prepare,
};

static RED: Setting = coefficient::<0>("a-red", "Red coefficient");
static GREEN: Setting = coefficient::<1>("a-green", "Green coefficient");
static BLUE: Setting = coefficient::<2>("a-blue", "Blue coefficient");

const fn coefficient<const CHANNEL: usize>(name: &'static str, label: &'static str) -> Setting {
    let range = |panel: &Panel| {
        let default = panel.white_as_rgb()[CHANNEL];
        Range { min: default.floor().min(-1.0), max: default.ceil().max(4.0), default }
    };
    let help = "How much of this channel one unit of white replaces.";
    Setting { name, label, help, kind: Kind::Number { range, step: 0.01 } }
}

fn prepare(setup: &Setup) -> Rule {
    let a = DVec3::from([&RED, &GREEN, &BLUE].map(|setting| setup.number(setting)));
    let largest = a.max_element().max(1.0);
    Box::new(move |input, steps| {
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
