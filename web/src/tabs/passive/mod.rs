//! The Passive OLED tab: an overview, and under it the drive, the schemes and the closer looks.

mod balance;
mod bitmaps;
mod colour;
mod curves;
mod export;
mod headline;
mod lifetime;
mod overview;
mod power;
mod robustness;
mod scanning;
mod scope;
mod settings;
mod sketch;

mod viewer;

use subpixel_app::tabs::passive::{Passive, Section};
use subpixel_app::{Embed, State};
use subpixel_jobs::passive::Probed;
use subpixel_jobs::{OledSchemes, OledScope};
use subpixel_report::glossary::{SchemeWords, Unit};
use subpixel_report::passive::schemes;
use subpixel_scenario::settings::passive::SCHEME;
use yew::prelude::*;

use crate::browser::save;
use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::part::{answered, clicked};
use crate::widgets::staggered::staggered;

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "What reusing a column's charge saves",
    view: deferred!(view),
    embedded: deferred!(embedded),
    exports: deferred!(export::view),
    summary,
    ..TabDescriptor::PLAIN
};

fn detail(store: &Store, section: Section) -> Html {
    match section {
        Section::Curves => curves::view(store),
        Section::Power => power::view(store),
        Section::Robustness => robustness::view(store),
        Section::Lifetime => lifetime::view(store),
        Section::Colour => colour::view(store),
        Section::Figures => sketch::with_figures(store),
    }
}

fn view(store: &Store) -> Html {
    if store.is_overview() {
        return overview::view(store);
    }
    html! {
        <main class="broad" key="passive">
            { settings::view(store) }
            <div class="column lab">
                { headline::view(store) }
                { crate::widgets::two_displays::image_notes(store) }
                { staggered(store, vec![bitmaps::view(store), probe(store), all_schemes(store), closer_look(store)]) }
            </div>
        </main>
    }
}

fn embedded(store: &Store) -> Html {
    let part = match store.alone() {
        Embed::Scope if store.is_staged() => scope::view(store),
        Embed::Scope => probe(store),
        Embed::Charge => balance::view(store),
        Embed::Circuit => {
            html! { <section class="card"><h2>{ "One column of a passive OLED" }</h2>{ sketch::view(store) }</section> }
        }
        Embed::Budget => power::of_this_size(store),
        Embed::StartError => robustness::start_error(store),
        Embed::Schemes => all_schemes(store),
        Embed::Section => closer_look(store),
        _ => bitmaps::view(store),
    };
    html! { <div class="column lab">{ part }</div> }
}

fn summary(state: &State) -> Option<String> {
    let overview = state.passive().overview()?;
    let (name, power) =
        (overview.shown.short_name(), Unit::Milliwatts.show(Some(overview.cost.power_mw)));
    let saving = match overview.cost.saving_percent {
        Some(saving) if overview.shown != subpixel_pmoled::Scheme::Conventional => {
            format!("{name} saves {}, at {power}.", Unit::Percent(0).show(Some(saving)))
        }
        _ => format!("{name} driving draws {power}."),
    };
    if state.is_overview() {
        return Some(saving);
    }
    let Probed { column, row, level, .. } = state.answers.current::<OledScope>()?.pixel;
    Some(format!("{saving} The cursor is at column {column}, row {row}, on level {level}."))
}

/// The oscilloscope and the charge balance.
fn probe(store: &Store) -> Html {
    html! { <div class="probe">{ scope::view(store) }{ balance::view(store) }</div> }
}

fn closer_look(store: &Store) -> Html {
    let section = store.tabs.passive.section;
    let pick = store.on_view(|tab: &mut Passive, section| tab.section = section);
    html! {
        <section class="card details" id="details">
            <h2>{ "Look closer" }</h2>
            { segmented("section", "Look closer", variants(|_| true), &section, &pick) }
            <div class="detail" data-testid="detail">
                { detail(store, section) }
            </div>
        </section>
    }
}

fn all_schemes(store: &Store) -> Html {
    let table = answered::<OledSchemes>(store, |costs, painter| {
        let (set, sheet) = (store.set(&SCHEME), schemes::sheet(costs));
        let onclick =
            move |event| clicked(&event, "data-scheme").into_iter().for_each(|id| set.emit(id));
        html! {
            <>
                <div class="scrolls" tabindex="0" {onclick}>{ painter.paint(schemes::grid(costs, &store.scenario, true)) }</div>
                <details>
                    <summary>{ "Currents and voltages" }</summary>
                    <div class="scrolls" tabindex="0">{ painter.paint(schemes::currents(costs, &store.scenario)) }</div>
                </details>
                <div class="help caption">
                    <p>{ schemes::METHOD }</p>
                    <button class="link" aria-label="Save schemes as CSV" onclick={move |_| save("schemes.csv", &sheet)}>{ "Save CSV" }</button>
                </div>
            </>
        }
    });
    html! {
        <section class="card" data-testid="schemes">
            <h2>{ "Seven ways to drive it" }<small>{ "Click a scheme to compare it with conventional driving" }</small></h2>
            { table }
        </section>
    }
}
