//! A gain for each pixel, as large as its saturation allows (§2.3.2).

use glam::DVec3;

use super::rule::{extremes, subtract};
use super::{Converter, Family, Fidelity, Rule, Setup};
use crate::steps::step;

/// Keeps chromaticity if W matches R+G+B.
pub static SAMSUNG: Converter = Converter {
    id: "samsung",
    name: "Samsung",
    family: Family::Main,
    fidelity: Fidelity::Reconstructed,
    summary: "Brightens each colour as far as it can go without paling. Greys gain most, so pure \
              colours look darker beside them.",
    formula: "k = 1 + w if M·w ≤ (1 + w)·m, else M/(M − m)\nL = min(k·m, w)\nC = k·c − L\nW = L/w",
    source: "S. D. Lee and others, US 2003/0151694. In linear light also Choi and others, \
             US 2004/0222999.",
    parameters: &[],
    table_entries: 0,
    prepare,
};

fn prepare(setup: &Setup) -> Rule {
    let w = setup.panel.white_luminance();
    Rule::new(move |input, steps| {
        let (m, peak) = extremes(input.c, steps);
        let k = if peak * w <= (1.0 + w) * m {
            step!(steps, "Pale enough for the full gain", "k = 1 + w = {:.4}", 1.0 + w);
            1.0 + w
        } else {
            let k = peak / (peak - m);
            step!(steps, "Saturation limits the gain", "k = M/(M − m) = {k:.4}");
            k
        };
        let scaled = input.c * k;
        step!(steps, "Brighten", "c = k·c = {scaled:.4}");
        let carried = (k * m).min(w);
        let white = carried / w;
        step!(
            steps,
            "Give white the grey",
            "L = min(k·m, {w:.4}) = {carried:.4}; W = L/w = {white:.4}"
        );
        subtract(scaled, "L", DVec3::splat(carried), white, steps)
    })
}
