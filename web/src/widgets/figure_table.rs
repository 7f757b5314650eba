//! Figures in a table, each with its method.

use crate::widgets::figure::{FigureView, of_pmoled};
use subpixel_app::State;
use subpixel_report::glossary::PMOLED;
use subpixel_report::glossary::pmoled_assumptions;
use subpixel_report::panel_words::origin_of;
use subpixel_report::quoted::CODREA_SAVINGS;
use subpixel_rgbw::panel::Panel;
use yew::prelude::*;

use crate::widgets::figure::Figure;

/// Those that are shown `elsewhere` on the page carry no `data-figure` here.
pub fn passive(state: &State, elsewhere: &'static [&'static str]) -> Html {
    html! {
        <>
            <h3 id="passive-figures">{ "The passive OLED" }</h3>
            <p class="help">
                { pmoled_assumptions(&state.scenario) }
                { " A column is a capacitor across a diode with a series resistor. Two frames run, and the second is \
                   reported. The drop along the traces and the driver's own logic are left out. " }
                { CODREA_SAVINGS }
            </p>
            { table(PMOLED.all().into_iter().map(|it| of_pmoled(state, it)), elsewhere, None) }
        </>
    }
}

/// Not a `memo`: Yew may put off drawing one, and old figures would then stand beside new settings.
/// With a `panel`, each figure is marked with the weakest origin that it rests on there.
pub fn table(
    figures: impl Iterator<Item = Figure>,
    elsewhere: &[&str],
    panel: Option<&Panel>,
) -> Html {
    let origin = |figure: &Figure| {
        let word = origin_of(figure.basis, panel?).word();
        Some(html! { <><span class={classes!("badge", word)}>{ word }</span>{ " " }</> })
    };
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
                        <td class="help">{ origin(&figure) }{ figure.method }</td>
                    </tr>
                }
            </tbody>
        </table>
    }
}
