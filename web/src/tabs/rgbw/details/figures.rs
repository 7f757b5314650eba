//! Every figure, with its method and what it assumes.

use crate::widgets::figure::of_rgbw;
use subpixel_app::State;
use subpixel_report::glossary::rgbw_assumptions;
use yew::prelude::*;

use crate::widgets::figure_table::{passive, table};

/// These carry their `data-figure` higher up, and a path names one element.
const SHOWN_ABOVE: [&str; 9] = [
    "rgbw.delta_e2000_p95",
    "rgbw.saving_percent",
    "rgbw.within_tolerance_percent",
    "rgbw.lit_percent",
    "rgbw.power_mw",
    "rgbw.reference_power_mw",
    "pmoled.saving_percent",
    "pmoled.conventional_mw",
    "pmoled.sqc_mw",
];

pub fn view(state: &State) -> Html {
    html! {
        <>
            <h3>{ if state.scenario.panel().has_white() { "The RGBW panel" } else { "The RGB panel" } }</h3>
            <p class="help">{ rgbw_assumptions(&state.scenario) }{ " All figures are over every pixel. Each is marked with the weakest kind of number that it rests on: measured, declared by the maker, or assumed." }</p>
            { table(subpixel_report::glossary::figures_of(state.scenario.panel()).map(|it| of_rgbw(state, it)), &SHOWN_ABOVE, Some(state.scenario.panel())) }
            { passive(state, &SHOWN_ABOVE) }
        </>
    }
}
