//! Today's screens: which one the pictures show, and the screen time of each.

use subpixel_app::tabs::what_if::edits::edit;
use subpixel_app::tabs::what_if::{WhatIf, screen};
use subpixel_app::{Action, Notice, Source, Topic, View};
use subpixel_formats::Sample;
use subpixel_formats::set::parse_share;
use subpixel_settings::{Named, short};
use subpixel_whatif::question::Screen;
use yew::prelude::*;

use super::shown::Shown;
use crate::store::Store;
use crate::widgets::controls::{Field, checkbox};
use crate::widgets::picture::Canvas;
use crate::widgets::settings::with_help;

/// Under the pictures.
pub fn strip(shown @ Shown { store, question, .. }: &Shown) -> Html {
    if question.screens.len() < 2 {
        return html! {
            if !shown.has_own_screens() {
                <p class="strip invitation">{ "Drop your own screenshots anywhere on this page. They stay on your device." }</p>
            }
        };
    }
    let on_show =
        Some(store.tabs.what_if.view.screen).filter(|&it| it < question.screens.len()).unwrap_or(0);
    let button = |(place, screen): (usize, &Screen<Source>)| {
        let thumbnail = store.screen_of(&screen.image).map(|it| it.info.thumbnail.clone());
        html! {
            <button title={screen.name.clone()} aria-label={format!("Show {}", screen.name)} aria-pressed={(place == on_show).to_string()}
                onclick={store.on_view(move |tab: &mut WhatIf, _| tab.view.screen = place)}>
                { thumbnail.map(|raster| html! { <Canvas {raster} /> }) }
            </button>
        }
    };
    html! {
        <div class="strip">
            <div class="thumbnails" role="group" aria-label="Today’s screens">{ for question.screens.iter().enumerate().map(button) }</div>
            <p class="help">
                { format!("The figures are for the mix of {} screens. ", question.screens.len()) }
                <button class="link" onclick={store.on_view(|view: &mut View, _| view.settings = subpixel_settings::Switch::On)}>{ "Set their screen times" }</button>
            </p>
        </div>
    }
}

/// Every image that could be one of today's screens. Those that are come with their screen time.
pub fn list(Shown { store, question, .. }: &Shown) -> Html {
    let row = |source: Source| {
        let share = question.screens.iter().find(|it| it.image == source).map(|it| it.share);
        html! {
            <div class="screen-row">
                { checkbox(source.name().into(), share.is_some(), toggle(store, source.clone())) }
                if let Some(share) = share {
                    <Field class="number" label={format!("Screen time of {}", source.name())} value={short(share)} commit={set_share(store, source)} />
                }
            </div>
        }
    };
    let own = store.images.own.iter().map(|it| it.0.clone());
    let (used, unused): (Vec<_>, Vec<_>) = (Sample::ALL.iter().map(|&it| Source::Sample(it)))
        .partition(|source| question.screens.iter().any(|it| it.image == *source));
    let rows = html! {
        <div>
            { for own.chain(used).map(row) }
            <details><summary>{ "Samples" }</summary>{ for unused.into_iter().map(row) }</details>
        </div>
    };
    let help = "The screens that people see in turn. Give each its screen time in any unit, such as minutes a day.";
    with_help("Today’s screens, and their screen times", rows, help)
}

fn toggle(store: &Store, source: Source) -> Callback<Event> {
    store.on(move |_| {
        let source = source.clone();
        edit(move |question, view| {
            if question.screens.extract_if(.., |it| it.image == source).count() == 0 {
                question.screens.push(screen(source));
            }
            view.screen = 0;
        })
    })
}

fn set_share(store: &Store, source: Source) -> Callback<String> {
    store.on(move |text: String| match (parse_share(&text), source.clone()) {
        (Ok(share), source) => edit(move |question, _| {
            question
                .screens
                .iter_mut()
                .filter(|it| it.image == source)
                .for_each(|it| it.share = share);
        })
        .into(),
        (Err(cause), _) => Action::Notify(Notice::not_changed(Topic::Settings, cause)),
    })
}
