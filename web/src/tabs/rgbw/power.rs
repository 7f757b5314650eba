//! Power by sub-pixel, with white off and on.

use super::power_parts::{brightness, parts};
use crate::widgets::figure::{FigureView, of_rgbw};
use subpixel_report::chart::stacked;
use subpixel_report::glossary::RGBW;
use subpixel_report::glossary::Unit;
use subpixel_report::sheets;
use subpixel_rgbw::PowerSplit;
use yew::prelude::*;

use super::plain;
use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::export::plot_buttons;
use crate::widgets::part::paint;

pub fn view(store: &Store) -> Html {
    let off = store.rgbw().figures().map(|figures| figures.reference_power_split_mw);
    let on = store.rgbw().figures().and_then(|figures| figures.power_split_mw);
    let widest = [off, on].iter().flatten().map(PowerSplit::total).fold(0.0, f64::max);
    let converter = store.scenario.converter().name;
    let has_white = store.scenario.panel().has_white();
    let sheet = move |()| sheets::power(off, on.filter(|_| has_white));
    html! {
        <section class="card power" data-plot="power">
            <h2>{ "Where the power goes" }</h2>
            if has_white {
                <div class="total">{ if store.scenario.panel().is_backlit() { "Plain RGB, with larger sub-pixels" } else { "White off" } }{ of_rgbw(store, &RGBW.reference_power_mw).view() }</div>
                { bar(off, widest) }
                <div class="total">{ format!("{converter}, equal brightness") }{ of_rgbw(store, &RGBW.power_mw).view() }</div>
                { bar(on, widest) }
                { Some(brightness(store)).filter(|it| !it.is_empty()).map(|it| html! { <p class="help">{ it }</p> }) }
            } else {
                { split(store) }
            }
            { plot_buttons(store, "power", Some(sheet.into())) }
        </section>
    }
}

/// The bars of a panel with no white sub-pixel.
pub fn split(store: &Store) -> Html {
    deferred!(plain::split)(store)
}

fn bar(split: Option<PowerSplit>, widest: f64) -> Html {
    paint(stacked::bar(
        split.as_ref().map(parts).as_slice().as_flattened(),
        widest,
        Unit::Milliwatts,
        48.0,
    ))
}
