//! The way to CE-RRC as Can used it, and his own claims beside our figures.

use crate::widgets::figure::of_rgbw;
use subpixel_app::Action;
use subpixel_report::glossary::RGBW;
use subpixel_report::glossary::Unit;
use subpixel_report::quoted::{CAN_CRITERION, CAN_DRIVE_LEVELS};
use subpixel_rgbw::converters::ce_rrc::Weights;
use subpixel_scenario::settings::of_can_s_thesis;
use yew::prelude::*;

use crate::store::Store;

pub fn view(store: &Store) -> Html {
    let is_set = store.scenario.is_as_in_can_s_thesis();
    let saved = of_rgbw(store, &RGBW.drive_level_saving_percent).in_unit(Unit::Percent(0));
    let worst = of_rgbw(store, &RGBW.delta_uv_max);
    html! {
        <div class="thesis help" data-testid="thesis">
            <p>
                <button aria-pressed={is_set.to_string()} onclick={store.on(|_| Action::Change(of_can_s_thesis()))}>
                    { "As in the thesis" }
                </button>
                { " Chi Can's own panel, weights and tolerance, on code values." }
            </p>
            if is_set && !saved.is_missing() {
                <p>{ "By his estimate, this image saves " }<b>{ saved.text() }</b>{ " of its drive levels. " }{ CAN_DRIVE_LEVELS }</p>
            }
            if store.scenario.weights() == Weights::Published && !worst.is_missing() {
                <p>{ CAN_CRITERION }{ " The worst modelled shift here is " }<b>{ worst.text() }</b>{ "." }</p>
            }
        </div>
    }
}
