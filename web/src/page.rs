//! The page's frame: its header and three columns.

use subpixel_scenario::glossary::Unit;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::browser::Address;
use crate::diagram::Diagram;
use crate::state::{Action, Notice, Source, Topic};
use crate::store::Store;
use crate::{details, editor, headline, notices, passive, power, readout, settings, stage};

pub fn view(store: &Store) -> Html {
    html! {
        <>
            <header>
                <h1>{ "Subpixel Lab" }</h1>
                <p class="tagline">{ "What a white sub-pixel saves, and what it does to colour" }</p>
                { progress(store) }
                <p class="privacy">{ "Your images stay on this device" }</p>
                <button onclick={copy_link(store)}>{ "Copy link" }</button>
            </header>
            { notices::view(store) }
            <main>
                { settings::view(store) }
                <div class="column centre">
                    { headline::view(store) }
                    if store.editing_panel {
                        { editor::view(store) }
                    }
                    { stage::view(store) }
                    { passive::view(store) }
                    { details::view(store) }
                </div>
                <div class="column side">
                    <Diagram ..store.clone() />
                    { power::view(store) }
                    { readout::view(store) }
                </div>
            </main>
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
        (Some(opening), _) => (format!("Opening {}", opening.source.name()), None),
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
        let (address, send) = (Address::whole(&store.link()), store.send.clone());
        let own_image = matches!(store.images.chosen(), Some(Source::Own(_)));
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
                "It carries your settings and view, but not your image."
            } else {
                "It opens this sample with these settings."
            };
            send.emit(Action::Notify(Notice::remark(Topic::Link, format!("{outcome} {contents}"))));
        });
    })
}
