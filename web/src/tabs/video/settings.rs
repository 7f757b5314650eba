//! The Video tab's column of settings.

use subpixel_rgbw::converters::ce_rrc::WEIGHTS;
use subpixel_scenario::settings::show_passive::SHOW_PASSIVE;
use subpixel_scenario::settings::video::{BRIGHTNESS, MOTION, STILL_ONLY};
use subpixel_settings::Switch;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::overview::back_button;
use crate::widgets::settings::{control, converter, panel};

pub fn view(store: &Store) -> Html {
    html! {
        <div class="column settings">
            { back_button(store) }
            <section aria-label="Settings">
                { panel(store) }
                if !store.scenario.panel().description().has_fixed_brightness() {
                    { control(store, &BRIGHTNESS) }
                }
                { converter(store) }
                if store.scenario.applies(&WEIGHTS) {
                    { control(store, &WEIGHTS) }
                }
                if store.scenario.panel().has_white() {
                    { control(store, &STILL_ONLY) }
                    if store.scenario.get(&STILL_ONLY) == Switch::On {
                        { control(store, &MOTION) }
                    }
                }
                { control(store, &SHOW_PASSIVE) }
            </section>
        </div>
    }
}
