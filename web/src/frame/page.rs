//! The page's frame: its header, and each tab's columns.

use subpixel_report::glossary::Unit;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::browser::Address;
use crate::frame::announcer::Announcer;
use crate::frame::{embed, export, notices, present};
use crate::state::{Action, Embed, Notice, Source, Tab, Topic};
use crate::store::Store;
use crate::tabs::learn::coach::Coach;
use crate::tabs::rgbw::diagram::Diagram;
use crate::tabs::rgbw::{details, editor, headline, power, readout, stage};
use crate::tabs::{compare, learn, passive, wall};
use crate::widgets::controls::{segmented, variants};
use crate::widgets::settings;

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
                { learn::terms::meanings(store) }
            </aside>
        </>
    }
}

fn whole(store: &Store) -> Html {
    html! {
        <>
            <header>
                <h1>{ "Subpixel Lab" }</h1>
                <nav>{ segmented("tab", "Page", variants(|_| true), &store.view.tab, &store.look(|view, tab| view.tab = tab)) }</nav>
                <p class="tagline">{ tagline(store.view.tab) }</p>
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
            { store.learning.place.map(|place| html! { <Coach store={store.clone()} {place} /> }) }
            { match store.view.tab {
                Tab::Rgbw => rgbw(store),
                Tab::Passive => html! {
                    <main class="broad" key="passive">{ passive::settings::view(store) }{ passive::view(store) }</main>
                },
                Tab::Wall => html! {
                    <main class="broad" key="wall">{ wall::settings::view(store) }<wall::Wall ..store.clone() /></main>
                },
                Tab::Compare => html! {
                    <main class="broad comparing" key="compare">{ compare::settings::view(store) }{ compare::view(store) }</main>
                },
                Tab::Live => crate::tabs::video::view(store),
                Tab::Learn => learn::view(store),
            } }
            if store.hovering {
                <div class="drop-target">{ "Drop to open" }</div>
            }
        </>
    }
}

fn tagline(tab: Tab) -> &'static str {
    match tab {
        Tab::Rgbw | Tab::Compare => "What a white sub-pixel saves, and what it does to colour",
        Tab::Wall => "What a fourth LED saves, and how a wall is driven",
        Tab::Live => "Both savings, frame by frame",
        Tab::Learn => "Lessons for a class, or for yourself",
        Tab::Passive => "What reusing a column's charge saves",
    }
}

fn rgbw(store: &Store) -> Html {
    html! {
        <main key="rgbw">
            { settings::view(store) }
            <div class="column centre">
                { headline::view(store) }
                if store.editing_panel {
                    { editor::view(store) }
                }
                { stage::view(store) }
                { passive::teaser::view(store) }
                { details::view(store) }
            </div>
            <div class="column side">
                <Diagram ..store.clone() />
                { power::view(store) }
                { readout::view(store) }
            </div>
        </main>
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
        let (address, send) = (Address::whole(&store.link()), store.send.clone());
        let own_image = match store.view.tab {
            Tab::Compare => store.set.has_own(),
            Tab::Learn | Tab::Live => false,
            Tab::Rgbw | Tab::Passive | Tab::Wall => {
                matches!(store.images.chosen(), Some(Source::Own(_)))
            }
        };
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
