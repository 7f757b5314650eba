//! The left column of the Compare tab.

use subpixel_rgbw::driver::{BITS, DOMAIN, MANAGE};
use subpixel_scenario::compare::device::{DEVICE, NUMBERS};
use subpixel_scenario::compare::{
    BRIGHTNESS_TOLERANCE, COMPARE_TOLERANCE, KEEP, Subject, TABLE_BUDGET, USE,
};
use subpixel_scenario::intake::BACKDROP;
use subpixel_scenario::settings::CONVERTER;
use yew::prelude::*;

use crate::controls::Select;
use crate::settings::{
    control, converter_options, gallery, labelled, panel, sourced_number, usual,
};
use crate::state::Action;
use crate::store::Store;

const RECOMMENDED: &str = "recommended";

pub fn view(store: &Store) -> Html {
    html! {
        <div class="column settings">
            { gallery::view(store) }
            <section aria-label="Settings">
                { device(store) }
                { panel(store) }
                { converter(store) }
                { usual(store, &COMPARE_TOLERANCE, &["0.004", "0.01", "0.04"]) }
                { usual(store, &TABLE_BUDGET, &["20", "120", "816"]) }
                { usual(store, &KEEP, &["95", "99", "100"]) }
                <details>
                    <summary>{ "More settings" }</summary>
                    { usual(store, &BRIGHTNESS_TOLERANCE, &["10", "25", "50"]) }
                    { for [&BACKDROP, &DOMAIN, &BITS, &MANAGE].map(|setting| control(store, setting)) }
                </details>
            </section>
        </div>
    }
}

fn device(store: &Store) -> Html {
    html! {
        <>
            { control(store, &DEVICE) }
            <details class="source">
                <summary>{ "Edit its power and battery" }<b class="badge assumed">{ "assumed" }</b></summary>
                { for NUMBERS.map(|setting| sourced_number(store, setting, "assumed")) }
            </details>
        </>
    }
}

fn converter(store: &Store) -> Html {
    let chosen = store.scenario.values().choice::<Subject>(&USE) == Subject::Chosen;
    let converter = store.scenario.converter();
    let pick = {
        let send = store.send.clone();
        move |id: String| {
            if id == RECOMMENDED {
                return send.emit(Action::Overlay(format!("{}={id}", USE.name)));
            }
            send.emit(Action::Overlay(format!("{}=chosen&{}={id}", USE.name, CONVERTER.name)));
        }
    };
    let list = html! {
        <Select label={CONVERTER.label} value={if chosen { converter.id } else { RECOMMENDED }} {pick}>
            <option value={RECOMMENDED}>{ "The recommended one" }</option>
            { converter_options(&store.scenario) }
        </Select>
    };
    let own = converter.parameters.iter().filter(|it| chosen && store.scenario.applies(it));
    html! {
        <>
            { labelled("RGB-to-RGBW converter", list, "The one that power and battery life are worked out for.".into()) }
            { for own.map(|setting| control(store, setting)) }
        </>
    }
}
