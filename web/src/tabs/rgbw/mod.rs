//! The RGBW tab.

mod details;
mod diagram;
mod export;
mod headline;
mod overview;
mod passive_drive;
mod plain;
mod power;
mod power_parts;
mod readout;
mod resolution;
mod settings;
mod stage;
mod sweep;
mod thesis;

use subpixel_app::{Embed, State};
use subpixel_report::figures::gamma;
use subpixel_report::glossary::Unit;
use subpixel_report::verdict;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::drawing;
use crate::widgets::source_offer;
use diagram::Diagram;

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "What a white sub-pixel saves, and what it does to colour",
    view,
    embedded: deferred!(embedded),
    exports: export::view,
    summary,
    slide: Some(|state| state.rgbw().rgbw_slide()),
};

fn view(store: &Store) -> Html {
    if store.is_overview() {
        return html! { <overview::Overview ..store.clone() /> };
    }
    deferred!(closer_look)(store)
}

fn closer_look(store: &Store) -> Html {
    html! {
        <main key="rgbw">
            { settings::view(store) }
            <div class="column centre">
                { headline::view(store) }
                { source_offer::view(store) }
                { stage::view(store) }
                { passive_drive::view(store) }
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

fn embedded(store: &Store) -> Html {
    match store.alone() {
        Embed::Lenses => html! { <overview::Overview ..store.clone() /> },
        Embed::Gamma => drawing::view(
            store,
            "gamma",
            store
                .rgbw()
                .probe()
                .map(|it| gamma::draw(it.0, &store.scenario, !store.awaits_prediction())),
        ),
        Embed::Picture if store.is_staged() => stage::staged(store),
        Embed::Results => headline::view(store),
        Embed::Diagram => html! { <Diagram ..store.clone() /> },
        Embed::Resolution if store.scenario.shape().is_none() => {
            html! { <p>{ "Only the converter CE-RRC has a CIL resolution." }</p> }
        }
        Embed::Resolution => resolution::view(store),
        Embed::Power => power::view(store),
        Embed::Details => details::view(store),
        _ => stage::view(store),
    }
}

fn summary(state: &State) -> Option<String> {
    let figures = state.rgbw().figures()?;
    if !state.scenario.panel().has_white() {
        return Some(format!("Power: {}.", Unit::Milliwatts.show(figures.power_mw)));
    }
    let saving = Unit::Percent(0).show(figures.saving_percent);
    Some(format!(
        "Power saved: {saving}. Colour shift: {}.",
        figures.shift.map_or("none", verdict::word)
    ))
}
