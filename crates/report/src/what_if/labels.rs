//! Options and colours in a product manager's words.

use subpixel_color::Codes;
use subpixel_settings::short;
use subpixel_whatif::question::WhatIfOption;
use subpixel_whatif::{ContentChange, Hex};

/// To stand inside a sentence.
pub fn option<I>(option: &WhatIfOption<I>) -> String {
    match option {
        WhatIfOption::Changes(changes) => {
            let dims_alike = |a: &ContentChange, b: &ContentChange| {
                a.region().is_some() && b.region().is_some() && change(*a) == change(*b)
            };
            let words = |run: &[ContentChange]| match *run {
                [ContentChange::Dim(percent, _), _, ..] => {
                    format!("dimming {} regions to {}%", run.len(), short(percent))
                }
                _ => change(run[0]),
            };
            changes.chunk_by(dims_alike).map(words).collect::<Vec<_>>().join(" + ")
        }
        WhatIfOption::Version(own) if own.len() > 1 && option.name().starts_with(&own[0].name) => {
            format!("another version ({}, …)", shortened(own[0].file_name(), 24))
        }
        WhatIfOption::Version(_) => format!("switching to “{}”", shortened(&option.name(), 40)),
    }
}

/// The same for one change.
pub fn change(change: ContentChange) -> String {
    match change {
        ContentChange::TrueBlack(ContentChange::BLACK_LIMIT) => "true black".into(),
        ContentChange::TrueBlack(limit) => format!("true black up to code {limit}"),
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

/// With its first letter as a capital.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}

/// At most this many letters, the last of which may be an ellipsis.
pub fn shortened(text: &str, letters: usize) -> String {
    if text.chars().count() <= letters {
        return text.into();
    }
    text.chars().take(letters - 1).chain(['…']).collect()
}
