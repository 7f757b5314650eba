//! US 7,986,291, claim 1. The letters are its steps; the claim has no formulas.

use glam::DVec3;
use subpixel_settings::{Range, number_settings};

use super::{Converter, Family, Fidelity, Mix, Rule, Setup};
use crate::driver::Input;
use crate::panel::Panel;
use crate::steps::{Steps, step};

/// Scales luminance by its gain until W is full.
pub static PHILIPS: Converter = Converter {
    id: "philips",
    name: "Philips",
    family: Family::Main,
    fidelity: Fidelity::Reconstructed,
    summary: "Brightens every colour by the same gain. Where a channel overflows, white makes up \
              the light and the colour pales.",
    formula: "c₁ = gain·c\nCM = min(min c₁, w)\nc₂ = c₁ − CM\nX = max c₂\n\
              s = c₂(X − 1)/X if X > 1, else 0\nC = c₂ − s\nW = (CM + luminance of s)/w",
    source: "US 7,986,291, “Method of driving displays comprising a conversion from the RGB \
             colour space to the RGBW colour space”, claim 1.",
    parameters: &[&GAIN],
    table_entries: 0,
    prepare: |setup: &Setup| {
        Rule::new(with_gain(setup.panel, setup.number_in(&GAIN, gain_range(setup.panel))))
    },
};

number_settings! {
    GAIN = "gain", 1.5, 1.0..2.0 by 0.01, "Brightness gain",
    "How many times brighter every colour is made. The limit is all four sub-pixels at full \
     drive.";
}

/// What [`GAIN`] accepts on a panel, in place of its own range.
pub(super) fn gain_range(panel: &Panel) -> Range {
    let max = 1.0 + panel.white_luminance();
    Range { min: 1.0, max, default: max.min(1.5), step: 0.01 }
}

pub(super) fn with_gain(panel: &Panel, gain: f64) -> impl Fn(Input, &mut Steps) -> Mix + use<> {
    let (w, primaries) = (panel.white_luminance(), *panel.primaries());
    move |input, steps| {
        let scaled = input.c * gain;
        step!(steps, "Brighten (e)", "c₁ = {gain:.4} × c = {scaled:.4}");
        let common = scaled.min_element().min(w);
        step!(steps, "Find what white can carry (f)", "CM = min(min c₁, {w:.4}) = {common:.4}");
        let rest = scaled - common;
        step!(steps, "Take it out (g)", "c₂ = c₁ − CM = {rest:.4}");
        let peak = rest.max_element();
        let surplus = if peak > 1.0 { rest * (peak - 1.0) / peak } else { DVec3::ZERO };
        step!(steps, "Find the overflow (h, i)", "X = max c₂ = {peak:.4}, so s = {surplus:.4}");
        let rgb = rest - surplus;
        step!(steps, "Remove it (j)", "C = c₂ − s = {rgb:.4}");
        let lost = primaries.xyz(surplus).luminance();
        let white = ((common + lost) / w).min(1.0);
        step!(
            steps,
            "Make up its light with white (k, l)",
            "W = min(1, ({common:.4} + {lost:.4}) ÷ {w:.4}) = {white:.4}"
        );
        Mix { rgb, white }
    }
}
