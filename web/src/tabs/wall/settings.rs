//! The LED wall tab's column of settings.

use subpixel_app::Action;
use subpixel_led::study::Colour;
use subpixel_report::panel_words;
use subpixel_rgbw::driver::MANAGE;
use subpixel_scenario::settings::CONVERTER;
use subpixel_scenario::settings::wall::{
    COLOUR, COLUMNS, CONTENT, CUT_SIZE, Content, DRIVER, GAMMA, LEDS, LIMIT, ROWS, VOLTS,
};
use subpixel_settings::{Choice, Named};
use yew::prelude::*;

use super::cut::Cut;
use super::supply;
use crate::store::Store;
use crate::widgets::controls::{Select, css, segmented};
use crate::widgets::overview::back_button;
use crate::widgets::settings::{
    backdrop, control, converter_options, gallery, labelled, sides, sourced_number, usual,
};

pub fn view(store: &Store) -> Html {
    let (content, has_panel) = (store.scenario.get(&CONTENT), store.scenario.wall_has_panel());
    html! {
        <div class="column settings">
            { back_button(store) }
            if !store.is_overview() {
                { gallery::view(store) }
            }
            <section aria-label="Settings">
                { labelled(LEDS.label, supply::leds_list(store), if has_panel { panel_words::origins(&store.scenario) } else { "It has its own rule and its own driver.".into() }.into()) }
                if let Some(list) = converter_list(store) {
                    { labelled(CONVERTER.label, list, store.scenario.converter().summary.into()) }
                    { control(store, &MANAGE) }
                }
                { usual(store, &VOLTS, &["3.3", "5", "12", "24"]) }
                <div class="setting" data-label={CONTENT.label}>
                    <h2>{ CONTENT.label }</h2>
                    { content_list(store) }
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
                { store.scenario.wall_takes_gamma_table().then(|| control(store, &GAMMA)) }
                if !has_panel {
                    <details id="driver">
                        <summary>{ "The driver" }</summary>
                        { for DRIVER.map(|setting| sourced_number(store, setting, "Shlayan")) }
                    </details>
                }
            </section>
        </div>
    }
}

/// The prototype has its own rule, and a panel without a white LED needs none.
pub fn converter_list(store: &Store) -> Option<Html> {
    let scenario = &store.scenario;
    (scenario.wall_has_panel() && scenario.panel().has_white()).then(|| html! {
        <Select label={CONVERTER.label} value={scenario.converter().id} pick={store.set(&CONVERTER)}>{ converter_options(scenario) }</Select>
    })
}

pub fn content_list(store: &Store) -> Html {
    html! {
        <Select label={CONTENT.label} value={store.scenario.get(&CONTENT).choice().id} pick={store.set(&CONTENT)}>
            { for Content::choices().into_iter().map(|it| html! { <option value={it.id}>{ it.label }</option> }) }
        </Select>
    }
}

/// Has the wall show one of the study's colours.
pub fn show(store: &Store) -> Callback<Colour> {
    store.on(|colour: Colour| {
        Action::Change(vec![CONTENT.to(Content::Solid), COLOUR.to(colour.levels())])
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
        let (label, is_chosen) =
            (colour.choice().label, store.scenario.get(&COLOUR) == colour.levels());
        html! {
            <button title={label} aria-label={label} aria-pressed={is_chosen.to_string()}
                style={format!("background:{}", css(colour.levels()))} onclick={show(store).reform(move |_| colour)} />
        }
    };
    html! { <>{ control(store, &COLOUR) }<div class="swatches" role="group" aria-label="The study's colours">{ for Colour::ALL.iter().map(swatch) }</div></> }
}

fn size(store: &Store) -> Html {
    let [columns, rows] = store.scenario.wall().size;
    let squares = [(8, "8"), (16, "16"), (32, "32"), (64, "64"), (128, "128")]
        .map(|(side, id)| (side, Choice { id, label: id }));
    let square = if columns == rows { columns } else { 0 };
    let pick =
        store.on(|side: u32| Action::Change(vec![COLUMNS.to(side.into()), ROWS.to(side.into())]));
    let controls = html! {
        <>
            { segmented("wall-size", "Pixels along each side", squares, &square, &pick) }
            { sides(store, [&COLUMNS, &ROWS]) }
        </>
    };
    labelled(
        "Size of the wall",
        controls,
        "Choose a square, or type any shape of up to 16,384 pixels. A strip has one row. Shlayan's prototype has 8×8.".into(),
    )
}
