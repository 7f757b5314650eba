//! Power by sub-pixel, with white off and on.

use subpixel_report::chart::stacked;
use subpixel_report::glossary::Unit;
use subpixel_report::sheets;
use subpixel_rgbw::PowerSplit;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::export::plot_buttons;
use crate::widgets::figure::Figure;
use crate::widgets::part::paint;

pub fn view(store: &Store) -> Html {
    let off = store.figures().map(|figures| figures.reference_power_split_mw);
    let on = store.figures().and_then(|figures| figures.power_split_mw);
    let widest = [off, on].iter().flatten().map(PowerSplit::total).fold(0.0, f64::max);
    let converter = store.scenario.converter().name;
    html! {
        <section class="card power" data-plot="power">
            <h2>{ "Where the power goes" }</h2>
            <div class="total">{ if store.scenario.panel().is_backlit() { "Plain RGB, with larger sub-pixels" } else { "White off" } }{ Figure::at(store, "rgbw.reference_power_mw").view() }</div>
            { bar(off, widest) }
            <div class="total">{ format!("{converter}, equal brightness") }{ Figure::at(store, "rgbw.power_mw").view() }</div>
            { bar(on, widest) }
            { plot_buttons(store, "power", Some((move |()| sheets::power(off, on)).into())) }
        </section>
    }
}

pub fn parts(split: &PowerSplit) -> [stacked::Part; 6] {
    [
        ("red", "R", split.red),
        ("green", "G", split.green),
        ("blue", "B", split.blue),
        ("white", "W", split.white),
        ("backlight", "Backlight", split.backlight),
        ("idle", "Idle", split.idle),
    ]
}

fn bar(split: Option<PowerSplit>, widest: f64) -> Html {
    paint(stacked::bar(
        split.as_ref().map(parts).as_slice().as_flattened(),
        widest,
        Unit::Milliwatts,
        48.0,
    ))
}
