//! Asks what a panel's milliwatts are of, and passes the answer on.

use subpixel_app::tabs::fit::FitAction;
use subpixel_app::{Action, Notice, Topic};
use subpixel_color::quantize::round_u32;
use subpixel_course::marking::number;
use subpixel_rgbw::panel::{Description, Scale};
use subpixel_settings::ValueError;
use subpixel_settings::{Choice, short};
use yew::prelude::*;

use super::controls::{Field, segmented};
use super::overview::answer;
use crate::store::Store;

/// The action that stores an answer.
pub type Describe = fn(Scale) -> FitAction;

/// A number that may be left empty. `put` gets it if it is within its range.
fn field(
    store: &Store,
    (label, unit): (&'static str, &'static str),
    value: Option<f64>,
    range: std::ops::RangeInclusive<f64>,
    put: impl Fn(Option<f64>) -> FitAction + 'static,
) -> Html {
    let commit = store.on(move |text: String| {
        let within = |own: f64| ValueError::check_range(own, &range);
        let typed = (!text.trim().is_empty()).then(|| number(&text, unit).and_then(within));
        typed.transpose().map_or_else(
            |cause| Action::Notify(Notice::not_changed(Topic::Colour, cause)),
            |it| put(it).into(),
        )
    });
    html! { <label>{ label }<Field class="number" {label} value={value.map(short).unwrap_or_default()} {commit} />{ unit }</label> }
}

pub fn leds(store: &Store, scale: Scale, describe: Describe) -> Html {
    let put = move |own: Option<f64>| describe(Scale { leds: own.map(round_u32), ..scale });
    field(
        store,
        ("LEDs in the readings", ""),
        scale.leds.map(f64::from),
        1.0..=Scale::MOST_LEDS.into(),
        put,
    )
}

pub fn volts(store: &Store, scale: Scale, describe: Describe) -> Html {
    let put = move |volts| describe(Scale { volts, ..scale });
    field(store, ("Voltage", "V"), scale.volts, Scale::VOLTS, put)
}

/// Two answers, of which neither is chosen until someone chooses.
fn either(
    name: &'static str,
    label: &'static str,
    [no, yes]: [&'static str; 2],
    chosen: Option<bool>,
    pick: &Callback<Option<bool>>,
) -> Html {
    let options = [(false, "no", no), (true, "yes", yes)]
        .map(|(it, id, label)| (Some(it), Choice { id, label }));
    html! { <div>{ label }{ segmented(name, label, options, &chosen, pick) }</div> }
}

pub fn whole_device(store: &Store, scale: Scale, describe: Describe) -> Html {
    let pick = store.on(move |whole_device| describe(Scale { whole_device, ..scale }));
    either(
        "whole-device",
        "The meter fed",
        ["The display alone", "The whole device"],
        scale.whole_device,
        &pick,
    )
}

pub fn brightness(store: &Store, scale: Scale, describe: Describe) -> Html {
    let pick = store.on(move |brightness| describe(Scale { brightness, ..scale }));
    either(
        "read-at",
        "Its milliwatts are for",
        ["The brightness in use", "Full brightness"],
        scale.brightness,
        &pick,
    )
}

/// Stands in the place of a wall's answer.
pub fn ask_of_leds(store: &Store, panel: &Description) -> Html {
    let (scale, describe) = (panel.scale(), FitAction::DescribePanel);
    html! {
        <>
            { answer(
                format!("How many LEDs is “{}” of, and at what voltage?", panel.name).into(),
                "The supply is in proportion to both. Count the pixels that were lit for the readings. The panel keeps your answer.".into(),
            ) }
            <section class="card metered" data-testid="scale">{ leds(store, scale, describe) }{ volts(store, scale, describe) }</section>
        </>
    }
}

/// Stands in the place of a device's answer. `other` is the way to go on without this panel.
pub fn ask_of_device(store: &Store, panel: &Description, other: Callback<MouseEvent>) -> Html {
    let (scale, describe) = (panel.scale(), FitAction::DescribePanel);
    html! {
        <>
            { answer(
                format!("What did the meter feed when “{}” was read?", panel.name).into(),
                "Battery life depends on it: a whole device’s readings already hold all that it draws beside its display. The panel keeps your answer.".into(),
            ) }
            <section class="card metered" data-testid="scale">
                { whole_device(store, scale, describe) }
                { brightness(store, scale, describe) }
                <button class="link" onclick={other}>{ "Use the device’s own panel instead" }</button>
            </section>
        </>
    }
}
