//! Colour brightness against white brightness, and white against the size of its window.

use crate::sentence::Tone;
use subpixel_formats::csv;
use subpixel_jobs::plot::{Plot, Series};
use subpixel_scenario::{Pair, Scenario};
use subpixel_settings::short;
use subpixel_versus::figures::Peaks;

use super::sentences::{names, titles};
use crate::chart::{path, svg, text};
use crate::glossary::Unit;
use crate::node::Node;
use crate::sentence::Sentence;

/// A bar's parts, each with its nits and its colour.
pub(super) type Parts = Vec<(f64, &'static str)>;

/// A side's two bars, each with its name.
pub(super) fn bars(Peaks { white, red, green, blue }: Peaks) -> [(&'static str, Parts); 2] {
    [
        ("White", vec![(white, "#aeb4c0")]),
        ("R + G + B", vec![(red, "#e5484d"), (green, "#35b45c"), (blue, "#4a7dff")]),
    ]
}

pub fn of(scenario: &Scenario, pair: Pair) -> [Peaks; 2] {
    scenario.sides(pair).each_ref().map(Peaks::of)
}

pub(super) fn highest(peaks: [Peaks; 2]) -> f64 {
    peaks.iter().map(|it| it.white.max(it.colour())).fold(1.0, f64::max)
}

pub fn sentence(scenario: &Scenario, pair: Pair) -> Sentence {
    let (peaks, [first, second]) = (of(scenario, pair), names(scenario, pair));
    let with = |sentence: Sentence, side: usize| {
        let path = format!("versus.{side}.colour_percent");
        sentence.figure(Tone::Gain, &path, peaks[side].colour_percent(), Unit::Percent(0))
    };
    let lead = with(Sentence::of("Colours add up to "), 0).then(" of white");
    match pair {
        Pair::Panels if first == second => lead.then(format!(" on {first}")),
        Pair::Panels => {
            with(lead.then(format!(" on {first}, and ")), 1).then(format!(" on {second}"))
        }
        _ if scenario.side_count(pair) == 1 => lead,
        _ => with(lead.then(" without the white sub-pixel, and "), 1).then(" with it"),
    }
}

/// Why colours add up to more than white, if they do.
pub fn tint_note(scenario: &Scenario, pair: Pair) -> &'static str {
    if of(scenario, pair).iter().any(|it| it.colour_percent() > 100.5) {
        " White is D65 here, so a panel whose full R + G + B is tinted has to hold some of it back."
    } else {
        ""
    }
}

pub fn chart(scenario: &Scenario, pair: Pair) -> Node {
    const LEFT: f64 = 72.0;
    let (peaks, titles) = (of(scenario, pair), titles(scenario, pair));
    let (scale, mut nodes) = (290.0 / highest(peaks), Vec::new());
    for ((own, title), top) in
        peaks.into_iter().zip(titles).zip([8.0, 88.0]).take(scenario.side_count(pair))
    {
        nodes.push(text("start", [0.0, top], title).class("strong"));
        for ((name, parts), y) in bars(own).into_iter().zip([top + 24.0, top + 48.0]) {
            let mut x = LEFT;
            for (nits, colour) in parts {
                let width = nits * scale;
                nodes.push(
                    path("", &format!("M{x:.1},{}h{width:.1}v18H{x:.1}z", y - 9.0))
                        .set("style", format!("fill:{colour}")),
                );
                x += width;
            }
            nodes.extend([
                text("end", [LEFT - 6.0, y], name),
                text("start", [x + 5.0, y], Unit::Whole.show(Some((x - LEFT) / scale))),
            ]);
        }
    }
    svg([400.0, 150.0], &sentence(scenario, pair).to_string()).all(nodes)
}

pub fn sheet(scenario: &Scenario, pair: Pair) -> String {
    let row = |(title, it): (String, Peaks)| {
        [title, short(it.white), short(it.red), short(it.green), short(it.blue)]
    };
    csv(
        ["panel", "white_nits", "red_nits", "green_nits", "blue_nits"],
        titles(scenario, pair).into_iter().zip(of(scenario, pair)).map(row),
    )
}

pub fn windows(scenario: &Scenario, pair: Pair) -> Plot {
    let curves =
        titles(scenario, pair).into_iter().zip(scenario.sides(pair)).map(|(title, driven)| {
            Series::new(
                title,
                (0..=100)
                    .map(f64::from)
                    .map(|percent| [percent, driven.window_nits(percent / 100.0)]),
            )
        });
    Plot::new(
        "windows",
        "White against window size",
        ["White window, % of the screen", "Nits"],
        curves.take(scenario.side_count(pair)),
    )
}
