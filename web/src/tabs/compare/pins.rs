//! Scenarios that were pinned, beside the present one.

use subpixel_jobs::compare::Step;
use subpixel_report::glossary::converter_in_words;
use subpixel_report::pins::side_by_side;
use subpixel_scenario::settings::compare::{Subject, USE};
use subpixel_scenario::{Saved, Scenario};
use subpixel_settings::Named;
use yew::prelude::*;

use super::part::part;
use crate::browser::{pins, save};
use crate::state::{Action, Notice, Topic};
use crate::store::Store;
use crate::widgets::controls::Field;

#[component]
pub fn Pins(store: &Store) -> Html {
    let name = use_state(String::new);
    let present = store.comparison().and_then(|it| it.decision.as_ref());
    let present =
        present.map(|it| it.settings.applied_to(&store.scenario).with(&[USE.to(Subject::Chosen)]));
    let pin = present.map(|scenario| {
        let (store, name) = (store.clone(), name.clone());
        Callback::from(move |_| {
            pin(&store, name.trim(), scenario.clone());
            name.set(String::new());
        })
    });
    let table = part(store, |it, painter| {
        let decided = it.decision.as_ref().filter(|_| it.pins.len() == store.pins.len())?;
        let now = Step {
            value: String::new(),
            label: "Now".into(),
            is_present: true,
            outcome: decided.overall.clone(),
        };
        let pinned =
            it.pins.iter().zip(store.pins.iter()).enumerate().map(|(index, (step, pin))| {
                (
                    format!("pins.{index}.outcome"),
                    step.clone(),
                    pin.scenario.clone(),
                    converter_in_words(&pin.scenario),
                )
            });
        let now = ("decision.overall".into(), now, store.scenario.clone(), decided.label.clone());
        let table =
            painter.paint(side_by_side(&[now].into_iter().chain(pinned).collect::<Vec<_>>()));
        Some(html! { <div class="scrolls" tabindex="0">{ table }</div> })
    });
    let rename = {
        let name = name.clone();
        move |text| name.set(text)
    };
    html! {
        <section class="card pins" data-testid="pins">
            <h2>{ "Pin and compare" }<small>{ "A pin keeps settings and screen times in this browser, and is worked out on the open images" }</small></h2>
            <div class="options">
                <Field label="Name of the pin" placeholder="Name" value={(*name).clone()} commit={rename} />
                <button disabled={pin.is_none()} onclick={pin}>{ "Pin this scenario" }</button>
            </div>
            if !store.pins.is_empty() {
                { table }
                <div class="options">{ for store.pins.iter().map(|pin| buttons(store, pin)) }</div>
            }
        </section>
    }
}

/// A name that is taken gets a number.
fn pin(store: &Store, name: &str, scenario: Scenario) {
    let (device, converter) = (scenario.device().choice().label, scenario.converter().name);
    let stem = if name.is_empty() { format!("{device}, {converter}") } else { name.into() };
    let taken = [store.pins.to_vec(), pins::stored().to_vec()].concat();
    let mut names =
        (1..=taken.len() + 1).map(|n| if n == 1 { stem.clone() } else { format!("{stem} {n}") });
    let name = names.find(|name| taken.iter().all(|pin| pin.name != *name)).unwrap_or_default();
    let pin = Saved { name, scenario, images: store.set.entries() };
    if !pins::keep(&pin) {
        let text = "The browser's storage is full or switched off, so this pin lasts only until you \
                    leave. Save it as a file to keep it.";
        store.send.emit(Action::Notify(Notice::error(Topic::Settings, text.into())));
    }
    store.send.emit(Action::Pins(store.pins.iter().cloned().chain([pin]).collect()));
}

fn buttons(store: &Store, pin: &Saved) -> Html {
    let button = |verb: &str, onclick: Callback<MouseEvent>| {
        html! { <button class="link" aria-label={format!("{verb} {}", pin.name)} {onclick}>{ verb }</button> }
    };
    let (loaded, saved, name, all) =
        (pin.clone(), pin.clone(), pin.name.clone(), store.pins.clone());
    let unpin = store.on(move |_| {
        pins::forget(&name);
        Action::Pins(all.iter().filter(|pin| pin.name != name).cloned().collect())
    });
    html! {
        <span class="pin">
            <b>{ &pin.name }</b>
            { button("Load", store.on(move |_| Action::Restore(loaded.clone().into()))) }
            { button("Save", (move |_| save(&format!("{}.json", saved.name), saved.write())).into()) }
            { button("Unpin", unpin) }
        </span>
    }
}
