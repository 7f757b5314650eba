//! Canon's rule with a table on W (§2.4.1).

use glam::DVec3;

use super::rule::{grey_part, subtract};
use super::{Converter, Family, Fidelity, Rule, Setup};
use crate::steps::step;

/// Keeps luminance.
pub static CANON_LUT: Converter = Converter {
    id: "canon-lut",
    name: "Canon, with a table",
    family: Family::SavePower,
    fidelity: Fidelity::Reconstructed,
    summary: "Canon's rule, with white turned down by its extra luminance. Brightness holds, but \
              the white's tint still shows.",
    formula: "W = min(m/w, 1)\nC = c − w·W",
    source: "Tanioka, US 5,929,843.",
    parameters: &[],
    table_entries: 256,
    prepare,
};

fn prepare(setup: &Setup) -> Rule {
    let w = setup.panel.white_luminance();
    Rule::new(move |input, steps| {
        let m = grey_part(input.c, steps);
        let white = (m / w).min(1.0);
        step!(steps, "Give white the same luminance", "W = min({m:.4} ÷ {w:.4}, 1) = {white:.4}");
        subtract(input.c, "w·W", DVec3::splat(w * white), white, steps)
    })
}
