//! From what is typed to a changed panel.

use subpixel_app::tabs::fit::{FitAction, PowerUnit};
use subpixel_app::{Action, Motion, Notice, Topic};
use subpixel_rgbw::panel::{Description, Origin};
use subpixel_settings::ValueError;
use subpixel_settings::{comma_advice, short, typed_number};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::Field;

pub fn try_edit<E: 'static>(
    store: &Store,
    change: impl Fn(&mut Description, E) -> Result<(), ValueError> + 'static,
) -> Callback<E> {
    let panel = store.fit().panel();
    store.on(move |event| {
        let mut description = panel.description().clone();
        match change(&mut description, event) {
            Ok(()) => Action::from(FitAction::EditPanel(description.into(), Motion::Step)),
            Err(cause) => refusal(&cause),
        }
    })
}

fn refusal(cause: &ValueError) -> Action {
    Action::Notify(Notice::not_changed(Topic::Panel, cause))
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

pub fn parse(text: &str, name: &str) -> Result<f64, ValueError> {
    let refusal = || ValueError::not_accepted(name, "a number", text);
    typed_number(text)
        .ok_or_else(|| comma_advice(text).map_or_else(refusal, ValueError::AmbiguousComma))
}

/// The number under `key`, if the panel has it, and whether it is measured, declared or assumed.
pub fn number(store: &Store, key: &str, label: &str, fixed: bool) -> Html {
    let mut description = store.fit().panel().description().clone();
    let origin = description.origin(key);
    let (typed, marked, name) = (key.to_owned(), key.to_owned(), label.to_lowercase());
    let size =
        if key.ends_with("_mw") && store.fit().unit() == PowerUnit::Watts { 1000.0 } else { 1.0 };
    let commit = store.on(move |text: String| {
        // A power may come with either unit, whichever is on show.
        let mut units = [("mw", 1.0), ("w", 1000.0)].into_iter().filter(|_| typed.ends_with("_mw"));
        let stated = units.find_map(|(unit, factor)| {
            Some((text.to_lowercase().trim().strip_suffix(unit)?.to_owned(), factor))
        });
        let (number, factor) = stated.unwrap_or((text, size));
        parse(number.trim(), &name).map_or_else(
            |cause| refusal(&cause),
            |value| Action::from(FitAction::EditNumber(typed.clone(), factor * value)),
        )
    });
    let waiting =
        store.tabs.fit.half_colour.as_ref().filter(|half| half.0 == key).map(|half| half.1);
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
                    value={short(waiting.unwrap_or(value) / size)} {commit} disabled={fixed} />
            }
            <button class={classes!("badge", origin)} aria-label={format!("{label} is {origin}")} onclick={flip}>
                { origin }
            </button>
        </span>
    }
}
