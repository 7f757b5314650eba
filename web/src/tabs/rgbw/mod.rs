//! The RGBW tab.

pub mod details;
pub mod diagram;
pub mod editor;
mod export;
pub mod headline;
pub mod power;
pub mod readout;
pub mod stage;

use subpixel_app::State;
use subpixel_report::glossary::Unit;
use yew::prelude::*;

use crate::store::Store;
use crate::tabs::passive;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::settings;
use diagram::Diagram;

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "What a white sub-pixel saves, and what it does to colour",
    jobs: |state| {
        [subpixel_app::tabs::rgbw::jobs(state), (details::descriptor(state.detail()).jobs)(state)]
            .concat()
    },
    view,
    exports: export::view,
    summary,
    ..TabDescriptor::PLAIN
};

fn view(store: &Store) -> Html {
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

fn summary(state: &State) -> Option<String> {
    let figures = state.figures()?;
    let [saving, within] = [figures.saving_percent, figures.within_tolerance_percent]
        .map(|it| Unit::Percent(0).show(it));
    Some(format!("Power saved: {saving}. Lit pixels that keep their colour: {within}."))
}
