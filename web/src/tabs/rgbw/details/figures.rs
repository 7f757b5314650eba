//! Every figure, with its method and what it assumes.

use subpixel_app::State;
use subpixel_report::glossary::{pmoled_assumptions, rgbw_assumptions};
use yew::prelude::*;

use crate::widgets::descriptor::DetailDescriptor;
use crate::widgets::figure::Figure;

pub static DETAIL: DetailDescriptor =
    DetailDescriptor { jobs: |_| Vec::new(), view: |store| view(store) };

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
            { table(Figure::all_rgbw(state), &ON_FIRST_SCREEN) }
            { passive(state, &ON_FIRST_SCREEN) }
        </>
    }
}

/// Those that are shown `elsewhere` on the page carry no `data-figure` here.
pub fn passive(state: &State, elsewhere: &[&str]) -> Html {
    html! {
        <>
            <h3 id="passive-figures">{ "The passive OLED" }</h3>
            <p class="help">
                { pmoled_assumptions(&state.scenario) }
                { " A column is a capacitor across a diode with a series resistor. Two frames run, and the second is \
                   reported. The drop along the traces and the driver's own logic are left out." }
            </p>
            { table(Figure::all_pmoled(state), elsewhere) }
        </>
    }
}

fn table(figures: impl Iterator<Item = Figure>, elsewhere: &[&str]) -> Html {
    let value = |figure: &Figure| {
        if elsewhere.contains(&&*figure.path()) { figure.text().into() } else { figure.view() }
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
