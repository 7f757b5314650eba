//! Every figure, with its method and what it assumes.

use subpixel_scenario::glossary::{PMOLED_ASSUMPTIONS, rgbw_assumptions};
use yew::prelude::*;

use crate::figure::Figure;
use crate::state::State;

/// These carry their `data-figure` on the first screen, and a path names one element.
const ON_FIRST_SCREEN: [&str; 8] = [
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
            <h3>{ "The RGBW panel" }</h3>
            <p class="help">{ rgbw_assumptions(&state.scenario) }{ " All figures are over every pixel." }</p>
            { table(Figure::all_rgbw(state)) }
            <h3 id="passive-figures">{ "The passive OLED" }</h3>
            <p class="help">{ PMOLED_ASSUMPTIONS }</p>
            { table(Figure::all_pmoled(state)) }
        </>
    }
}

fn table(figures: impl Iterator<Item = Figure>) -> Html {
    let value = |figure: &Figure| {
        if ON_FIRST_SCREEN.contains(&&*figure.path()) {
            figure.text().into()
        } else {
            figure.view()
        }
    };
    html! {
        <table class="figures">
            <tbody>
                for figure in figures {
                    <tr>
                        <th scope="row">{ figure.label }</th>
                        <td>{ value(&figure) }</td>
                        <td class="help">{ figure.method }</td>
                    </tr>
                }
            </tbody>
        </table>
    }
}
