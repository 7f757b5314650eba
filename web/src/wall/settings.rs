//! The left column of the LED wall tab.

use subpixel_led::study::Colour;
use subpixel_rgbw::setting::{Choice, Named, Value};
use subpixel_scenario::wall::{
    COLOUR, COLUMNS, CONTENT, CUT_SIZE, Content, DRIVER, GAMMA, LIMIT, ROWS,
};
use yew::prelude::*;

use super::cut::Cut;
use crate::controls::{Select, css, segmented};
use crate::settings::{backdrop, control, gallery, labelled, sides, sourced_number, usual};
use crate::state::Action;
use crate::store::Store;

pub fn view(store: &Store) -> Html {
    let content = store.scenario.values().choice::<Content>(&CONTENT);
    html! {
        <div class="column settings">
            { gallery::view(store) }
            <section aria-label="Settings">
                <div class="setting" data-label={CONTENT.label}>
                    <h2>{ CONTENT.label }</h2>
                    <Select label={CONTENT.label} value={content.choice().id} pick={store.set(&CONTENT)}>
                        { for Content::choices().into_iter().map(|it| html! { <option value={it.id}>{ it.label }</option> }) }
                    </Select>
                    if content == Content::Cut {
                        <Cut ..store.clone() />
                    }
                </div>
                if content == Content::Cut {
                    { control(store, &CUT_SIZE) }
                    { backdrop(store) }
                } else if content == Content::Solid {
                    { solid(store) }
                }
                { size(store) }
                { usual(store, &LIMIT, limits(store.scenario.wall().pixels())) }
                { control(store, &GAMMA) }
                <details id="driver">
                    <summary>{ "The driver" }</summary>
                    { for DRIVER.map(|setting| sourced_number(store, setting, "thesis")) }
                </details>
            </section>
        </div>
    }
}

/// Has the wall show one of the study's colours.
pub fn show(store: &Store, colour: Colour) -> Callback<MouseEvent> {
    store.on(move |_| {
        Action::Overlay(format!(
            "{}=solid&{}={}",
            CONTENT.name,
            COLOUR.name,
            Value::Colour(colour.levels())
        ))
    })
}

/// Limits that a wall of this many pixels meets.
fn limits(pixels: u32) -> &'static [&'static str] {
    match pixels {
        ..128 => &["0", "0.25", "0.5", "1"],
        128..600 => &["0", "1", "2", "4"],
        600..2500 => &["0", "5", "10", "15"],
        2500..9000 => &["0", "20", "40", "60"],
        _ => &["0", "60", "120", "200"],
    }
}

fn solid(store: &Store) -> Html {
    let swatch = |&colour: &Colour| {
        let (label, is_chosen) = (
            colour.choice().label,
            store.scenario.value(&COLOUR) == Value::Colour(colour.levels()),
        );
        html! {
            <button title={label} aria-label={label} aria-pressed={is_chosen.to_string()}
                style={format!("background:{}", css(colour.levels()))} onclick={show(store, colour)} />
        }
    };
    html! { <>{ control(store, &COLOUR) }<div class="swatches" role="group" aria-label="The study's colours">{ for Colour::ALL.iter().map(swatch) }</div></> }
}

fn size(store: &Store) -> Html {
    let [columns, rows] = store.scenario.wall().size;
    let squares =
        ["8", "16", "32", "64", "128"].map(|id| (id.to_owned(), Choice { id, label: id }));
    let square = if columns == rows { columns.to_string() } else { String::new() };
    let pick = store.on(|side: String| {
        Action::Overlay(format!("{}={side}&{}={side}", COLUMNS.name, ROWS.name))
    });
    let controls = html! {
        <>
            { segmented("wall-size", "Pixels along each side", squares, &square, &pick) }
            { sides(store, [&COLUMNS, &ROWS]) }
        </>
    };
    labelled(
        "Size of the wall",
        controls,
        "The prototype has 8×8 pixels, each of four LEDs.".into(),
    )
}
