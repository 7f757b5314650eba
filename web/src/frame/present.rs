//! The Present menu: the theme, the projector mode, the full screen, the talk and embedding. Also the offer of an update.

use subpixel_app::course::{CourseAction, writing};
use subpixel_app::{Action, Embed, Motion, Offline, Presentation, View};
use subpixel_course::Place;
use subpixel_settings::{Named, Switch};
use yew::prelude::*;

use crate::browser::{set_full_screen, whole_address};
use crate::store::Store;
use crate::widgets::controls::{Select, checkbox, segmented, variants};
use crate::widgets::deferred::deferred;
use crate::widgets::drawn_when_open::DrawnWhenOpen;
use crate::widgets::export::copy;

/// All that an embedded view needs: its own files, saving a plot, and the link that opens the page.
const SANDBOX: &str =
    "allow-scripts allow-same-origin allow-downloads allow-popups allow-popups-to-escape-sandbox";

pub fn menu(store: &Store) -> Html {
    let content: Callback<Store, Html> = (|store| deferred!(content)(&store)).into();
    html! { <DrawnWhenOpen id="present" class="menu" store={store.clone()} {content} /> }
}

fn content(store: &Store) -> Html {
    let Presentation { theme, projector, .. } = store.view.presentation;
    let pick_theme = store.on_view(|view: &mut View, theme| view.presentation.theme = theme);
    let flipped = if projector == Switch::On { Switch::Off } else { Switch::On };
    let flip = store.on_view(move |view: &mut View, _| view.presentation.projector = flipped);
    let offline = match store.offline {
        Offline::Unknown => {
            "This browser has no copy for working offline. Making one needs a connection and an https address."
        }
        Offline::Ready => {
            "This browser has a copy, so the page works offline. Its menu can install it as an app."
        }
        Offline::Outdated | Offline::Postponed => {
            "This browser has a copy, and a newer version is ready. "
        }
    };
    html! {
        <>
                <h2>{ "Theme" }</h2>
                { segmented("theme", "Theme", variants(|_| true), &theme, &pick_theme) }
                <div>{ checkbox("Projector mode: large type and thick lines".into(), projector == Switch::On, flip) }</div>
                <OneView ..store.clone() />
                <h2>{ "The story, as a ten-minute talk" }</h2>
                <div class="options">
                    <button onclick={talk(store, Switch::Off)}>{ "Give the talk" }</button>
                    <button onclick={talk(store, Switch::On)}>{ "Loop it, for a stand" }</button>
                    <button popovertarget="present" onclick={store.on(|_| writing::copy_story())}>{ "Copy it into a lesson" }</button>
                </div>
                <h2>{ "Offline" }</h2>
                <p class="help" data-testid="offline">
                    { offline }
                    if store.offline == Offline::Postponed {
                        <button class="link" onclick={store.on(|_| Action::Update)}>{ "Update now" }</button>
                    }
                </p>
        </>
    }
}

fn talk(store: &Store, looping: Switch) -> Callback<MouseEvent> {
    let store = store.clone();
    Callback::from(move |_| {
        set_full_screen(true);
        store.send.emit(Action::from(CourseAction::OpenStep(Place::first_of(Place::STORY))));
        store.change_view(Motion::Settle, move |view: &mut View| {
            (view.presentation.present, view.presentation.looping) = (Switch::On, looping);
        });
    })
}

/// One view of the tab, to fill the screen or to embed.
#[component]
fn OneView(store: &Store) -> Html {
    let chosen = use_state(|| Embed::Off);
    let offered: Vec<Embed> = Embed::all_of(store.view.tab).collect();
    let embed = Some(*chosen).filter(|it| offered.contains(it)).unwrap_or(store.likeliest_figure());
    let link = store.link_with(|page| {
        (page.view.presentation.embed, page.view.figure, page.view.editor) =
            (embed, Embed::Off, None);
        // It is embedded on a sample.
        if page.images.chosen().is_some_and(|it| it.own().is_some()) {
            page.view.forget_image();
        }
    });
    let address = whole_address(&link).replace('&', "&amp;");
    let code = format!(
        "<iframe src=\"{address}\" title=\"Subpixel Lab: {}\" width=\"800\" height=\"600\" sandbox=\"{SANDBOX}\"></iframe>",
        embed.choice().label
    );
    let pick = move |id: String| chosen.set(Embed::from_id(&id).unwrap_or_default());
    let present = store.on_view(move |view: &mut View, _| {
        (view.figure, view.presentation.present) = (embed, Switch::On);
    });
    html! {
        <>
            <h2>{ "One view of this tab" }</h2>
            <Select label="The view" value={embed.choice().id} {pick}>
                { for offered.iter().map(|it| html! { <option value={it.choice().id}>{ it.choice().label }</option> }) }
            </Select>
            <div class="options">
                <button class="primary" onclick={move |event| { set_full_screen(true); present.emit(event); }}>{ "Show it full screen" }</button>
                <button onclick={copy(store, "HTML", code.clone())}>{ "Copy the HTML that embeds it" }</button>
            </div>
            <textarea readonly=true rows="2" aria-label="HTML to paste into your page" value={code} />
            <p class="help">{ "This HTML embeds it with these settings, on a sample. It cannot carry an image that you dropped." }{ store.own_words_in_link() }</p>
        </>
    }
}

pub fn update_offer(store: &Store) -> Html {
    html! {
        if store.offline == Offline::Outdated {
            <div class="notice offer">
                <p role="status">{ "A new version is ready. Updating reloads the page with your work." }{ store.work.unstored().next().map(|_| " Some of that is not stored, so save it first.") }</p>
                <button onclick={store.on(|_| Action::Update)}>{ "Update" }</button>
                <button onclick={store.on(|_| Action::Offline(Offline::Postponed))}>{ "Later" }</button>
            </div>
        }
    }
}
