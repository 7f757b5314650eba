//! Which images are today's screens.

use std::collections::HashSet;

use subpixel_app::Source;
use subpixel_app::tabs::what_if::edits::edit_grid;
use subpixel_app::tabs::what_if::screen;
use subpixel_formats::Sample;
use subpixel_settings::Named;
use subpixel_whatif::grid::Place;
use yew::prelude::*;

use super::grid;
use super::shown::Shown;
use crate::store::Store;
use crate::widgets::controls::checkbox;
use crate::widgets::settings::with_help;

/// Under the pictures of a sample.
pub fn invitation(shown: &Shown) -> Html {
    html! {
        if !shown.has_own_screens() {
            <div class="invitation">
                <p>{ "Drop your screenshots in all their themes, a recording, or design tokens. They stay on your device." }</p>
                { grid::openers(shown.store) }
            </div>
        }
    }
}

/// Every image that could be one of today's screens.
pub fn list(Shown { store, question, .. }: &Shown) -> Html {
    let today: HashSet<&str> = question.screens.iter().map(|it| it.image.id()).collect();
    let in_themes: HashSet<&str> =
        question.options.iter().flat_map(|it| &it.cells).map(|it| it.image.id()).collect();
    let row = |source: Source| {
        html! { <div class="screen-row">{ checkbox(source.name().into(), today.contains(source.id()), toggle(store, source.clone())) }</div> }
    };
    let own = store
        .images
        .own
        .iter()
        .map(|it| it.0.clone())
        .filter(|it| today.contains(it.id()) || !in_themes.contains(it.id()));
    let (used, unused): (Vec<_>, Vec<_>) =
        Sample::ALL.iter().map(|&it| Source::Sample(it)).partition(|it| today.contains(it.id()));
    let rows = html! {
        <div>
            { for own.chain(used).map(row) }
            <details><summary>{ "Samples" }</summary>{ for unused.into_iter().map(row) }</details>
        </div>
    };
    with_help(
        "Today’s screens",
        rows,
        "The screens that people see in turn. One that you untick takes its other themes with it.",
    )
}

fn toggle(store: &Store, source: Source) -> Callback<Event> {
    store.on(move |_| {
        let source = source.clone();
        edit_grid(move |question| match question.screens.iter().position(|it| it.image == source) {
            Some(row) => question.remove(Place::Today(row)),
            None => question.screens.push(screen(source)),
        })
    })
}
