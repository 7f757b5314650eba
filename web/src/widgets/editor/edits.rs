//! From what is typed to a changed panel.

use subpixel_app::{Action, Motion, Notice, Topic};
use subpixel_rgbw::panel::{Description, Origin};
use subpixel_settings::{comma_advice, short, typed_number};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::Field;

pub fn try_edit<E: 'static>(
    store: &Store,
    change: impl Fn(&mut Description, E) -> Result<(), String> + 'static,
) -> Callback<E> {
    let panel = store.scenario.panel().clone();
    store.on(move |event| {
        let mut description = panel.description().clone();
        match change(&mut description, event) {
            Ok(()) => Action::EditPanel(description.into(), Motion::Step),
            Err(cause) => refusal(&cause),
        }
    })
}

fn refusal(cause: &str) -> Action {
    Action::Notify(Notice::error(Topic::Panel, format!("Not changed: {cause}.")))
}

pub fn edit<E: 'static>(
    store: &Store,
    change: impl Fn(&mut Description, E) + 'static,
) -> Callback<E> {
    try_edit(store, move |description, event| {
        change(description, event);
        Ok(())
    })
}

pub fn parse(text: &str, name: &str) -> Result<f64, String> {
    let refusal = || format!("{name} must be a number, not “{text}”");
    typed_number(text).ok_or_else(|| comma_advice(text).unwrap_or_else(refusal))
}

/// The number under `key`, if the panel has it, and whether it is measured, declared or assumed.
pub fn number(store: &Store, key: &str, label: &str, fixed: bool) -> Html {
    let mut description = store.scenario.panel().description().clone();
    let origin = description.origin(key);
    let (typed, marked, name) = (key.to_owned(), key.to_owned(), label.to_lowercase());
    let commit = store.on(move |text: String| {
        parse(&text, &name)
            .map_or_else(|cause| refusal(&cause), |value| Action::EditNumber(typed.clone(), value))
    });
    let waiting = store.half_colour.as_ref().filter(|half| half.0 == key).map(|half| half.1);
    let next = match origin {
        Origin::Assumed => Origin::Measured,
        Origin::Measured => Origin::Declared,
        Origin::Declared => Origin::Assumed,
    };
    let (flip, origin) = (edit(store, move |panel, _| panel.mark(&marked, next)), origin.word());
    html! {
        <span class="sourced">
            if let Some(&mut value) = description.number_mut(key) {
                <Field class={classes!("number", waiting.map(|_| "refused"))} label={label.to_owned()}
                    value={short(waiting.unwrap_or(value))} {commit} disabled={fixed} />
            }
            <button class={classes!("badge", origin)} aria-label={format!("{label} is {origin}")} onclick={flip}>
                { origin }
            </button>
        </span>
    }
}
