//! The name, the tabs, and the ways to bring an image and to pass a result on.

use subpixel_app::course::CourseAction;
use subpixel_app::your_work::WorkAction;
use subpixel_app::{Action, Tab, View};
use subpixel_report::glossary::Unit;
use subpixel_settings::Named;
use yew::prelude::*;

use crate::browser::{chosen_files, hide_popover, take_files};
use crate::store::Store;
use crate::tabs;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::memo::memo;

/// The others are under More.
const LEADING: [Tab; 5] = [Tab::Rgbw, Tab::Passive, Tab::WhatIf, Tab::Versus, Tab::Learn];

const MORE: &str = "more";

pub fn view(store: &Store) -> Html {
    let tabs = variants(|tab| LEADING.contains(&tab) || tab == store.view.tab);
    let send = store.send.clone();
    let onchange = Callback::from(move |event| take_files(chosen_files(&event), &send));
    let onclick = store.on(|_| Action::ExpectFiles);
    html! {
        <header>
            <h1><i class="logo" /><span>{ "Subpixel Lab" }</span></h1>
            <nav>
                { segmented("tab", "Page", tabs, &store.view.tab, &store.on_view(View::open_tab)) }
                <button class="more" popovertarget={MORE} aria-label="More"><span>{ "More" }</span></button>
            </nav>
            { progress(store) }
            <p class="privacy" title="No image leaves your device">{ "Stays private" }</p>
            if store.history.can_undo() || store.history.can_redo() {
                { undo(store) }
            }
            { work_and_share(store) }
            <label class="button file camera" title="Take a photograph">
                <svg viewBox="0 0 20 16" aria-hidden="true"><path d="M1,4h4l2,-3h6l2,3h4v11h-18zM10,6a3,3 0 1 0 0.01,0" /></svg>
                <input type="file" accept="image/*" capture="environment" aria-label="Take a photograph" onchange={&onchange} onclick={&onclick} />
            </label>
            <label class="button file open" title="Or drop or paste images anywhere">
                <span>{ "Open" }<span>{ " your image" }</span></span>
                <input type="file" multiple=true aria-label="Open your image" data-testid="open" {onchange} {onclick} />
            </label>
        </header>
    }
}

/// Every screen has these two, a lesson's stage too.
pub fn work_and_share(store: &Store) -> Html {
    let is_open = store.showing_work;
    html! {
        <>
            <button class="work" aria-expanded={is_open.to_string()} onclick={store.on(move |_| WorkAction::ShowList(!is_open))}>{ "Your work" }</button>
            <button class="share" popovertarget="share">{ "Share" }</button>
        </>
    }
}

/// A narrow header has room for no tab, so there this lists them all.
pub fn more_menu(store: &Store) -> Html {
    let (open_tab, send) = (store.on_view(View::open_tab), store.send.clone());
    html! {
        <div id={MORE} class="menu list" popover="auto">
            { memo((), move |()| entries(&open_tab, &send)) }
            <div class="narrow">{ undo(store) }</div>
        </div>
    }
}

fn entries(open_tab: &Callback<Tab>, send: &Callback<Action>) -> Html {
    let tab = |&tab: &Tab| {
        html! {
            <button class={classes!(LEADING.contains(&tab).then_some("narrow"))} popovertarget={MORE}
                aria-label={tab.choice().label} onclick={open_tab.reform(move |_| tab)}>
                { tab.choice().label }<small>{ tabs::descriptor(tab).tagline }</small>
            </button>
        }
    };
    let close = send.reform(|_| {
        hide_popover(MORE);
        Action::CheckOffline
    });
    let menus = [
        ("export", "Export", "Pictures, tables and scenarios as files"),
        ("present", "Present", "Full screen, themes, the talk and embedding"),
    ];
    html! {
        <>
            { for Tab::ALL.iter().map(tab) }
            <hr />
            for (id, name, about) in menus {
                <button popovertarget={id} aria-label={name} onclick={&close}>{ name }<small>{ about }</small></button>
            }
            <button popovertarget={MORE} aria-label="Add this view as a step" onclick={send.reform(|_| CourseAction::AddStep.into())}>
                { "Add this view as a step" }<small>{ "To a lesson of your own" }</small>
            </button>
        </>
    }
}

fn undo(store: &Store) -> Html {
    html! {
        <div class="undo">
            <button aria-label="Undo" title="Undo (Ctrl+Z)" disabled={!store.history.can_undo()}
                onclick={store.on(|_| Action::Undo)}>{ "↶" }</button>
            <button aria-label="Redo" title="Redo (Ctrl+Shift+Z)" disabled={!store.history.can_redo()}
                onclick={store.on(|_| Action::Redo)}>{ "↷" }</button>
        </div>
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
