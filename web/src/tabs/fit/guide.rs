//! The guide: a field for each patch's reading, and the ways to show the patches.

use super::typing::{take_number, take_reading};

use subpixel_app::tabs::fit::{FitAction, FitView, Guide, MAX_STRIP_LEDS, Meter, PATCHES};
use subpixel_app::{Action, Notice, Topic};
use subpixel_codegen::arduino;
use subpixel_color::Codes;
use subpixel_color::quantize::round_u32;
use subpixel_rgbw::panel::Scale;
use subpixel_settings::{Named, short};
use yew::prelude::*;

use super::patches::Patches;
use crate::browser::save;
use crate::store::Store;
use crate::widgets::code::order_list;
use crate::widgets::controls::{Field, chip, segmented, variants};

/// Changes the typed readings, or how any are fitted, as one step of Undo.
pub fn edit<E: 'static>(
    store: &Store,
    change: impl Fn(&mut FitView, E) + Copy + 'static,
) -> Callback<E> {
    store.on(move |event| FitAction::EditReadings(Box::new(move |fit| change(fit, event))))
}

pub fn advice(store: &Store) -> &'static str {
    if store.tabs.fit.view.guide() == Guide::Screen {
        "Fix the brightness where you use it, switch off night light, and let the battery fill first. Put the meter where it feeds the whole device: black then holds all that the rest of it draws."
    } else {
        "Give the number of LEDs that are connected: all are lit, and the panel is for one of them. A short piece is safest, since 144 can draw over 5 A. Put the meter into the strip’s own supply, or the board counts as idle current."
    }
}

fn volts(store: &Store) -> Html {
    let own = store.clone();
    let commit = move |text: String| {
        _ = take_number(&own, &text, ("V", Scale::VOLTS), |fit, own| {
            fit.volts = own.unwrap_or(fit.volts);
        });
    };
    html! { <label><Field class="number" label="Volts" value={short(store.tabs.fit.view.volts)} {commit} />{ " V" }</label> }
}

pub fn view(store: &Store) -> Html {
    let fit = &store.tabs.fit.view;
    let row = |at: usize| {
        let ((name, levels), own) = (PATCHES[at], store.clone());
        let colour = Codes([0, 1, 2].map(|it| levels[it].saturating_add(levels[3])));
        let value = fit.typed.readings[at].map(|it| it.to_string()).unwrap_or_default();
        html! {
            <label key={at} title={format!("{levels:?}")}>
                { chip(colour) }<span>{ name }</span>
                <Field class="number" label={format!("{name}, {}", fit.typed.meter.choice().label)} {value} commit={move |text: String| _ = take_reading(&own, at, &text)} />
            </label>
        }
    };
    html! {
        <section class="card readings" aria-label="Your readings" data-testid="guide">
            { segmented("guide", "What you measure", variants(|it| it != Guide::Off), &fit.guide(), &edit(store, FitView::open)) }
            if fit.guide() == Guide::Screen {
                <Patches ..store.clone() />
            } else {
                { sketch(store) }
            }
            <div class="options">
                { "The meter shows" }
                { segmented("meter", "The meter shows", variants(|_| true), &fit.typed.meter, &edit(store, |fit, it| fit.typed.meter = it)) }
                if fit.guide() != Guide::Screen || [Meter::Milliamps, Meter::Amps].contains(&fit.typed.meter) {
                    { "at" }{ volts(store) }
                }
            </div>
            <div class="typed-readings">{ for fit.patches().into_iter().map(row) }</div>
            <div class="options">
                <button class="link" onclick={edit(store, |fit, _| fit.open(Guide::Off))}>{ "Close the guide" }</button>
                <button class="link" onclick={clear(store)}>{ "Clear the readings" }</button>
            </div>
        </section>
    }
}

fn clear(store: &Store) -> impl Fn(MouseEvent) + use<> {
    let store = store.clone();
    move |_| {
        store.send.emit(Action::from(FitAction::EditReadings(Box::new(|fit| {
            fit.typed.readings = Default::default();
        }))));
        store
            .send
            .emit(Action::Notify(Notice::remark(Topic::Undo, "Cleared the readings.".into())));
    }
}

fn sketch(store: &Store) -> Html {
    let (fit, own) = (store.tabs.fit.view, store.clone());
    let commit = move |text: String| {
        take_number(&own, &text, ("", 1.0..=MAX_STRIP_LEDS.into()), |fit, own| {
            fit.strip_leds = own.map_or(fit.strip_leds, round_u32);
        });
    };
    let onclick = move |_| {
        let all: Vec<_> = fit.patches().into_iter().map(|at| PATCHES[at]).collect();
        save("patches.ino", arduino::patches(&all, fit.strip_leds, fit.order));
    };
    html! {
        <div class="options">
            <label><Field class="number" label="LEDs on the strip" value={fit.strip_leds.to_string()} {commit} />{ " LEDs" }</label>
            { order_list(store, fit.guide() == Guide::RgbwStrip) }
            <button class="primary" {onclick}>{ "Save the sketch" }</button>
        </div>
    }
}
