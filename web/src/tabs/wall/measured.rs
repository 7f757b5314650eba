//! What was measured on the prototype, beside the model.

use std::rc::Rc;

use subpixel_formats::csv;
use subpixel_led::study::Colour;
use subpixel_led::wall::Wall;
use subpixel_report::glossary::Unit;
use subpixel_rgbw::saving_percent;
use subpixel_settings::{Named, short};
use yew::prelude::*;

use super::settings::show;
use crate::browser::save;
use crate::store::Store;
use crate::widgets::controls::chip;
use crate::widgets::memo::memo;
use crate::widgets::perception;
use crate::widgets::terms::href;

/// The measured currents of RGB and RGBW, and the modelled ones.
fn currents(colour: Colour) -> [[f64; 2]; 2] {
    let lit = Wall::PROTOTYPE.show(&vec![colour.levels(); Wall::PROTOTYPE.pixels() as usize]);
    [colour.amperes(), [lit.rgb.current_a, lit.rgbw.current_a]]
}

pub fn currents_card(store: &Store) -> Html {
    let show = show(store);
    memo((), move |()| currents_table(&show))
}

fn currents_table(show: &Callback<Colour>) -> Html {
    let cells = |[rgb, rgbw]: [f64; 2]| {
        html! { <><td>{ format!("{rgb:.2}") }</td><td>{ format!("{rgbw:.2}") }</td><td><b>{ Unit::Percent(0).show(saving_percent(rgbw, rgb)) }</b></td></> }
    };
    let row = |&colour: &Colour| {
        html! {
            <tr>
                <th scope="row">{ chip(colour.levels()) }<button class="link" onclick={show.reform(move |_| { gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0); colour })}>{ colour.choice().label }</button></th>
                { for currents(colour).map(cells) }
            </tr>
        }
    };
    let heads = ["RGB", "RGBW", "Saved"].repeat(2);
    html! {
        <section class="card" data-testid="measured">
            <h2>{ "The prototype's current, in amperes" }<small>{ "Click a colour to show it" }</small></h2>
            <div class="beside">
                <div class="scrolls" tabindex="0">
                    <table class="numbers">
                        <thead>
                            <tr><td /><th scope="colgroup" colspan="3">{ "Measured by Shlayan" }</th><th scope="colgroup" colspan="3">{ "Modelled, on assumed levels" }</th></tr>
                            <tr><td />{ for heads.into_iter().map(|it| html! { <th scope="col">{ it }</th> }) }</tr>
                        </thead>
                        <tbody>{ for Colour::ALL.iter().map(row) }</tbody>
                    </table>
                </div>
                <div class="notes help">
                    <p>{ "The model is calibrated on white alone, so the other colours need not agree with the measurements. Shlayan did not publish their levels, and we guessed them from the colours' names." }</p>
                    <p>{ "One measurement is puzzling: RGBW grey draws more current than RGBW white, although it gives less light. The model does not reproduce that." }</p>
                    <p><button class="link" aria-label="Save currents as CSV" onclick={|_| save("currents.csv", sheet())}>{ "Save CSV" }</button></p>
                </div>
            </div>
        </section>
    }
}

pub fn perception_card(store: &Store) -> Html {
    html! {
        <section class="card perception" data-testid="perception">
            <h2>{ "Could people tell?" }<small><a href={href(store, "tab=learn&learn=experiment")}>{ "Repeat it with a class" }</a></small></h2>
            { perception::view(store, &Rc::default()) }
        </section>
    }
}

fn sheet() -> String {
    let row = |&colour: &Colour| {
        let [[a, b], [c, d]] = currents(colour).map(|pair| pair.map(short));
        [colour.choice().id.into(), a, b, c, d]
    };
    csv(
        ["colour", "measured_rgb_a", "measured_rgbw_a", "modelled_rgb_a", "modelled_rgbw_a"],
        Colour::ALL.iter().map(row),
    )
}
