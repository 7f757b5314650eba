//! The parts of an overview that shows one picture on two displays.

use subpixel_app::State;
use subpixel_report::chart::stacked::Part;
use subpixel_report::glossary::Unit;
use subpixel_report::power_bar::against;
use subpixel_settings::Setting;
use yew::prelude::*;

use crate::widgets::part::paint;

/// About how many letters fit a bar on a phone.
const LETTERS: f64 = 20.0;

/// A display's power as a bar. What it lacks of the `baseline` is shown as saved.
pub fn power_bar(parts: &[Part], baseline: f64, widest: f64, unit: Unit) -> Html {
    paint(against(parts, [baseline, widest], unit, LETTERS))
}

/// Names those of `settings` that are not at their defaults, and what was done to the image, for the end of the answer's basis.
pub fn changed(
    store: &State,
    settings: impl IntoIterator<Item = &'static Setting>,
    shows_image: bool,
) -> String {
    let shown = store.images.shown().filter(|_| shows_image);
    let words = store.scenario.changed_in_words(settings).into_iter().map(|it| it + ".");
    let notes = shown.into_iter().flat_map(|it| it.info.notes.clone());
    words.chain(notes).flat_map(|it| [" ".into(), it]).collect()
}

/// What was done to the image, for a closer look, which has no line under its figures.
pub fn image_notes(store: &State) -> Option<Html> {
    let shown = store.images.shown().filter(|it| !it.info.notes.is_empty())?;
    let text = format!("{}: {}", shown.source.name(), shown.info.notes.join(" "));
    Some(html! { <p data-testid="image-notes">{ text }</p> })
}
