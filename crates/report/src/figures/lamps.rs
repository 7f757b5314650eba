//! Two lamps with different spectra, on one surface.

use subpixel_color::lamps::{LampPair, look};
use subpixel_settings::Named;

use super::diagram::{Diagram, coordinates};
use super::drawing::{Drawing, LARGE, SMALL, patch, title};
use super::mixing::BASIS;
use super::spectrum::{Plot, sampled};
use crate::chart::{group, svg};
use crate::glossary::Unit;

const NAMES: [&str; 2] = ["RGB LEDs", "Phosphor"];

pub fn draw(pair: &LampPair) -> Drawing {
    let (lamps, lights, diagram) = (pair.lamps(), pair.lights(), Diagram(SMALL));
    let seen = |side: usize| move |nm: f64| lamps[side].power(nm) * pair.surface.passes(nm);
    let spectrum = |side: usize| {
        let whole = LampPair::default().lamps()[side];
        let most = (400..700).map(|nm| whole.power(nm.into())).fold(0.0, f64::max);
        let top = 220.0 * side as f64;
        let plot = Plot { sides: [20.0, top + 34.0, 520.0, 144.0], most };
        group("")
            .all([
                plot.coloured(seen(side)),
                plot.curve("hint", |nm| lamps[side].power(nm)),
                plot.axis(),
            ])
            .add(title(
                "start",
                [20.0, top + 16.0],
                format!("{}: what reaches the eye", NAMES[side]),
            ))
    };
    let patches = [0, 1].map(|side| {
        patch([20.0 + 120.0 * side as f64, 30.0, 120.0, 140.0], look(lights[side]), NAMES[side])
    });
    let surface = pair.surface.choice().label.to_lowercase();
    let sentence = pair.apart().map_or("The RGB lamp is off".into(), |apart| {
        if apart < 0.000_05 {
            return format!("On the {surface}, two different spectra give one colour");
        }
        format!("On the {surface}, the two lamps are Δu′v′ {} apart", Unit::Shift.show(Some(apart)))
    });
    Drawing {
        parts: vec![
            svg(LARGE, "Three narrow peaks for the RGB lamp, and one broad spectrum for the phosphor white.").all([0, 1].map(spectrum)),
            svg(SMALL, "The two colours, side by side.").all(patches.concat()),
            diagram.chart(&sentence).all(diagram.ring(lights[1])).all(diagram.point(lights[0], look(lights[0]))),
        ],
        sentence,
        basis: format!("{BASIS} So are the surfaces. Each spectrum has its own scale, and the ring marks the phosphor white."),
        numbers: (0..2).flat_map(|side| [coordinates(NAMES[side], lights[side]), sampled(NAMES[side], seen(side))].concat()).collect(),
    }
}
