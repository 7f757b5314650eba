//! The parts of an overview that shows one picture on two displays.

use subpixel_app::State;
use subpixel_color::quantize::round_u32;
use subpixel_report::chart::stacked::{Part, bar};
use subpixel_report::glossary::Unit;
use subpixel_settings::Setting;
use yew::prelude::*;

use crate::widgets::part::paint;

/// About how many letters fit a bar on a phone.
const LETTERS: f64 = 20.0;

/// The middle of the answer: “saves 56% of”, or “adds 43% to”. `path` is the figure's, if it has one.
pub fn saves(path: Option<&str>, saving: f64) -> Html {
    let (costs, size) = (saving <= -0.5, Unit::Percent(0).show(Some(saving.abs())));
    let verb = if costs { " adds " } else { " saves " };
    html! {
        <>
            { verb }
            <strong class={costs.then_some("costs")} data-figure={path.map(str::to_owned)} data-value={saving.to_string()}>{ size }</strong>
            { if costs { " to " } else { " of " } }
        </>
    }
}

/// A display's power as a bar. What it lacks of the `baseline` is shown as saved.
pub fn power_bar(parts: &[Part], baseline: f64, widest: f64, unit: Unit) -> Html {
    let saved = baseline - parts.iter().map(|part| part.2).sum::<f64>();
    // The parts' sum carries rounding error.
    let saved = (round_u32(1e4 * saved / widest) > 0).then_some(("spared", "saved", saved));
    paint(bar(&parts.iter().copied().chain(saved).collect::<Vec<_>>(), widest, unit, LETTERS))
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
