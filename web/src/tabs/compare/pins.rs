//! Scenarios that were pinned, beside the present one.

use subpixel_app::tabs::compare::CompareAction;
use subpixel_app::your_work::WorkAction;
use subpixel_report::pins::side_by_side;
use subpixel_scenario::Saved;
use yew::prelude::*;

use super::part::{fold, part};
use crate::store::Store;
use crate::widgets::controls::Field;
use crate::widgets::figure::counted;

#[component]
pub fn Pins(store: &Store) -> Html {
    let name = use_state(String::new);
    let pin = store.compare().comparison().and_then(|it| it.decision.as_ref()).map(|_| {
        let name = name.clone();
        store.on(move |_| {
            let pin = CompareAction::Pin(name.trim().into());
            name.set(String::new());
            pin
        })
    });
    let (ids, pins): (Vec<_>, Vec<_>) = store.compare().pins().into_iter().unzip();
    let table = part(store, |it, painter| {
        let table = painter.paint(side_by_side(it, &store.compare().saved(), &pins)?);
        Some(html! { <div class="scrolls" tabindex="0">{ table }</div> })
    });
    let rename = {
        let name = name.clone();
        move |text| name.set(text)
    };
    let content = html! {
        <>
            <p class="help">{ "Pin the present settings, change them, and see both results side by side. Pins are kept under Your work." }</p>
            <div class="options">
                <Field label="Name of the pin" placeholder="Name" value={(*name).clone()} commit={rename} />
                <button disabled={pin.is_none()} onclick={pin}>{ "Pin this scenario" }</button>
            </div>
            if !pins.is_empty() {
                { table }
                <div class="options">{ for ids.iter().zip(&pins).map(|(id, pin)| buttons(store, id, pin)) }</div>
            }
        </>
    };
    let hint = match pins.len() {
        0 => "Keep a result to hold the next against".into(),
        count => counted(count, "pin") + " beside the present result",
    };
    fold("pins", "Pins", &hint, content)
}

fn buttons(store: &Store, id: &str, pin: &Saved) -> Html {
    let button = |verb: &str, action: fn(String) -> WorkAction| {
        let id = id.to_owned();
        html! { <button class="link" aria-label={format!("{verb} {}", pin.name)} onclick={store.on(move |_| action(id.clone()))}>{ verb }</button> }
    };
    html! {
        <span class="pin">
            <b>{ &pin.name }</b>
            { button("Load", WorkAction::Open) }{ button("Save", WorkAction::Save) }{ button("Unpin", WorkAction::Delete) }
        </span>
    }
}
