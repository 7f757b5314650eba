//! One colour on the panel's response curve, before and after its converter.

use subpixel_color::lamps::look_beside;
use subpixel_color::{Codes, Xyz};
use subpixel_jobs::{Shown, Swatch};
use subpixel_scenario::Scenario;

use super::drawing::{Drawing, LARGE, SMALL, circle, patch, title};
use crate::chart::{along, group, line, path, svg, text};
use crate::glossary::Unit;
use crate::node::Node;

const EMITTERS: [(&str, &str); 4] = [("R", "red"), ("G", "green"), ("B", "blue"), ("W", "white")];

/// The curve is left out while it would give a prediction away.
pub fn draw(swatch: &Swatch, scenario: &Scenario, has_curve: bool) -> Drawing {
    let (panel, full) = (scenario.panel(), f64::from(swatch.full_scale));
    let is_converted = swatch.before.levels != swatch.after.levels;
    let place = |level: f64, light: f64| {
        [along(level, [0.0, full], [70.0, 520.0]), along(light, [0.0, 1.0], [385.0, 45.0])]
    };
    let on_curve = |level: f64| place(level, panel.response().light(level / full));
    let mark = |emitter: usize| {
        let [before, after] =
            [&swatch.before, &swatch.after].map(|it| f64::from(it.levels[emitter]));
        let [x, y] = on_curve(after);
        let same = (0..emitter)
            .filter(|&it| swatch.after.levels[it] == swatch.after.levels[emitter])
            .count();
        group(EMITTERS[emitter].1)
            .all(
                (before > 0.0 && is_converted)
                    .then(|| path("curve", &circle(on_curve(before), 7.0))),
            )
            .add(line("hint", [[x, 385.0], [x, y], [70.0, y]]))
            .add(path("solid", &circle([x, y], 7.0)))
            .add(text("end", [x - 6.0 - 20.0 * same as f64, y - 18.0], EMITTERS[emitter].0))
    };
    let emitters = (0..4).filter(|&it| it < 3 || swatch.after.levels[3] > 0);
    let curve =
        svg(LARGE, "Light against drive level, with this colour's levels marked on the curve.")
            .add(line("frame", [place(0.0, 1.0), place(0.0, 0.0), place(full, 0.0)]))
            .all(has_curve.then(|| {
                line("span", (0..=64).map(|step| on_curve(full * f64::from(step) / 64.0)))
            }))
            .all([
                text("middle", [70.0, 402.0], "0"),
                text("middle", [520.0, 402.0], full.to_string()),
            ])
            .all([text("end", [62.0, 45.0], "100%"), text("end", [62.0, 385.0], "0")])
            .all([
                title("middle", [295.0, 420.0], "Drive level"),
                title("start", [10.0, 14.0], "Light"),
            ])
            .all(is_converted.then(|| text("start", [90.0, 70.0], "Rings: with white off")))
            .all(emitters.map(mark));
    let percent = |share: f64| Unit::Percent(0).show(Some(100.0 * share));
    let white = panel.primaries().white();
    let tile = |name: &str, shown: &Shown| -> Node {
        let light = shown.uv.map_or(Xyz::default(), |it| it.xy().with_luminance(shown.luminance));
        let levels: Vec<String> =
            shown.levels[..panel.emitter_count()].iter().map(u16::to_string).collect();
        let colour: Codes = look_beside(light, white * (0.85 / white.luminance()));
        (svg(SMALL, &format!("{name}: {} of white's luminance.", percent(shown.luminance))))
            .all([
                title("start", [20.0, 16.0], name),
                title("end", [260.0, 16.0], percent(shown.luminance)),
            ])
            .all(patch([20.0, 36.0, 240.0, 130.0], colour, &levels.join(", ")))
    };
    let full_white = Shown {
        levels: [0, 1, 2, 3].map(|it| if it < 3 { swatch.full_scale } else { 0 }),
        luminance: 1.0,
        uv: white.uv(),
        ..swatch.before.clone()
    };
    let (sentence, tiles) = match swatch.gain().filter(|_| is_converted) {
        Some(gain) => (
            format!("With white on, this colour has {} of its luminance", percent(gain)),
            [tile("White off", &swatch.before), tile("White on", &swatch.after)],
        ),
        None => (
            format!(
                "The code values {} give {} of white’s luminance",
                swatch.codes,
                percent(swatch.before.luminance)
            ),
            [tile("White", &full_white), tile("This colour", &swatch.before)],
        ),
    };
    Drawing {
        sentence,
        parts: [curve].into_iter().chain(tiles).collect(),
        basis: format!(
            "Modelled on {}, under {}.",
            panel.description().name,
            scenario.converter().name
        ),
        numbers: vec![
            ("Luminance with white off".into(), swatch.before.luminance),
            ("Luminance with white on".into(), swatch.after.luminance),
        ],
    }
}
