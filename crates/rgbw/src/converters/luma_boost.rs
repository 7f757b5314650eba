//! White from a colour's luma.

use glam::DVec3;
use subpixel_settings::number_settings;

use super::{Converter, Family, Fidelity, Mix, Rule, Setup};
use crate::steps::step;

/// Leaves R, G and B alone.
pub static LUMA_BOOST: Converter = Converter {
    id: "luma-boost",
    name: "Luma boost",
    family: Family::AddBrightness,
    fidelity: Fidelity::After,
    summary: "Adds white in proportion to brightness, as projectors do. Every colour pales.",
    formula: "luma = 0.299 r + 0.587 g + 0.114 b\nW = g·luma\nC = c",
    source: "After Kunzman, US 6,256,425, and Han, US 2004/0036704.",
    parameters: &[&LUMA_GAIN],
    table_entries: 0,
    prepare,
};

number_settings! {
    LUMA_GAIN = "luma-gain", 0.5, 0.0..1.0 by 0.01, "Luma gain, g",
    "How much white is added to each colour, as a share of the colour's luma (its brightness).";
}

fn prepare(setup: &Setup) -> Rule {
    let g = setup.values.get(&LUMA_GAIN);
    Rule::new(move |input, steps| {
        let luma = input.c.dot(DVec3::from(subpixel_color::LUMA_WEIGHTS));
        step!(steps, "Find the luma", "0.299 r + 0.587 g + 0.114 b = {luma:.4}");
        let white = g * luma;
        step!(steps, "Add white, and keep R, G and B", "W = {g} × {luma:.4} = {white:.4}");
        Mix { rgb: input.c, white }
    })
}
