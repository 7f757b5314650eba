//! Words on text and its fringes.

use subpixel_jobs::versus::{Fringes, OnLayout, STRESS};
use subpixel_rgbw::layout::Layout;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::versus::{DISTANCE, PPI, TEXT_PX, TEXT_SOURCE, TextSource};
use subpixel_settings::{Named, all_of};

use crate::glossary::Unit;
use crate::node::{Node, figure_at};
use crate::sentence::Sentence;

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
    let worst = layouts.iter().max_by(|a, b| a.fringe.total_cmp(&b.fringe));
    let noticed = layouts.iter().filter(|it| (10.0 * it.fringe).round() / 10.0 >= NOTICEABLE);
    let noticed: Vec<&str> = noticed.map(|it| panels_with(it.layout)).collect();
    Sentence::of(match (&noticed[..], worst) {
        ([], _) | (_, None) => "No layout gives this text a fringe that you would notice".into(),
        (all, Some(worst)) if all.len() == layouts.len() => {
            format!(
                "This text has fringes on every layout, and most on {}",
                panels_with(worst.layout)
            )
        }
        ([only], _) => format!("This text has fringes only on {only}"),
        (some, _) => format!("This text has fringes on {}", all_of(some)),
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
        "{subject} at {} ppi from {} cm: close up, as a model of the eye sees it, and with its fringes {STRESS} times as strong. Fringe is the false colour in CIELAB; \
         about {NOTICEABLE} is taken as just noticeable. The shapes are schematic, and the emitters ideal.{missing}",
        scenario.get(&PPI),
        scenario.get(&DISTANCE)
    )
}
