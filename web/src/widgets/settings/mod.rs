//! The controls of the left column.

mod control;
pub mod gallery;

use subpixel_app::Action;
use subpixel_report::fidelity::{Badge, badge};
use subpixel_report::panel_words;
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::converters::{CONVERTERS, Converter, Family};
use subpixel_rgbw::panel::PRESETS;
use subpixel_scenario::settings::{CONVERTER, PANEL};
use subpixel_scenario::{Scenario, Slot};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::Select;
use crate::widgets::memo::memo;
use crate::widgets::panel_list;

pub use control::{
    backdrop, control, factor_slider, labelled, sides, sourced_number, usual, with_help,
};

pub fn panel(store: &Store) -> Html {
    let help = html! { <>{ panel_words::origins(&store.scenario) }{ " " }{ panel_list::edit_button(store, Slot::Main, "Edit the panel".into()) }</> };
    labelled(PANEL.label, panel_list::view(store, Slot::Main), help)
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
