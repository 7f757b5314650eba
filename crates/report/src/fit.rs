//! What is said and drawn of a fitted panel.

use subpixel_color::Response;
use subpixel_formats::csv;
use subpixel_formats::readings::MAX_READINGS;
use subpixel_jobs::fit::{ADDITIVE_PERCENT, Fit, FitError, Metered, Predicted};
use subpixel_rgbw::panel::{Description, EMITTERS};
use subpixel_settings::short;

use crate::chart::{Axes, CIRCLE, mark};
use crate::glossary::Unit;
use crate::node::{Node, row, table, tag};
use crate::sentence::{Sentence, Tone};
use crate::words::capitalised;

const SMALL_CIRCLE: &str = "m-2,0a2,2 0 1 0 4,0a2,2 0 1 0-4,0";

/// The answer, with one number.
pub fn sentence(fit: &Fit) -> Sentence {
    let figures = &fit.figures;
    let is_of_light = fit.power.is_empty()
        || figures.light_held_out_error_percent
            > Some(figures.held_out_error_percent.unwrap_or(0.0).max(ADDITIVE_PERCENT));
    let (noun, name, error) = if is_of_light {
        ("light", "light_held_out_error_percent", figures.light_held_out_error_percent)
    } else {
        ("power", "held_out_error_percent", figures.held_out_error_percent)
    };
    let path = format!("fit.{name}");
    match (error, figures.load_limit_mw) {
        (Some(error), _) if error > ADDITIVE_PERCENT => {
            Sentence::of(format!("This display does not add up: a panel misses its {noun} by "))
                .figure(Tone::Cost, &path, error, Unit::Percent(0))
        }
        (Some(error), _) => Sentence::of(format!(
            "The fitted panel predicts this display’s {noun} to "
        ))
        .figure(Tone::Gain, &path, error, Unit::Percent(1)),
        (None, Some(limit)) => Sentence::of("This display holds its sub-pixels to ").figure(
            Tone::Neutral,
            "fit.load_limit_mw",
            limit,
            Unit::Milliwatts,
        ),
        (None, None) if fit.power.is_empty() && fit.light.is_empty() => {
            Sentence::of(format!("These {} windows give the panel its limiter", figures.windows))
        }
        (None, None) => Sentence::of("These readings give a panel, but none is left to check it"),
    }
}

fn colour([r, g, b, w]: [u8; 4]) -> String {
    let white = if w > 0 { format!(", {w}") } else { String::new() };
    format!("{r}, {g}, {b}{white}")
}

/// Why the readings give no panel, and what to do, as a clause.
pub fn refusal(error: &FitError) -> String {
    const PATCHES: [&str; 6] = [
        "black (0, 0, 0)",
        "full red (255, 0, 0)",
        "full green (0, 255, 0)",
        "full blue (0, 0, 255)",
        "W alone (0, 0, 0, 255)",
        "full white (255, 255, 255)",
    ];
    let noun = |metered: &Metered| match metered {
        Metered::Power => "power",
        Metered::Light => "light",
        Metered::Colour => "colour",
    };
    match error {
        FitError::Count(count) => format!("a fit takes 1 to {MAX_READINGS} readings, not {count}"),
        FitError::MixedUnits => "some light is in cd/m², and some on a scale of its own. Fit one of the two".into(),
        FitError::NoVoltage => "the readings are of current, so they need their voltage".into(),
        FitError::TooFew(metered, missing) => {
            let missing: Vec<&str> = missing.iter().map(|&it| PATCHES[it]).collect();
            let (others, last) = missing.split_at(missing.len().saturating_sub(1));
            let and = if others.is_empty() { "" } else { " and " };
            format!("there are too few readings of {}. Take {}{and}{}", noun(metered), others.join(", "), last.concat())
        }
        FitError::Flat(Metered::Power) => "the readings of power hardly depend on the picture: one constant explains \
            them about as well as a panel does. Either the meter’s noise hides the display, or the display has a \
            backlight, which draws the same for any colour".into(),
        FitError::Flat(metered) => format!(
            "the readings of {} hardly depend on the picture: one constant explains them about as well as a panel does. \
             Check that the meter sees the patch and nothing else", noun(metered)
        ),
        FitError::MaybeNoise(metered) => format!(
            "the readings of {} differ by under a tenth, and none is left over to tell that from noise. Take more colours", noun(metered)
        ),
        FitError::Unexplained(metered, levels) => format!(
            "the readings of {} do not follow the levels: one constant explains them about as well as a panel does. \
             The colour {} is furthest off, so check that reading first", noun(metered), colour(*levels)
        ),
        FitError::OtherMode(nits) => format!(
            "white has {} among the colours, which is far from every row of the table of windows. Take both in one picture mode",
            Unit::Of("nits").show(Some(*nits))
        ),
        FitError::WindowTwice(percent) => format!(
            "the window of {percent}% has readings that differ by over a tenth. Give either the peak or the sustained ones"
        ),
        FitError::NoLimit => "no load limit explains these readings. Under a limit, the brightest mixes draw the same, \
            and red, green and blue each draw less than that".into(),
        FitError::LimitUnclear => "solid colours cannot tell a limit on the whole picture from one in each pixel, which some \
            LED strips have, and a panel can hold only the first. To find out, light a tenth of the pixels in white: if they are \
            then brighter than before, the limit is on the picture".into(),
        FitError::Impossible(cause) => format!("the fitted panel is impossible: {cause}. Check the readings"),
    }
}

/// Names the reading that is furthest from its prediction, which may be mistyped.
fn furthest(all: &[Predicted]) -> String {
    let miss = |it: &Predicted| (it.predicted - it.measured).abs();
    let worst = all.iter().max_by(|a, b| miss(a).total_cmp(&miss(b)));
    worst
        .map(|it| format!(" The colour {} is furthest off.", colour(it.levels)))
        .unwrap_or_default()
}

/// The first two of some patches that have not been read.
fn unread(all: &[Predicted], patches: &[(&str, [u8; 3])]) -> String {
    let is_open = |it: &&(&str, [u8; 3])| all.iter().all(|own| own.levels[..3] != it.1);
    patches.iter().filter(is_open).take(2).map(|it| it.0).collect::<Vec<_>>().join(" and ")
}

/// What the readings say of the response, where that needs a word.
fn of_response(fit: &Fit) -> Option<String> {
    let is_partial = |it: &Predicted| it.levels.iter().any(|level| (1..255).contains(level));
    match (fit.figures.response, fit.figures.gamma.zip(fit.figures.best_gamma)) {
        _ if fit.figures.pq => Some(
            "The levels follow PQ, so the display was in an HDR mode, and its gamma is assumed."
                .into(),
        ),
        (None, _) if fit.power.iter().chain(&fit.light).any(is_partial) => {
            Some("The readings settle on no gamma, so it is assumed.".into())
        }
        (None, _) => Some("The readings give no gamma; a mid grey and a half red would.".into()),
        (_, Some((own, best))) if (own - best).abs() > 0.05 => {
            Some(format!("A gamma of {best} fits little better, so the usual {own} is kept."))
        }
        _ => None,
    }
}

/// What the fit takes the display to do by itself.
pub fn of_display(fit: &Fit) -> String {
    let panel = fit.scenario.panel().description();
    let last = panel.windows.last().map(|it| it[0]).filter(|&it| it < 100.0);
    let sentences = [
        fit.figures.hidden_white.then(|| {
            "The display is taken to drive a white sub-pixel by itself, as a white OLED does: W has the white’s colour, \
             and follows Kodak’s rule.".into()
        }),
        fit.window_gain.filter(|it| (it - 1.0).abs() > 0.005).map(|it| {
            format!("The colours’ nits are scaled by {}, so that white has those of the smallest window.", Unit::Times.show(Some(it)))
        }),
        (!panel.windows.is_empty() && !fit.power.is_empty())
            .then(|| "The power is taken to be of full screens, which the table of windows had dimmed.".into()),
        (fit.figures.windows == 0 && !panel.windows.is_empty())
            .then(|| "No windows were read, so its limiter is assumed.".into()),
        last.map(|it| format!("Above a window of {it}%, white is assumed to dim no further.")),
        Some(format!("What was not read is assumed from “{}”.", fit.rest_from)),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// What that rests on, and what to do about it.
pub fn basis(fit: &Fit) -> String {
    const MIXES: [(&str, [u8; 3]); 6] = [
        ("R+G+B", [255; 3]),
        ("yellow", [255, 255, 0]),
        ("cyan", [0, 255, 255]),
        ("magenta", [255, 0, 255]),
        ("mid grey", [128; 3]),
        ("light grey", [192; 3]),
    ];
    let all = if fit.power.is_empty() { &fit.light } else { &fit.power };
    if all.is_empty() {
        return of_display(fit);
    }
    let checked = match (all.iter().filter(|it| it.is_held_out).count(), unread(all, &MIXES)) {
        (0, open) if open.is_empty() => {
            "The fit needs every reading, so none is left to check it.".into()
        }
        (0, open) => format!("The fit needs every reading. Read {open}, and it can be checked."),
        (count, _) => format!(
            "The error is the mean on {count} readings, each predicted by a fit that did not see it."
        ),
    };
    let is_off = fit.figures.additive == Some(false) && fit.figures.load_limit_mw.is_none();
    let cause = match fit.offered_limit {
        Some(limit) => Some(format!("Its colours together draw less than their sum, as under a load limit of {}.", Unit::Milliwatts.show(Some(limit)))),
        None => is_off.then(|| format!("No load limit explains it.{} Check the readings, and that nothing dims the display by itself.", furthest(all))),
    };
    let sentences = [
        cause,
        Some(checked),
        fit.figures.load_limit_mw.map(|_| "The load limit dims the whole picture at once.".into()),
        of_response(fit),
        (fit.black_percent >= 0.1).then(|| {
            format!(
                "Black glows with {} of white’s light, which the panel leaves out.",
                Unit::Percent(1).show(Some(fit.black_percent))
            )
        }),
        Some(of_display(fit)),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// The panel's numbers, each with its origin.
pub fn numbers(panel: &Description) -> Node {
    let sourced = |text: String, key: &str| {
        let origin = panel.origin(key).word();
        tag("span").add(text + " ").add(tag("b").class(&format!("badge {origin}")).add(origin))
    };
    let milliwatts = |value: f64, key: &str| sourced(Unit::Milliwatts.show(Some(value)), key);
    let white: f64 = panel.emitters()[..3].iter().map(|it| it.luminance).sum();
    let emitters = panel.emitters().into_iter().zip(EMITTERS).map(|(it, name)| {
        row(
            capitalised(name),
            [
                milliwatts(it.power_mw, &format!("{name}.power_mw")),
                sourced(
                    Unit::Percent(0).show(Some(100.0 * it.luminance / white)),
                    &format!("{name}.luminance"),
                ),
                sourced(format!("{:.3}, {:.3}", it.x, it.y), &format!("{name}.x")),
            ],
        )
    });
    let response = match panel.response {
        Response::Linear => "linear".into(),
        Response::Gamma(gamma) => format!("γ {gamma}"),
        _ => "sRGB".into(),
    };
    let others = [
        Some(("Idle", milliwatts(panel.idle_mw, "idle_mw"))),
        panel.load_limit_mw.map(|it| ("Load limit", milliwatts(it, "load_limit_mw"))),
        panel.nits.map(|it| ("R+G+B", sourced(Unit::Of("nits").show(Some(it)), "nits"))),
        panel
            .peak_nits
            .map(|it| ("Peak white", sourced(Unit::Of("nits").show(Some(it)), "peak_nits"))),
        crate::panel_words::windows(panel).last().map(|&[percent, nits]| {
            (
                "Limiter",
                sourced(format!("{} at {percent}%", Unit::Of("nits").show(Some(nits))), "windows"),
            )
        }),
        Some(("Response", sourced(response, "response"))),
    ];
    let others =
        others.into_iter().flatten().map(|(name, value)| row(name, [value, "".into(), "".into()]));
    table("numbers", ["At full drive", "Power", "Light, of R+G+B", "x, y"], emitters.chain(others))
}

/// Predicted against measured, with a dot in each reading's colour.
pub fn chart(all: &[Predicted], noun: &str, unit: &str) -> Node {
    let top = 1.06 * all.iter().map(|it| it.measured.max(it.predicted)).fold(1e-9, f64::max);
    let titles = [format!("Measured {noun}{unit}"), format!("Predicted{unit}")];
    let axes = Axes { size: [380.0, 300.0], bottom: [0.0; 2], top: [top; 2], titles };
    let shape = if all.len() > 100 { SMALL_CIRCLE } else { CIRCLE };
    let dot = |it: &Predicted| {
        mark("reading", axes.place([it.measured, it.predicted]), shape)
            .set("style", format!("fill:#{:06x}", it.colour().packed()))
    };
    // More dots than this only cover each other.
    let drawn = all.iter().step_by(all.len().div_ceil(1000).max(1));
    (axes.chart(&format!("The predicted {noun} of each reading, against the measured")))
        .add(axes.curve("edge", [Some([0.0; 2]), Some([top; 2])]))
        .all(drawn.map(dot))
}

/// The chart's numbers.
pub fn sheet(all: &[Predicted]) -> String {
    let line = |it: &Predicted| {
        let [r, g, b, w] = it.levels.map(|level| level.to_string());
        [r, g, b, w, short(it.measured), short(it.predicted), u8::from(it.is_held_out).to_string()]
    };
    csv(["r", "g", "b", "w", "measured", "predicted", "held_out"], all.iter().map(line))
}

/// All but the charts, for a terminal.
pub fn text(fit: &Fit) -> String {
    let parts = [
        tag("p").add(sentence(fit).node()).add("."),
        tag("p").add(basis(fit)),
        numbers(fit.scenario.panel().description()),
        tag("p").add(crate::panel_words::scale(fit.scenario.panel().description())),
    ];
    parts.map(|it| crate::terminal::plain(&it)).join("\n\n") + "\n"
}
