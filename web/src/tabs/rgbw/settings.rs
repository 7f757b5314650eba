//! The left column of the RGBW tab: the image, and every setting that applies.

use subpixel_rgbw::converters::ce_rrc::{GROUPING, LEVELS, ROUNDING, WEIGHTS};
use subpixel_rgbw::driver::{BITS, DOMAIN, MANAGE, TOLERANCE};
use subpixel_settings::Setting;
use yew::prelude::*;

use super::{resolution, thesis};
use crate::store::Store;
use crate::widgets::overview::back_button;
use crate::widgets::settings::{
    backdrop, control, converter, factor_slider, gallery, panel, usual,
};

/// The converters' own settings that start folded.
const EXPERT: [&Setting; 2] = [&GROUPING, &ROUNDING];

pub fn view(store: &Store) -> Html {
    let own = store.scenario.converter().parameters.iter().filter(|it| store.scenario.applies(it));
    let (expert, mut plain): (Vec<&'static Setting>, Vec<_>) =
        own.partition(|own| EXPERT.iter().any(|it| it.name == own.name));
    plain.sort_by_key(|setting| setting.name == WEIGHTS.name);
    let own_control = |setting: &'static Setting| {
        if setting.name == LEVELS.name { resolution::view(store) } else { control(store, setting) }
    };
    html! {
        <div class="column settings">
            { back_button(store) }
            { (!store.is_overview()).then(|| gallery::view(store)) }
            <section aria-label="Settings">
                { backdrop(store) }
                { panel(store) }
                { converter(store) }
                <>{ for plain.into_iter().map(own_control) }</>
                if store.scenario.shape().is_some() {
                    { thesis::view(store) }
                }
                if store.scenario.applies(&DOMAIN) {
                    { control(store, &DOMAIN) }
                }
                if store.scenario.applies(&TOLERANCE) {
                    { usual(store, &TOLERANCE, &["0.004", "0.01", "0.04"]) }
                }
                <details>
                    <summary>{ "More settings" }</summary>
                    if store.scenario.applies(&TOLERANCE) {
                        { factor_slider(store, &TOLERANCE, "Colour tolerance as a slider") }
                    }
                    { for expert.into_iter().chain([&BITS as &Setting, &MANAGE]).map(|it| control(store, it)) }
                </details>
            </section>
        </div>
    }
}
