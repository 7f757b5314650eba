//! White from a colour's value and saturation.

use subpixel_settings::number_settings;

use super::{Converter, Family, Fidelity, Mix, Rule, Setup};
use crate::steps::step;

/// Leaves R, G and B alone.
pub static HSV_BOOST: Converter = Converter {
    id: "hsv-boost",
    name: "HSV boost",
    family: Family::AddBrightness,
    fidelity: Fidelity::After,
    summary: "Adds white on top of R, G and B: most to bright greys, least to pure colours.",
    formula: "V = M, S = (M − m)/M\nW = V(1 − s·S)\nC = c",
    source: "After Kwak and others, US 2009/0046307.",
    parameters: &[&SATURATION_WEIGHT],
    table_entries: 0,
    prepare,
};

number_settings! {
    SATURATION_WEIGHT = "saturation-weight", 0.8, 0.0..1.0 by 0.01, "Saturation weight, s",
    "How much less white a strong colour gets than a pale one. At 1, pure colours get no white.";
}

fn prepare(setup: &Setup) -> Rule {
    let s = setup.values.get(&SATURATION_WEIGHT);
    Rule::new(move |input, steps| {
        let value = input.c.max_element();
        let saturation = if value > 0.0 { 1.0 - input.c.min_element() / value } else { 0.0 };
        step!(steps, "Find value and saturation", "V = {value:.4}, S = {saturation:.4}");
        let white = value * (1.0 - s * saturation);
        step!(steps, "Add white, and keep R, G and B", "W = V(1 − {s} × S) = {white:.4}");
        Mix { rgb: input.c, white }
    })
}
