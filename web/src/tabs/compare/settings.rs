//! The Compare tab's column of settings. The overview has the images and the device itself.

use subpixel_app::Action;
use subpixel_rgbw::converters::Converter;
use subpixel_rgbw::driver::{BITS, DOMAIN, MANAGE};
use subpixel_scenario::settings::compare::{
    BRIGHTNESS_TOLERANCE, COMPARE_TOLERANCE, KEEP, Subject, TABLE_BUDGET, USE,
};
use subpixel_scenario::settings::device::{DEVICE, NUMBERS};
use subpixel_scenario::settings::show_passive::SHOW_PASSIVE;
use subpixel_scenario::settings::{BACKDROP, CONVERTER};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::Select;
use crate::widgets::overview::back_button;
use crate::widgets::settings::{
    control, converter_options, gallery, labelled, panel, sourced_number, usual,
};

const RECOMMENDED: &str = "recommended";

pub fn view(store: &Store) -> Html {
    html! {
        <div class="column settings">
            { back_button(store) }
            { (!store.is_overview()).then(|| gallery::view(store)) }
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
                    { for [&BACKDROP as &subpixel_settings::Setting, &DOMAIN, &BITS, &MANAGE, &SHOW_PASSIVE].map(|setting| control(store, setting)) }
                </details>
            </section>
        </div>
    }
}

fn device(store: &Store) -> Html {
    let is_open = |it: &&subpixel_settings::Setting| store.scenario.fixed_by_panel(it).is_none();
    html! {
        <>
            { (!store.is_overview()).then(|| control(store, &DEVICE)) }
            <details class="source">
                <summary>{ if store.is_overview() { "Power and battery" } else { "Edit its power and battery" } }<b class="badge assumed">{ "assumed" }</b></summary>
                { for NUMBERS.into_iter().filter(is_open).map(|setting| sourced_number(store, setting, "assumed")) }
            </details>
        </>
    }
}

fn converter(store: &Store) -> Html {
    let chosen = store.scenario.get(&USE) == Subject::Chosen;
    let converter = store.scenario.converter();
    let pick = store.on(|id: String| {
        Action::Change(match Converter::find(&id) {
            Some(converter) => vec![USE.to(Subject::Chosen), CONVERTER.to(converter)],
            None => vec![USE.to(Subject::Recommended)],
        })
    });
    let list = html! {
        <Select label={CONVERTER.label} value={if chosen { converter.id } else { RECOMMENDED }} {pick}>
            <option value={RECOMMENDED}>{ "The recommended one" }</option>
            { converter_options(&store.scenario) }
        </Select>
    };
    let own = converter.parameters.iter().filter(|it| chosen && store.scenario.applies(it));
    html! {
        <>
            { labelled("RGB-to-RGBW converter", list, "Power and battery life are worked out for this converter.".into()) }
            { for own.map(|setting| control(store, setting)) }
        </>
    }
}
