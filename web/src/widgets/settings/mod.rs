//! The controls of the left column.

mod control;
pub mod gallery;
pub mod kept;

use subpixel_app::Action;
use subpixel_report::fidelity::{Badge, badge};
use subpixel_report::panel_words;
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::converters::{CONVERTERS, Converter, Family};
use subpixel_rgbw::panel::PRESETS;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::{CONVERTER, EDITED, PANEL};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::browser::scroll_to;
use crate::store::Store;
use crate::widgets::controls::Select;
use crate::widgets::memo::memo;

pub use control::{
    backdrop, control, factor_slider, labelled, sides, sourced_number, usual, with_help,
};

pub fn panel(store: &Store) -> Html {
    let editing = store.editing_panel;
    let show_editor = store.on(move |_| {
        scroll_to("editor");
        Action::ShowEditor(!editing)
    });
    let help = html! {
        <>
            { panel_words::origins(&store.scenario) }{ " " }
            <button class="link" aria-expanded={editing.to_string()} aria-label="Edit the panel"
                onclick={show_editor}>{ "Edit" }</button>
        </>
    };
    labelled(PANEL.label, panel_list(store), help)
}

pub fn panel_list(store: &Store) -> Html {
    html! {
        <Select label={PANEL.label} value={store.scenario.value(&PANEL).to_string()} pick={store.set(&PANEL)}>
            for preset in PRESETS {
                <option value={preset.id}>{ preset.name }</option>
            }
            if let Some(own) = store.scenario.own_panel() {
                <option value={EDITED}>{ format!("Yours: {}", own.description().name) }</option>
            }
        </Select>
    }
}

/// Every converter under its heading, for a [`Select`].
pub fn converter_options(scenario: &Scenario) -> Html {
    memo(scenario.panel().is_backlit(), |&is_backlit| all_converters(is_backlit))
}

fn all_converters(is_backlit: bool) -> Html {
    let unsuited = |converter: &Converter| *converter == OPTIMAL && is_backlit;
    html! {
        for &family in Family::ALL {
            <optgroup label={family.choice().label}>
                for converter in CONVERTERS.iter().filter(|it| it.family == family) {
                    <option value={converter.id} disabled={unsuited(converter)}>{ converter.name }</option>
                }
            </optgroup>
        }
    }
}

/// Says why there is no converter, and offers a panel that has one.
pub fn no_white(store: &Store) -> Html {
    let onclick = store.on(|_| Action::Change(vec![PANEL.to(PRESETS[0].id)]));
    html! {
        <p class="help no-white">
            { panel_words::NO_WHITE }{ " " }
            <button class="link" {onclick}>{ "Try a panel with a white sub-pixel" }</button>
        </p>
    }
}

pub fn converter(store: &Store) -> Html {
    if !store.scenario.panel().has_white() {
        return no_white(store);
    }
    let Converter { id, summary, formula, source, .. } = *store.scenario.converter();
    let Badge { label, meaning } = badge(&store.scenario);
    let list = html! {
        <Select label={CONVERTER.label} value={id} pick={store.set(&CONVERTER)}>{ converter_options(&store.scenario) }</Select>
    };
    html! {
        <>
            { labelled("RGB-to-RGBW converter (RRC)", list, summary.into()) }
            <details class="source">
                <summary>{ "Formula and source" }<b class="badge">{ label }</b></summary>
                <pre>{ formula }</pre>
                <p class="help">
                    { "c is each of r, g and b; m and M are their least and greatest. w is the \
                       luminance of full W, and a is the RGB drive that matches it." }
                </p>
                <p class="help">{ source }</p>
                <p class="help">{ format!("{label}: {meaning}") }</p>
            </details>
        </>
    }
}
