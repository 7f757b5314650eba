//! The figures that need no image: the dots, the cross-sections, the filters and the measured fields.

use subpixel_color::Codes;
use subpixel_color::figures::big_pixel::{Drive, absorbed_percent};
use subpixel_jobs::story::PURE_COLOURS;
use subpixel_report::figures::{layers, losses};
use subpixel_versus::evidence::C2_WATTS;
use yew::prelude::*;

use super::parts::{Drawn, bar, readout};
use crate::store::Store;
use crate::widgets::controls::chip;
use crate::widgets::part::paint;

fn drawn(body: Html, basis: &str) -> Drawn {
    Drawn { body, basis: basis.into(), is_fresh: true }
}

pub fn four_dots() -> Drawn {
    let pixel = |dots: &[&'static str], name: &str| {
        html! {
            <div>
                <div class="glowing" role="img" aria-label={dots.join(", ")}>{ for dots.iter().map(|&class| html! { <i {class} /> }) }</div>
                <span>{ name }</span>
            </div>
        }
    };
    let body = html! {
        <div class="story-columns">
            { pixel(&["red", "green", "blue"], "Most screens") }
            { pixel(&["red", "white", "blue", "green"], "A white-OLED television") }
        </div>
    };
    drawn(body, "")
}

pub fn layers() -> Drawn {
    let body = html! {
        <div class="story-columns">
            <div><strong>{ "A phone" }</strong>{ paint(layers::phone()) }</div>
            <div><strong>{ "A white-OLED television" }</strong>{ paint(layers::television()) }</div>
        </div>
    };
    drawn(body, "One pixel, cut through. Not to scale.")
}

pub fn losses(store: &Store) -> Drawn {
    let (drive, most) = (Drive::white(store.learn().story_view().white_share), Drive::white(0.0));
    let power = |name: &'static str, own: Drive, is_set| {
        bar(
            name,
            readout(store, true, format!("{:.0}\u{a0}mW", own.power_mw())),
            own.power_mw() / most.power_mw(),
            is_set,
        )
    };
    let body = html! {
        <>
            <div class="story-columns">
                for (at, name) in ["Red filter", "Green filter", "Blue filter", "No filter"].into_iter().enumerate() {
                    <div>
                        <strong>{ readout(store, true, format!("{:.0}%", 100.0 - absorbed_percent(at))) }<span>{ " gets out" }</span></strong>
                        { paint(losses::draw(at, drive.0[at])) }
                        <span>{ name }</span>
                    </div>
                }
            </div>
            <div>
                { power("White through the filters", most, false) }
                { power("As it is set now", drive, true) }
                { power("White from the fourth dot", Drive::white(100.0), false) }
            </div>
        </>
    };
    drawn(body, "Modelled, with assumed spectra and milliwatts.")
}

pub fn fields() -> Drawn {
    let mut readings = C2_WATTS;
    readings.sort_by(|a, b| b.1.total_cmp(&a.1));
    let field = |(codes, watts): ([u8; 3], f64)| {
        let name = PURE_COLOURS.iter().find(|it| it.1.0 == codes).map_or("Black", |it| it.0);
        bar(
            html! { <>{ chip(Codes(codes)) }{ name }</> },
            format!("{watts:.0}\u{a0}W"),
            watts / readings[0].1,
            name == "White",
        )
    };
    drawn(
        html! { <div>{ for readings.map(field) }</div> },
        "The whole set, measured at the wall by Greening of Streaming.",
    )
}
