//! Words on text and its fringes.

use subpixel_jobs::versus::{Fringes, OnLayout};
use subpixel_rgbw::layout::Layout;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::versus::{DISTANCE, PPI, TEXT_PX, TEXT_SOURCE, TextSource};
use subpixel_settings::Named;

use super::sentences::Sentence;
use crate::glossary::Unit;
use crate::node::{Node, figure_at};

/// The difference in CIELAB that is commonly taken as just noticeable.
const NOTICEABLE: f64 = 2.3;

pub fn figure(own: &OnLayout) -> Node {
    figure_at(format!("fringe.{}", own.layout.choice().id), Some(own.fringe), Unit::Tenths)
}

/// The panels that are known for a layout.
pub fn panels_with(layout: Layout) -> &'static str {
    match layout {
        Layout::Rwbg => "older white OLEDs",
        Layout::Rgwb => "newer white OLEDs",
        Layout::Triangle => "QD-OLEDs",
        Layout::Diamond => "PenTile phones",
        _ => "most LCDs",
    }
}

pub fn sentence(Fringes { layouts, .. }: &Fringes) -> Sentence {
    let mut ranked: Vec<&OnLayout> = layouts.iter().collect();
    ranked.sort_by(|a, b| a.fringe.total_cmp(&b.fringe));
    let ([least, .., most], number) =
        (&ranked[..], |it: &OnLayout| Unit::Tenths.show(Some(it.fringe)))
    else {
        return Sentence::default();
    };
    let name = |it: &OnLayout| {
        let label = it.layout.choice().label;
        if label.contains(' ') { label.to_owned() } else { label.to_lowercase() }
    };
    Sentence::of(if most.fringe < NOTICEABLE {
        format!("No layout shows a noticeable fringe here: the most is {}", number(most))
    } else {
        format!(
            "This text fringes most on the {} ({}), and least on the {} ({})",
            name(most),
            number(most),
            name(least),
            number(least)
        )
    })
}

pub fn basis(scenario: &Scenario, Fringes { missing, .. }: &Fringes) -> String {
    let subject = match scenario.get(&TEXT_SOURCE) {
        TextSource::Image => "The image’s own pixels".into(),
        _ => format!("{}-pixel type", scenario.get(&TEXT_PX)),
    };
    let missing = if missing.is_empty() {
        String::new()
    } else {
        format!(" The font lacks “{missing}”; drop a screenshot for those.")
    };
    format!(
        "{subject} at {} ppi from {} cm: close up above, and below as a model of the eye sees it. Fringe is the false colour in CIELAB; \
         about {NOTICEABLE} is taken as just noticeable. The shapes are schematic, and the emitters ideal.{missing}",
        scenario.get(&PPI),
        scenario.get(&DISTANCE)
    )
}
