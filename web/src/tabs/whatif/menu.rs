//! The buttons that add an option.

use subpixel_app::tabs::what_if::WhatIfAction;
use subpixel_app::tabs::what_if::edits::change_colour;
use subpixel_app::tabs::what_if::edits::try_change;
use subpixel_app::{Action, Tab, View};
use subpixel_color::Codes;
use subpixel_whatif::ContentChange;
use yew::prelude::*;

use super::shown::Shown;
use crate::browser::{chosen_files, sources};

/// The changes on offer, each with its name and what it does.
pub fn changes(
    Shown { store, question, answered, .. }: &Shown,
) -> Vec<(&'static str, &'static str, ContentChange)> {
    let colours = answered.iter().flat_map(|it| &it.answer.baseline.colours).map(|it| it.colour.0);
    // Whoever changes a colour usually means the brand's, and not the background.
    let colour = colours.clone().find(|it| it.max() - it.min() >= 24).or(colours.clone().next());
    let mut changes = vec![
        (
            "True black",
            "Turns a dark background, and all that is darker, into black",
            ContentChange::TrueBlack(None),
        ),
        (
            "Change a colour",
            "Finds its cheapest look-alike, or takes a colour of yours",
            ContentChange::Cheapest(colour.unwrap_or(Codes([255; 3])), ContentChange::DISTANCE),
        ),
        (
            "Dim",
            "Dims all of the screen, or a region that you drag",
            ContentChange::Dim(70.0, None),
        ),
        ("Night light", "Makes white warmer", ContentChange::Warm(3400.0)),
        (
            "Rough dark mode",
            "Inverts lightness and keeps hue, photographs included",
            ContentChange::Dark,
        ),
    ];
    if question.tokens.is_some() {
        let own = answered
            .iter()
            .filter_map(|it| it.answer.baseline.tokens.first())
            .map(|it| it.colour.0);
        changes.splice(
            1..2,
            own.map(|it| {
                ("Change a token", "Leaves photographs as they are", ContentChange::Token(it, it))
            }),
        );
        let about = "Moves every token to the colour that looks the same and draws least";
        changes.insert(
            0,
            ("Cheapest palette", about, ContentChange::CheapestPalette(ContentChange::DISTANCE)),
        );
    }
    let device = store.scenario.what_if_device();
    if !device.panel().has_white() && !device.panel().is_backlit() {
        changes.push((
            "Add a white sub-pixel",
            "Hypothetical: no such phone was measured",
            ContentChange::White(ContentChange::EFFICIENCY),
        ));
    }
    changes
}

pub fn view(shown @ Shown { store, .. }: &Shown) -> Html {
    let send = store.send.clone();
    let onchange = move |event| {
        let files = sources(chosen_files(&event));
        if !files.is_empty() {
            send.emit(Action::from(WhatIfAction::AddVersion(files)));
        }
    };
    html! {
        <section class="tries" aria-label="Try another option">
            <h3>{ "Try" }</h3>
            for (name, about, change) in changes(shown) {
                <button title={about} onclick={store.on(move |_| change.colour().map_or_else(|| try_change(change), change_colour))}>{ name }</button>
            }
            <label class="button file" title="Screenshots of the same screens in another design, such as your real dark mode">
                { "Another theme…" }
                <input type="file" multiple=true data-testid="open-version" {onchange} />
            </label>
            <button title="White OLED against QD-OLED, or any two panels" onclick={store.on_view(|view: &mut View, _| view.open_tab(Tab::Versus))}>{ "Another panel…" }</button>
        </section>
    }
}
