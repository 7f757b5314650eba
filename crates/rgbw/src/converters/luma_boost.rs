//! White from a colour's luma.

use glam::DVec3;

use super::{Converter, Family, Fidelity, Mix, Rule, Setup};
use crate::setting::{Kind, Range, Setting};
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

static LUMA_GAIN: Setting = Setting {
    name: "luma-gain",
    label: "Luma gain, g",
    help: "The white that is added, as a share of each colour's luma.",
    kind: Kind::Number { range: |_| Range { min: 0.0, max: 1.0, default: 0.5 }, step: 0.01 },
};

fn prepare(setup: &Setup) -> Rule {
    let g = setup.number(&LUMA_GAIN);
    Box::new(move |input, steps| {
        let luma = input.c.dot(DVec3::from(subpixel_color::LUMA_WEIGHTS));
        step!(steps, "Find the luma", "0.299 r + 0.587 g + 0.114 b = {luma:.4}");
        let white = g * luma;
        step!(steps, "Add white, and keep R, G and B", "W = {g} × {luma:.4} = {white:.4}");
        Mix { rgb: input.c, white }
    })
}
