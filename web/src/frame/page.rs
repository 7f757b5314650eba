//! The page's frame: its header, the tab on show, and the messages.

use subpixel_app::view::Embed;
use subpixel_app::{Action, Notice, Topic};
use subpixel_report::glossary::Unit;
use subpixel_scenario::LINK_LIMIT;
use subpixel_settings::Named;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::browser::whole_address;
use crate::frame::announcer::Announcer;
use crate::frame::lesson;
use crate::frame::{embed, export, footer, notices, present};
use crate::store::Store;
use crate::tabs;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::deferred::deferred;
use crate::widgets::terms;

pub fn view(store: &Store) -> Html {
    html! {
        <>
            if store.view.presentation.embed == Embed::Off {
                { whole(store) }
            } else {
                { embed::view(store) }
            }
            <aside aria-label="Messages">
                { notices::view(store) }
                <Announcer ..store.clone() />
                { terms::meanings(store) }
            </aside>
        </>
    }
}

fn whole(store: &Store) -> Html {
    let tab = tabs::descriptor(store.view.tab);
    html! {
        <>
            <header>
                <h1>{ "Subpixel Lab" }</h1>
                <nav>{ segmented("tab", "Page", variants(|_| true), &store.view.tab, &store.look(|view, tab| view.tab = tab)) }</nav>
                <p class="tagline">{ tab.tagline }</p>
                { progress(store) }
                <p class="privacy">{ "Your images stay on this device" }</p>
                <div class="undo">
                    <button aria-label="Undo" title="Undo (Ctrl+Z)" disabled={!store.history.can_undo()}
                        onclick={store.on(|_| Action::Undo)}>{ "↶" }</button>
                    <button aria-label="Redo" title="Redo (Ctrl+Shift+Z)" disabled={!store.history.can_redo()}
                        onclick={store.on(|_| Action::Redo)}>{ "↷" }</button>
                </div>
                <button onclick={copy_link(store)}>{ "Copy link" }</button>
                { export::menu(store) }
                <present::Menu ..store.clone() />
            </header>
            if store.learning.place.is_some() {
                { deferred!(lesson::view)(store) }
            }
            <div data-tab={store.view.tab.choice().id}>{ (tab.view)(store) }</div>
            if store.learning.place.is_none() {
                { footer::view(store) }
            }
            if store.hovering {
                <div class="drop-target">{ "Drop to open" }</div>
            }
        </>
    }
}

/// Its style delays it, so that short work shows nothing.
fn progress(store: &Store) -> Html {
    if store.is_ready() {
        return html! { <div class="progress-slot" /> };
    }
    let (doing, share) = match (store.images.opening(), &store.progress) {
        (Some(opening), _) => {
            let others = store.images.waiting();
            let others = if others > 0 { format!(", then {others} more") } else { String::new() };
            (format!("Opening {}{others}", opening.source.name()), None)
        }
        (None, Some((doing, share))) => (doing.clone(), Some(*share)),
        (None, None) => ("Working".into(), None),
    };
    html! {
        <div class="progress-slot">
            <div class="progress">
                <span>{ &doing }</span>
                <progress aria-label={doing} value={share.map(|share| share.to_string())}
                    title={share.map(|share| Unit::Percent(0).show(Some(100.0 * share)))} />
                if store.can_cancel() {
                    <button onclick={store.on(|_| Action::Cancel)}>{ "Cancel" }</button>
                }
            </div>
        </div>
    }
}

fn copy_link(store: &Store) -> Callback<MouseEvent> {
    let store = store.clone();
    Callback::from(move |_| {
        let (address, send) = (whole_address(&store.link()), store.send.clone());
        if address.len() > LINK_LIMIT {
            let text =
                "These settings are too large for a link. Save them as a scenario, under Export.";
            return send.emit(Action::Notify(Notice::error(Topic::Link, text.into())));
        }
        let own_image = store.shows_own_images();
        spawn_local(async move {
            // Only a secure page has a clipboard.
            let clipboard = gloo::utils::window().navigator().clipboard();
            let copied = !clipboard.is_undefined()
                && JsFuture::from(clipboard.write_text(&address)).await.is_ok();
            let outcome = if copied {
                "Link copied."
            } else {
                "The browser would not copy. The same link is in its address bar."
            };
            let contents = if own_image {
                "It carries your settings and view, but not the images that you dropped, nor their screen times."
            } else {
                "It opens these samples and settings."
            };
            send.emit(Action::Notify(Notice::remark(Topic::Link, format!("{outcome} {contents}"))));
        });
    })
}
