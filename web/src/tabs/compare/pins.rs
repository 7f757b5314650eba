//! Scenarios that were pinned, beside the present one.

use subpixel_app::Action;
use subpixel_report::pins::side_by_side;
use subpixel_scenario::Saved;
use yew::prelude::*;

use super::part::{fold, part};
use crate::browser::{pins, save};
use crate::store::Store;
use crate::widgets::controls::Field;
use crate::widgets::figure::counted;

#[component]
pub fn Pins(store: &Store) -> Html {
    let name = use_state(String::new);
    let pin = store.comparison().and_then(|it| it.decision.as_ref()).map(|_| {
        let name = name.clone();
        store.on(move |_| {
            let taken = pins::stored().into_iter().map(|pin| pin.name).collect();
            let pin = Action::Pin(name.trim().into(), taken);
            name.set(String::new());
            pin
        })
    });
    let table = part(store, |it, painter| {
        let table = painter.paint(side_by_side(it, &store.saved(), &store.pins)?);
        Some(html! { <div class="scrolls" tabindex="0">{ table }</div> })
    });
    let rename = {
        let name = name.clone();
        move |text| name.set(text)
    };
    let content = html! {
        <>
            <p class="help">{ "Pin the present settings, change them, and see both results side by side. Pins stay in this browser." }</p>
            <div class="options">
                <Field label="Name of the pin" placeholder="Name" value={(*name).clone()} commit={rename} />
                <button disabled={pin.is_none()} onclick={pin}>{ "Pin this scenario" }</button>
            </div>
            if !store.pins.is_empty() {
                { table }
                <div class="options">{ for store.pins.iter().map(|pin| buttons(store, pin)) }</div>
            }
        </>
    };
    let hint = match store.pins.len() {
        0 => "Keep a result to hold the next against".into(),
        count => counted(count, "pin") + " beside the present result",
    };
    fold("pins", "Pins", &hint, content)
}

fn buttons(store: &Store, pin: &Saved) -> Html {
    let button = |verb: &str, onclick: Callback<MouseEvent>| {
        html! { <button class="link" aria-label={format!("{verb} {}", pin.name)} {onclick}>{ verb }</button> }
    };
    let (loaded, saved, name) = (pin.clone(), pin.clone(), pin.name.clone());
    html! {
        <span class="pin">
            <b>{ &pin.name }</b>
            { button("Load", store.on(move |_| Action::Restore(loaded.clone().into()))) }
            { button("Save", (move |_| save(&format!("{}.json", saved.name), saved.write())).into()) }
            { button("Unpin", store.on(move |_| Action::Unpin(name.clone()))) }
        </span>
    }
}
