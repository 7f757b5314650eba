//! Four ways to choose W, with one way to keep hue and saturation.

use super::rule::extremes;
use super::{Converter, Family, Fidelity, Mix, Rule};
use crate::steps::step;

/// W = m.
pub static WANG1: Converter = Converter {
    id: "wang1",
    name: "Wang 1",
    family: Family::AddBrightness,
    fidelity: Fidelity::Reconstructed,
    summary: "Adds the grey part as white, then strengthens R, G and B so that the colour does \
              not pale.",
    formula: "W = m\nC = c(W + M)/M − W",
    source: "Wang and others, as compared in Lee and Monga, “Power-constrained RGB-to-RGBW \
             conversion for emissive displays”.",
    parameters: &[],
    table_entries: 0,
    prepare: |_| rule("m", |m, _| m),
};

/// W = m².
pub static WANG2: Converter = Converter {
    id: "wang2",
    name: "Wang 2",
    summary: "As Wang 1, with less white in the shadows and mid-tones.",
    formula: "W = m²\nC = c(W + M)/M − W",
    prepare: |_| rule("m²", |m, _| m * m),
    ..WANG1
};

/// W = −m³ + m² + m.
pub static WANG3: Converter = Converter {
    id: "wang3",
    name: "Wang 3",
    summary: "As Wang 1, with more white in the mid-tones.",
    formula: "W = −m³ + m² + m\nC = c(W + M)/M − W",
    prepare: |_| rule("−m³ + m² + m", |m, _| -m * m * m + m * m + m),
    ..WANG1
};

/// The most W that keeps saturation.
pub static WANG4: Converter = Converter {
    id: "wang4",
    name: "Wang 4",
    summary: "As Wang 1, with as much white as the colour's saturation allows.",
    formula: "W = m·M/(M − m) if 2m < M, else M\nC = c(W + M)/M − W",
    prepare: |_| {
        rule(
            "min(m·M/(M − m), M)",
            |m, peak| if 2.0 * m < peak { m * peak / (peak - m) } else { peak },
        )
    },
    ..WANG1
};

fn rule(formula: &'static str, white_for: fn(f64, f64) -> f64) -> Rule {
    Rule::new(move |input, steps| {
        let (m, peak) = extremes(input.c, steps);
        if peak <= 0.0 {
            step!(steps, "Black stays black", "C = 0, W = 0");
            return Mix { rgb: input.c, white: 0.0 };
        }
        let white = white_for(m, peak);
        step!(steps, "Choose the white", "W = {formula} = {white:.4}");
        let gain = (white + peak) / peak;
        step!(steps, "Find the gain that it gives", "(W + M)/M = {gain:.4}");
        let rgb = input.c * gain - white;
        step!(steps, "Brighten, and take white out", "C = {gain:.4} × c − W = {rgb:.4}");
        Mix { rgb, white }
    })
}
