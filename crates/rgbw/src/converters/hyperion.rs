//! Hyperion's two fixed guesses at the white's colour.

use glam::DVec3;
use subpixel_color::quantize::floor_u8;

use super::rule::bytes;
use super::{Converter, Family, Fidelity, Mix, Rule};
use crate::steps::step;

/// For a warm white.
pub static HYPERION_WARM: Converter = Converter {
    id: "hyperion-warm",
    name: "Hyperion warm",
    family: Family::Firmware,
    fidelity: Fidelity::Exact,
    summary: "Takes out fixed amounts meant for a warm white LED, whatever the real one is.",
    formula: "F = (0.274, 0.454, 2.333)\nW = ⌊min F·c⌋\nC = c − ⌊W/F⌋",
    source: "The Hyperion ambient-light software's white algorithms.",
    parameters: &[],
    table_entries: 0,
    prepare: |_| rule(DVec3::new(0.274, 0.454, 2.333)),
};

/// For a cool white.
pub static HYPERION_COOL: Converter = Converter {
    id: "hyperion-cool",
    name: "Hyperion cool",
    summary: "Takes out fixed amounts meant for a cool white LED, whatever the real one is.",
    formula: "F = (0.299, 0.587, 0.114)\nW = ⌊min F·c⌋\nC = c − ⌊W/F⌋",
    prepare: |_| rule(DVec3::new(0.299, 0.587, 0.114)),
    ..HYPERION_WARM
};

fn rule(factors: DVec3) -> Rule {
    Rule::new(move |input, steps| {
        let c = bytes(input, steps);
        let weighted = DVec3::from(c.0.map(f64::from)) * factors;
        let white = floor_u8(weighted.min_element());
        step!(steps, "See how much white fits", "W = ⌊min F·c⌋ = ⌊min{weighted:.2}⌋ = {white}");
        let taken = (f64::from(white) / factors).to_array().map(floor_u8);
        let rgb = [0, 1, 2].map(|channel| c.0[channel].saturating_sub(taken[channel]));
        step!(steps, "Take it out of R, G and B", "C = c − ⌊W/F⌋ = ({c}) − {taken:?} = {rgb:?}");
        Mix::from_bytes(rgb, white)
    })
}
