//! The Compare tab: the decision first, then what it rests on.

mod converters;
mod export;
mod images;
mod part;
mod pins;
mod settings;
mod what_if;

use subpixel_app::{Action, State};
use subpixel_report::glossary::Unit;
use subpixel_report::{decision, method};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::editor;
use crate::widgets::figure::counted;
use crate::widgets::part::paint;
use part::{card, part};

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "What a white sub-pixel saves, and what it does to colour",
    jobs: subpixel_app::tabs::compare::jobs,
    view: deferred!(
        |store| html! { <main class="broad comparing" key="compare">{ settings::view(store) }{ view(store) }</main> }
    ),
    exports: deferred!(export::view),
    summary,
    ..TabDescriptor::PLAIN
};

fn summary(state: &State) -> Option<String> {
    let decision = state.comparison()?.decision.as_ref()?;
    let saving = Unit::Percent(0).show(decision.overall.figures.saving_percent);
    Some(format!("Compared. Power saved with {}: {saving}.", decision.label))
}

fn view(store: &Store) -> Html {
    html! {
        <div class="column compare">
            if store.editing_panel {
                { editor::view(store) }
            }
            if store.paused {
                <p class="notice" role="status">
                    <span>{ "The comparison was stopped." }</span>
                    <button class="link" onclick={store.on(|_| Action::Resume)}>{ "Resume" }</button>
                </p>
            }
            if store.set.has_screen_time() {
                { answer(store) }
            }
            { images::view(store) }
            if store.set.has_screen_time() {
                <converters::Converters ..store.clone() />
                <div class="cards">
                    { what_if::panels(store) }
                    { converters::tuning(store) }
                    { what_if::range(store) }
                    { what_if::sweep(store) }
                </div>
                <pins::Pins ..store.clone() />
                { explanation(store) }
            }
        </div>
    }
}

fn answer(store: &Store) -> Html {
    let advice = part(store, |it, painter| Some(painter.paint(decision::advice(it)?)));
    let gains = part(store, |it, painter| {
        Some(painter.paint(decision::headline(
            it.decision.as_ref()?,
            it.range.as_ref(),
            &store.scenario,
        )))
    });
    let table = part(store, |it, painter| {
        let decided = it.decision.as_ref()?;
        Some(html! {
            <>
                <div class="scrolls" tabindex="0">{ painter.paint(decision::grid(decided, &store.scenario)) }</div>
                <p>{ decision::readings(decided, &store.scenario).join(" ") }</p>
            </>
        })
    });
    let watched = store.set.members.iter().filter(|member| member.entry.share > 0.0).count();
    let content = if store.set.has_own() {
        format!("on {}", counted(watched, "image"))
    } else {
        "on samples: drop your own screenshots anywhere".into()
    };
    html! {
        <>
            <section class="card recommendation" data-testid="advice">
                <h2>{ "Recommendation" }<small>{ content }</small></h2>
                { advice }
            </section>
            { gains }
            <section class="card" data-testid="decision">
                <h2>
                    { "Content against display" }
                    <small>{ "Modelled, with the device's assumed numbers" }</small>
                </h2>
                { table }
            </section>
        </>
    }
}

fn explanation(store: &Store) -> Html {
    html! {
        <div class="cards explanation">
            { card("Method", paint(method::method(&store.scenario))) }
            { card("Assumptions", paint(method::assumptions(&store.scenario))) }
        </div>
    }
}
