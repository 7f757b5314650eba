//! Three overlapping beams, and their mix in the u′v′ diagram.

use subpixel_color::Xyz;
use subpixel_color::lamps::{LEDS, LampPair, look};

use super::diagram::{Diagram, coordinates};
use super::drawing::{Drawing, HALF, circle, crossings, filled, rounded};
use crate::chart::{path, svg, text};

const NAMES: [&str; 3] = ["Red", "Green", "Blue"];

/// Clockwise.
const CENTRES: [[f64; 2]; 3] = [[210.0, 158.0], [278.0, 276.0], [142.0, 276.0]];
const RADIUS: f64 = 122.0;

/// What Shlayan measured of the lamps, and what is assumed.
pub(super) const BASIS: &str =
    "The LEDs’ peaks are Shlayan’s measurements. Their widths and strengths are assumed.";

pub fn draw(pair: &LampPair) -> Drawing {
    let (leds, diagram) = (pair.leds(), Diagram(HALF));
    let mix = leds.into_iter().fold(Xyz::default(), |sum, it| sum + it);
    let crossed = [0, 1, 2].map(|led| crossings([CENTRES[led], CENTRES[(led + 1) % 3]], RADIUS));
    let labels = [[210.0, 18.0], [320.0, 418.0], [100.0, 418.0]];
    let beams = svg(HALF, "A red, a green and a blue beam, which overlap on a dark wall.")
        .all((0..3).map(|led| filled(&circle(CENTRES[led], RADIUS), look(leds[led]))))
        .all((0..3).map(|led| {
            filled(&rounded(&crossed[led], RADIUS), look(leds[led] + leds[(led + 1) % 3]))
        }))
        .add(filled(&rounded(&crossed.map(|it| it[1]), RADIUS), look(mix)))
        .all(
            (0..3)
                .filter(|&led| pair.mix[led] == 0.0)
                .map(|led| path("hint", &circle(CENTRES[led], RADIUS))),
        )
        .all((0..3).map(|led| {
            text("middle", labels[led], format!("{}, {} nm", NAMES[led], LEDS[led][0]))
        }));
    let lit = pair.mix.iter().filter(|&&it| it > 0.0).count();
    let sentence = [
        "All three lights are off",
        "One light is one point in the diagram",
        "A mix of two lights lies on the straight line between them",
        "Three lights span a triangle, and every mix of them lies inside it",
    ][lit];
    let chart = (diagram.chart(sentence).add(diagram.span(&leds)))
        .all((0..3).filter_map(|led| diagram.named(leds[led], NAMES[led])))
        .all(diagram.point(mix, look(mix)));
    let lights = NAMES.into_iter().zip(leds).chain([("The mix", mix)]);
    Drawing {
        sentence: sentence.into(),
        parts: vec![beams, chart],
        basis: format!("{BASIS} Your monitor clips what it cannot mix."),
        numbers: lights.flat_map(|(name, light)| coordinates(name, light)).collect(),
    }
}
