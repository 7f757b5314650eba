//! The Compare tab: the decision first, then what it rests on.

mod answer;
mod converters;
mod export;
mod images;
mod overview;
mod part;
mod pins;
mod settings;
mod what_if;

use subpixel_app::State;
use subpixel_report::glossary::Unit;
use subpixel_report::{decision, method, verdict};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::editor;
use crate::widgets::figure::counted;
use crate::widgets::part::paint;
use part::{card, part, stopped};

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "Which converter suits a set of images",
    jobs: subpixel_app::tabs::compare::jobs,
    view: deferred!(view),
    exports: deferred!(export::view),
    summary,
    ..TabDescriptor::PLAIN
};

fn summary(state: &State) -> Option<String> {
    let decision = state.comparison()?.decision.as_ref()?;
    let saving = Unit::Percent(0).show(decision.overall.figures.saving_percent);
    let shift =
        decision.verdict.map(|it| format!(" The colour shift is {}.", verdict::word(it.shift)));
    Some(format!(
        "Compared. Power saved with {}: {saving}.{}",
        decision.label,
        shift.unwrap_or_default()
    ))
}

fn view(store: &Store) -> Html {
    if store.is_overview() {
        return overview::view(store);
    }
    html! { <main class="broad comparing" key="compare">{ settings::view(store) }{ closer_look(store) }</main> }
}

fn closer_look(store: &Store) -> Html {
    html! {
        <div class="column compare">
            if store.editing_panel {
                { editor::view(store) }
            }
            { stopped(store) }
            if store.set.has_screen_time() {
                { recommendation(store) }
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

fn recommendation(store: &Store) -> Html {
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
                if !store.scenario.shows_passive() {
                    <details>
                        <summary>{ "The same content on a passive OLED" }</summary>
                        <div class="scrolls" tabindex="0">{ painter.paint(decision::passive_grid(decided, &store.scenario)) }</div>
                        <p class="help">{ method::passive_assumptions(&store.scenario) }</p>
                    </details>
                }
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
                    { "Each kind of content on each display" }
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
