//! What every tab opens on: its answer, the picture that proves it, and a few controls.

use subpixel_app::View;
use subpixel_settings::Switch;
use yew::prelude::*;

use crate::browser::scroll_to_top;
use crate::store::Store;

/// A tab's `<main>` while it is an overview. Its column of `settings` is drawn only on request.
pub fn screen(store: &Store, settings: impl FnOnce(&Store) -> Html, content: Html) -> Html {
    if store.is_staged() {
        return html! { <div class="screen">{ content }</div> };
    }
    let has_settings = store.view.settings == Switch::On;
    html! {
        <main key="overview" class={classes!("overview", has_settings.then_some("with-settings"))}>
            <div class="screen">{ content }</div>
            { has_settings.then(|| settings(store)) }
        </main>
    }
}

/// One sentence with one `<strong>` number, and a line on what that rests on.
pub fn answer(sentence: Html, basis: Html) -> Html {
    answer_with_evidence(sentence, basis, None)
}

/// The same, with what does not fit that line behind a button.
pub fn answer_with_evidence(sentence: Html, basis: Html, evidence: Option<Html>) -> Html {
    html! {
        <section class="answer" data-testid="answer">
            <h2>{ sentence }</h2>
            <p>{ basis }</p>
            { evidence.map(|it| html! { <details><summary>{ "Evidence" }</summary><p>{ it }</p></details> }) }
        </section>
    }
}

/// As many whole sentences as fit so many `letters`, and the rest as evidence. A laptop's line has about 150.
pub fn line_and_evidence(text: &str, letters: usize) -> (String, Option<Html>) {
    let text = text.trim();
    let mut ends = text.match_indices(". ").map(|it| it.0 + 1).chain([text.len()]);
    let first = ends.next().unwrap_or_default();
    let (line, rest) = text.split_at(
        ends.take_while(|&it| text[..it].chars().count() <= letters).last().unwrap_or(first),
    );
    (line.into(), (!rest.is_empty()).then(|| rest.trim().into()))
}

/// What was done to the images, for the line under an answer.
pub fn noted(notes: String) -> Option<Html> {
    (!notes.is_empty())
        .then(|| html! { <>{ " " }<b data-testid="image-notes">{ notes }</b>{ " " }</> })
}

/// The two buttons that lead from an overview to everything else.
pub fn unfold_buttons(store: &Store) -> Html {
    let has_settings = store.view.settings == Switch::On;
    let flipped = if has_settings { Switch::Off } else { Switch::On };
    html! {
        <div class="unfold">
            <button aria-expanded={has_settings.to_string()} onclick={store.on_view(move |view: &mut View, _| view.settings = flipped)}>{ "All settings" }</button>
            <button onclick={look_closer(store)}>{ "Look closer" }</button>
        </div>
    }
}

pub fn look_closer(store: &Store) -> Callback<MouseEvent> {
    store.on_view(|view: &mut View, _| {
        view.closer = Switch::On;
        scroll_to_top();
    })
}

/// For the top of a column of settings: the way back to the overview.
pub fn back_button(store: &Store) -> Html {
    if store.is_overview() {
        let onclick = store.on_view(|view: &mut View, _| view.settings = Switch::Off);
        return html! { <button class="back" {onclick}>{ "Hide the settings" }</button> };
    }
    let onclick = store.on_view(|view: &mut View, _| {
        view.closer = Switch::Off;
        scroll_to_top();
    });
    html! { <button class="back" {onclick}><span aria-hidden="true">{ "← " }</span>{ "Overview" }</button> }
}
