//! Words on text and its fringes.

use subpixel_jobs::versus::{Fringes, OnScreen};
use subpixel_scenario::settings::versus::{DISTANCE, RENDERING, TEXT_PX, TEXT_SOURCE, TextSource};
use subpixel_scenario::{Pair, Scenario};
use subpixel_settings::{Named, short};
use subpixel_versus::text::{Rendering, Screen};

use super::sentences::{names, titles};
use crate::glossary::Unit;
use crate::node::{Node, figure_at};
use crate::sentence::Sentence;

/// The difference in CIELAB that is commonly taken as just noticeable.
const NOTICEABLE: f64 = 2.3;

pub fn figure(side: usize, own: &OnScreen) -> Node {
    figure_at(format!("versus.{side}.fringe"), Some(own.fringe), Unit::Tenths)
}

/// Its layout and its pixels an inch.
pub fn density(Screen { layout, ppi, is_rotated }: Screen) -> String {
    let rotated = if is_rotated { ", rotated" } else { "" };
    format!("{} at {} ppi{rotated}", layout.choice().label, short(ppi))
}

pub fn sentence(scenario: &Scenario, Fringes { screens, .. }: &Fringes) -> Sentence {
    let shown =
        [0, 1].map(|side| screens.get(side).map_or(0.0, |it| (10.0 * it.fringe).round() / 10.0));
    let (names, worst) = (names(scenario, Pair::Panels), usize::from(shown[1] > shown[0]));
    Sentence::of(match shown.map(|it| it >= NOTICEABLE) {
        [false, false] => "Neither panel gives this text a fringe that you would notice".into(),
        [true, true] if shown[worst] < 1.1 * shown[1 - worst] => {
            "This text has about equal fringes on both panels".into()
        }
        [true, true] => {
            format!("This text has fringes on both panels, and more on {}", names[worst])
        }
        _ => format!("This text has fringes only on {}", names[worst]),
    })
}

/// What is looked at, from where, and how a fringe is judged.
pub(super) fn conditions(scenario: &Scenario) -> String {
    let rendering = match scenario.get(&RENDERING) {
        Rendering::Rgb => "as ClearType draws it",
        Rendering::Bgr => "drawn for a BGR stripe",
        Rendering::Grey => "drawn in grey",
    };
    let subject = match scenario.get(&TEXT_SOURCE) {
        TextSource::Image => "Text is the image’s own pixels".into(),
        _ => format!("Text is {}-pixel type, {rendering}", scenario.get(&TEXT_PX)),
    };
    let panels = scenario.side_panels(Pair::Panels).into_iter().zip(titles(scenario, Pair::Panels));
    let unstated = panels.filter(|it| it.0.description().ppi.or(scenario.common_ppi()).is_none());
    let unstated: Vec<String> =
        unstated.map(|it| format!(" “{}” states no ppi, so that is assumed.", it.1)).collect();
    format!(
        "{subject}, from {} cm.{} A fringe of about {NOTICEABLE} in CIELAB is taken as just noticeable.",
        scenario.get(&DISTANCE),
        unstated.concat()
    )
}

pub fn basis(scenario: &Scenario, Fringes { missing, .. }: &Fringes) -> String {
    let missing = if missing.is_empty() {
        String::new()
    } else {
        format!(" The font lacks “{missing}”; drop a screenshot for those.")
    };
    format!(
        "{} Letters are enlarged to one size, so those of a denser panel look softer. The shapes are schematic, and the emitters ideal.{missing}",
        conditions(scenario)
    )
}
