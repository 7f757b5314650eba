//! Replaces exactly the RGB that white is worth (§2.4.4).

use glam::DVec3;
use subpixel_settings::number_settings;

use super::rule::subtract;
use super::{Converter, Family, Fidelity, Operations, Rule, Setup};
use crate::steps::step;

/// Keeps XYZ.
pub static KODAK: Converter = Converter {
    id: "kodak",
    name: "Kodak",
    family: Family::Main,
    fidelity: Fidelity::Reconstructed,
    summary: "Knows the white's true colour and takes out exactly what it replaces, so colours \
              stay the same. It costs more arithmetic than CE-RRC.",
    formula: "W = min(1, ratio · min c/a), where a > 0\nW ≤ (1 − c)/(−a), where a < 0\nC = c − a·W",
    source: "Murdoch and others, US 2004/0263528.",
    parameters: &[&RATIO],
    table_entries: 0,
    prepare,
};

/// Three multipliers give ratio · c/a, since ratio/a is a constant of the panel, and three give a·W.
pub(super) const OPERATIONS: Operations = Operations { multipliers: 3 + 3, ..Operations::NONE };

number_settings! {
    RATIO = "ratio", 1.0, 0.0..1.0 by 0.01, "White mixing ratio",
    "How much of the available white is used: 1 is all of it. Less white spreads the wear over \
     the sub-pixels, but saves less power.";
}

/// A coefficient this small is rounding error: the white has none of that primary.
const NEGLIGIBLE: f64 = 1e-12;

/// How many times `a` can leave `c` before a channel empties, and before one overflows.
#[inline]
pub fn room(c: DVec3, a: DVec3) -> (f64, f64) {
    let least = |applies, limits| DVec3::select(applies, limits, DVec3::INFINITY).min_element();
    let negligible = DVec3::splat(NEGLIGIBLE);
    (least(a.cmpgt(negligible), c / a), least(a.cmplt(-negligible), (c - 1.0) / a))
}

fn prepare(setup: &Setup) -> Rule {
    let (a, ratio) = (setup.panel.white_as_rgb(), setup.values.get(&RATIO));
    Rule::new(move |input, steps| {
        let c = input.c;
        step!(steps, "Express white in R, G and B", "a = {a:.4}");
        let (until_empty, until_full) = room(c, a);
        step!(steps, "See how much of it fits", "min c/a = {until_empty:.4}");
        let mut white = (ratio * until_empty).min(1.0);
        step!(steps, "Move that to white", "W = min(1, {ratio} × {until_empty:.4}) = {white:.4}");
        if white > until_full {
            white = until_full;
            step!(steps, "Stop before a channel overflows", "W = (1 − c)/(−a) = {white:.4}");
        }
        subtract(c, "a·W", a * white, white, steps)
    })
}
