//! An image's true colours in u′v′, among the panels' triangles and the standards'.

use crate::sentence::Tone;
use subpixel_color::{Primaries, Uv, Xy, spectral_locus};
use subpixel_jobs::versus::SourceColours;
use subpixel_scenario::{Pair, Scenario};
use subpixel_versus::gamut::{BT_2020, p3_percent};

use super::dots::{chromaticity, coloured};
use super::sentences::{names, titles};
use crate::chart::{Axes, legend, path};
use crate::glossary::Unit;
use crate::node::Node;
use crate::sentence::Sentence;

/// Each panel's name and corners, once.
fn gamuts(scenario: &Scenario, pair: Pair) -> Vec<(String, [Xy; 3])> {
    let corners = scenario.side_panels(pair).map(|it| it.description().corners());
    if pair == Pair::Panels {
        titles(scenario, pair).into_iter().zip(corners).collect()
    } else {
        vec![("This panel".into(), corners[0])]
    }
}

pub fn sentence(scenario: &Scenario, pair: Pair) -> Sentence {
    let (gamuts, [first, second]) = (gamuts(scenario, pair), names(scenario, pair));
    let with = |sentence: Sentence, side: usize| {
        sentence.figure(
            Tone::Gain,
            &format!("versus.{side}.p3_coverage_percent"),
            p3_percent(gamuts[side].1),
            Unit::Percent(1),
        )
    };
    let one = with(Sentence::of(format!("Of the P3 gamut, {first} covers ")), 0);
    if gamuts.len() > 1 { with(one.then(format!(" and {second} ")), 1) } else { one }
}

/// The drawing, and its legend.
pub fn chart(scenario: &Scenario, pair: Pair, colours: &SourceColours) -> [Node; 2] {
    let axes = Axes {
        size: [438.0, 422.0],
        bottom: [0.0; 2],
        top: [0.64, 0.616],
        titles: ["u′", "v′"].map(String::from),
    };
    let closed = |class: &str, corners: &[Xy]| {
        axes.curve(
            class,
            corners.iter().chain(&corners[..1]).map(|it| it.uv()).map(|Uv { u, v }| Some([u, v])),
        )
    };
    let standards = [
        ("BT.2020", "standard wide", BT_2020),
        ("P3", "standard", Primaries::P3),
        ("sRGB", "standard narrow", Primaries::SRGB),
    ];
    let standards = standards.map(|(name, class, corners)| (name.to_owned(), class, corners));
    let panels = gamuts(scenario, pair).into_iter().zip(["curve series-0", "curve series-1"]);
    let all: Vec<_> =
        panels.map(|((name, corners), class)| (name, class, corners)).chain(standards).collect();
    let dots =
        colours.patches.iter().map(|&it| chromaticity(it)).map(|at| (axes.place([at.u, at.v]), at));
    let locus: Vec<Xy> = spectral_locus().into_iter().step_by(4).collect();
    let drawing = (axes
        .chart(&format!("The image’s own colours in u′v′. {}.", sentence(scenario, pair))))
    .add(closed("horseshoe", &locus))
    .all(coloured(dots, 4.2))
    .all(all.iter().rev().map(|it| closed(it.1, &it.2)));
    [drawing, legend(all.iter().map(|it| (path(it.1, "M0,4H24"), &*it.0)))]
}
