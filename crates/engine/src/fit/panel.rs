//! A fitted model as a panel, with the numbers that it lacks from another.

use subpixel_color::{Xy, Xyz};
use subpixel_rgbw::panel::{Description, EMITTERS, Emitter, Origin};
use subpixel_versus::drive::Driven;
use subpixel_versus::figures::Peaks;

use super::checks::determined;
use super::model::Model;
use super::response::Signal;
use super::rows::{LUMINANCE, POWER, Row, Shapes};

/// To four digits, which is more than a fit knows.
pub fn rounded(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}

/// `panel` with the model's numbers. Those that the rows determine are marked as measured. A white
/// emitter that was not read keeps its proportion to R, G and B.
pub fn with_model(
    mut panel: Description,
    rows: &[Row],
    model: &Model,
    shapes: &Shapes,
    is_in_nits: bool,
) -> Description {
    let sums = |panel: &Description| {
        let sum =
            |part: fn(&Emitter) -> f64| panel.emitters().into_iter().take(3).map(part).sum::<f64>();
        [sum(|it| it.power_mw), sum(|it| it.luminance)]
    };
    let rest_peak = peak_white_nits(&panel).zip(panel.nits).map(|(peak, nits)| peak / nits);
    let (before, mut marks) = (sums(&panel), Vec::<(String, bool)>::new());
    let [of_power, of_light] = [POWER, LUMINANCE].map(|value| determined(rows, value, model));
    let all_colours = |terms: [bool; 5]| !terms[1..4].contains(&false);
    if shapes.iter().flatten().any(|it| it.has_white) {
        let [power_mw, luminance] = before;
        panel.white.get_or_insert(Emitter {
            x: 0.3127,
            y: 0.329,
            luminance,
            power_mw,
            table: Vec::new(),
        });
    }
    for (place, (emitter, name)) in panel.emitters_mut().into_iter().zip(EMITTERS).enumerate() {
        let read = |value: usize| {
            shapes[value]
                .filter(|it| place < 3 || it.has_white)
                .map(|_| model.factors[value][place + 1])
        };
        let xy = read(1)
            .zip(read(LUMINANCE))
            .zip(read(3))
            .and_then(|((x, y), z)| Xyz::new(x, y, z).xy());
        emitter.table.clear();
        for (part, number, own) in [
            ("power_mw", &mut emitter.power_mw, read(POWER)),
            ("luminance", &mut emitter.luminance, read(LUMINANCE)),
            ("x", &mut emitter.x, xy.map(|it| it.x)),
            ("y", &mut emitter.y, xy.map(|it| it.y)),
        ] {
            *number = own.map_or(*number, rounded);
            let terms = if part == "power_mw" { of_power } else { of_light };
            marks.extend(own.map(|_| (format!("{name}.{part}"), terms[place + 1])));
        }
    }
    let after = sums(&panel);
    if let Some(white) = &mut panel.white {
        for (at, (value, number)) in
            [(POWER, &mut white.power_mw), (LUMINANCE, &mut white.luminance)]
                .into_iter()
                .enumerate()
        {
            if shapes[value].is_some_and(|it| !it.has_white) {
                *number =
                    rounded(after[at] * if before[at] > 0.0 { *number / before[at] } else { 1.0 });
            }
        }
    }
    if shapes[POWER].is_some() {
        (panel.idle_mw, panel.backlight_mw) = (rounded(model.factors[POWER][0]), None);
        panel.load_limit_mw = model.limit_mw.map(rounded);
        marks.extend(["idle_mw", "load_limit_mw"].map(|key| (key.into(), of_power[0])));
    }
    if shapes[LUMINANCE].is_some() {
        let white = model.factors[LUMINANCE].rows(1, 3).sum();
        (panel.balanced_to, panel.nits) = (None, is_in_nits.then(|| rounded(white)));
        panel.peak_nits = None;
        marks.push(("nits".into(), all_colours(of_light)));
    }
    if let Signal::Sdr(response) = model.signal {
        panel.response = response;
    }
    if rows[0].hides_white {
        give_white(&mut panel, shapes, rest_peak);
        marks.push(("peak_nits".into(), shapes[LUMINANCE].is_some() && of_light[4]));
    }
    let is_sound = all_colours(of_power) || all_colours(of_light);
    marks.extend(model.found.map(|_| ("response".into(), is_sound)));
    for (key, is_determined) in marks {
        panel.mark(&key, if is_determined { Origin::Measured } else { Origin::Assumed });
    }
    panel
}

/// At D65, before any limiter.
pub fn peak_white_nits(panel: &Description) -> Option<f64> {
    Some(Peaks::of(&Driven::at_own_nits(panel)?).white)
}

/// Completes a hidden W, which has the colour of the display's white, and holds the panel's peak to that white.
/// `rest_peak` is white as a multiple of R+G+B, for readings without light.
fn give_white(panel: &mut Description, shapes: &Shapes, rest_peak: Option<f64>) {
    /// White has to be this much brighter than R+G+B to count as more.
    const BRIGHTER: f64 = 1.1;
    let sum = panel.emitters()[..3]
        .iter()
        .fold(Xyz::default(), |sum, it| sum + it.xy().with_luminance(it.luminance));
    let Some(mut white) = panel.white.take() else { return };
    if shapes[LUMINANCE].is_none() {
        white.luminance = rounded(sum.luminance() * rest_peak.unwrap_or(1.0));
    }
    let peak = white.luminance / sum.luminance();
    if shapes[1].is_none() {
        // A white that is no brighter than R+G+B is their mix.
        let Xy { x, y } = sum.xy().filter(|_| peak < BRIGHTER).unwrap_or(Xy::D65);
        (white.x, white.y) = (rounded(x), rounded(y));
    }
    // Without its watts, W is what R, G and B lack of white, as in the preset.
    if shapes[POWER].is_none() && peak >= BRIGHTER {
        white.luminance = rounded(white.luminance - panel.rgb_luminance_at(white.xy()));
    }
    (panel.peak_nits, panel.white) = (panel.nits.map(|it| rounded(it * peak)), Some(white));
}
