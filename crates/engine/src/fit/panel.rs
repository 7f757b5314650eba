//! A fitted model as a panel, with the numbers that it lacks from another.

use subpixel_color::Xyz;
use subpixel_rgbw::panel::{Description, EMITTERS, Emitter, Origin};

use super::model::{LUMINANCE, Model, POWER, Shapes};

/// To four digits, which is more than a fit knows.
pub fn rounded(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}

/// `panel` with the model's numbers, which are marked as measured. A white emitter that was not
/// read keeps its proportion to R, G and B.
pub fn with_model(
    mut panel: Description,
    model: &Model,
    shapes: &Shapes,
    is_in_nits: bool,
) -> Description {
    let sums = |panel: &Description| {
        let sum =
            |part: fn(&Emitter) -> f64| panel.emitters().into_iter().take(3).map(part).sum::<f64>();
        [sum(|it| it.power_mw), sum(|it| it.luminance)]
    };
    let (before, mut measured) = (sums(&panel), Vec::<String>::new());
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
            measured.extend(own.map(|_| format!("{name}.{part}")));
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
        measured.extend(["idle_mw".into(), "load_limit_mw".into()]);
    }
    if shapes[LUMINANCE].is_some() {
        (panel.balanced_to, panel.nits) = (None, is_in_nits.then(|| rounded(after[1])));
        measured.push("nits".into());
    }
    panel.response = model.response;
    measured.extend(model.gamma.map(|_| "response".into()));
    for key in measured {
        panel.mark(&key, Origin::Measured);
    }
    panel
}
