//! Kodak's rule for a white whose colour drifts with level (§2.4.4).

use glam::DVec3;
use subpixel_color::Primaries;

use super::kodak::room;
use super::rule::subtract;
use super::{Converter, Family, Fidelity, Mix, Rule, Setup};
use crate::panel::Curve;
use crate::steps::step;

/// Equals `kodak` on a panel without tables.
pub static KODAK_LUT: Converter = Converter {
    id: "kodak-lut",
    name: "Kodak, with tables",
    family: Family::SavePower,
    fidelity: Fidelity::Reconstructed,
    summary: "Kodak's rule, following the panel's measured tables where the white drifts with \
              level. Without tables the two are the same.",
    formula: "a(W) = the RGB intensities that match W\nW = the largest with a(W) ≤ c\nC = c − a(W)",
    source: "Hamer and others, US 2008/0252797.",
    parameters: &[],
    table_entries: 3 * 256,
    prepare,
};

fn prepare(setup: &Setup) -> Rule {
    let panel = setup.panel;
    let [r, g, b, w] = panel.curves().clone();
    let colours = [r, g, b];
    // Black is there with W on or off, so only the light above it is traded.
    let spans = colours.each_ref().map(|curve| curve.full().light - curve.black().light);
    let primaries = Primaries::new(spans).unwrap_or(*panel.primaries());
    let knots: Vec<(f64, DVec3)> = (w.knots().iter())
        .map(|knot| (knot.nominal, primaries.rgb(knot.light - w.black().light)))
        .collect();
    let measured = colours.iter().any(|curve| curve.knots().len() > 2);
    Rule::new(move |input, steps| {
        let mut c = input.c;
        if measured {
            c = [0, 1, 2].map(|i| intensity(&colours[i], c[i])).into();
            step!(steps, "Read each channel's true intensity", "c = {c:.4}");
        }
        let (white, a) = largest_fit(&knots, c);
        step!(
            steps,
            "Find the most white that fits",
            "W = {white:.4}, which matches a(W) = {a:.4}"
        );
        let mut rgb = subtract(c, "a(W)", a, white, steps).rgb;
        if measured {
            rgb = [0, 1, 2].map(|i| nominal(&colours[i], rgb[i].clamp(0.0, 1.0))).into();
            step!(steps, "Read the tables backward", "C = {rgb:.4}");
        }
        Mix { rgb, white }
    })
}

/// W and a(W). Between knots a(W) is a straight line, so each stretch is Kodak's problem.
fn largest_fit(knots: &[(f64, DVec3)], c: DVec3) -> (f64, DVec3) {
    const SLACK: f64 = 1e-10;
    for &[(low, from), (high, to)] in knots.array_windows().rev() {
        let (until_empty, until_full) = room(c - from, to - from);
        let share = until_empty.min(until_full).min(1.0);
        let a = from.lerp(to, share);
        if share >= 0.0 && (c - a).min_element() > -SLACK && (c - a).max_element() < 1.0 + SLACK {
            return (low + (high - low) * share, a);
        }
    }
    (0.0, DVec3::ZERO)
}

fn luminance_range(curve: &Curve) -> (f64, f64) {
    let black = curve.black().light.luminance();
    (black, curve.full().light.luminance() - black)
}

/// The share of its range that an emitter really gives at a nominal light.
fn intensity(curve: &Curve, nominal: f64) -> f64 {
    let (black, span) = luminance_range(curve);
    (curve.at(nominal).light.luminance() - black) / span
}

fn nominal(curve: &Curve, intensity: f64) -> f64 {
    let (black, span) = luminance_range(curve);
    curve.at_luminance(black + intensity * span).nominal
}
