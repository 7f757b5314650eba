//! Options and colours in a product manager's words.

use subpixel_color::Codes;
use subpixel_settings::short;
use subpixel_tokens::words;
use subpixel_whatif::names::file_name;
use subpixel_whatif::question::{Question, WhatIfOption};
use subpixel_whatif::tokens::TokenSet;
use subpixel_whatif::{ContentChange, Hex};

use crate::words::capitalised;

/// An option, to stand inside a sentence.
pub fn option<I>(question: &Question<I>, place: usize) -> String {
    let Some(option) = question.options.get(place) else { return String::new() };
    if !option.label.is_empty() {
        return option
            .label
            .strip_prefix("The ")
            .map_or_else(|| option.label.clone(), |it| format!("the {it}"));
    }
    if option.is_version() {
        return version(question, option);
    }
    let dims_alike = |a: &ContentChange, b: &ContentChange| {
        a.region().is_some() && b.region().is_some() && change(*a) == change(*b)
    };
    let name = |colour| question.tokens.as_ref()?.palette.names_of(colour).into_iter().next();
    let words = |run: &[ContentChange]| match *run {
        [ContentChange::Dim(percent, _), _, ..] => {
            format!("dimming {} regions to {}%", run.len(), short(percent))
        }
        [own @ ContentChange::Token(from, to)] => {
            name(from).map_or(change(own), |it| format!("making “{it}” {}", Hex(to)))
        }
        _ => change(run[0]),
    };
    let changes = option.changes.chunk_by(dims_alike).map(words);
    option.theme.iter().map(theme).chain(changes).collect::<Vec<_>>().join(" + ")
}

/// The same to begin a line. A name of the user's keeps its letters.
pub fn title<I>(question: &Question<I>, place: usize) -> String {
    let own = question.options.get(place).map(|it| it.label.clone()).filter(|it| !it.is_empty());
    own.unwrap_or_else(|| capitalised(&option(question, place)))
}

/// What today's theme is called.
pub fn today<I>(question: &Question<I>) -> &str {
    if question.today.is_empty() { "Today" } else { &question.today }
}

fn version<I>(question: &Question<I>, option: &WhatIfOption<I>) -> String {
    let own = question.theme_words(option);
    match &option.cells[..] {
        _ if own.iter().any(|it| words::is_theme(it)) => format!("the {} theme", own.join(" ")),
        [only] => format!("switching to “{}”", file_name(&only.name)),
        _ if own.is_empty() => "the other theme".into(),
        _ => format!("the “{}” theme", own.join(" ")),
    }
}

fn theme(set: &TokenSet) -> String {
    let mut own = words::of(&set.name);
    own.retain(|it| words::is_theme(it));
    match &*set.palette.group {
        "" if own.is_empty() => format!("the theme in “{}”", set.name),
        "" => format!("the {} token theme", own.join(" ")),
        group => format!("the {group} token theme"),
    }
}

/// The same for one change.
pub fn change(change: ContentChange) -> String {
    match change {
        ContentChange::TrueBlack(None | Some(ContentChange::BLACK_LIMIT)) => "true black".into(),
        ContentChange::TrueBlack(Some(limit)) => format!("true black up to code {limit}"),
        ContentChange::Token(from, to) => format!("making {} {}", Hex(from), Hex(to)),
        ContentChange::CheapestPalette(ContentChange::DISTANCE) => "the cheapest palette".into(),
        ContentChange::CheapestPalette(distance) => {
            format!("the cheapest palette within ΔE {}", short(distance))
        }
        ContentChange::Recolour(from, to) if colour(from) == colour(to) => {
            format!("another {} ({})", colour(from), Hex(to))
        }
        ContentChange::Recolour(from, to) => {
            format!("{} ({}) for {}", colour(to), Hex(to), colour(from))
        }
        ContentChange::Cheapest(own, _) => format!("a cheaper {} than {}", colour(own), Hex(own)),
        ContentChange::Dim(percent, None) => format!("dimming to {}%", short(percent)),
        ContentChange::Dim(percent, _) => format!("dimming a region to {}%", short(percent)),
        ContentChange::Warm(kelvin) => format!("night light at {} K", short(kelvin)),
        ContentChange::Dark => "rough dark mode".into(),
        ContentChange::White(ContentChange::EFFICIENCY) => "a white sub-pixel".into(),
        ContentChange::White(efficiency) => {
            format!("a white sub-pixel (at {}×)", short(efficiency))
        }
    }
}

/// An everyday name, by the colour's HSV hue.
pub fn colour(codes: Codes) -> &'static str {
    /// In degrees: where each name ends.
    const HUES: [(f64, &str); 8] = [
        (15.0, "red"),
        (45.0, "orange"),
        (70.0, "yellow"),
        (160.0, "green"),
        (195.0, "teal"),
        (250.0, "blue"),
        (295.0, "purple"),
        (340.0, "pink"),
    ];
    if codes.max() - codes.min() < 24 {
        return match codes.max() {
            0..12 => "black",
            12..80 => "dark grey",
            80..190 => "grey",
            190..250 => "light grey",
            _ => "white",
        };
    }
    let [r, g, b] = codes.0.map(f64::from);
    let hue = (3.0_f64.sqrt() * (g - b)).atan2(2.0 * r - g - b).to_degrees().rem_euclid(360.0);
    HUES.iter().find(|it| hue < it.0).map_or("red", |it| it.1)
}
