//! The list that chooses a panel. Each such list has the presets and all of the user's own.

use subpixel_app::work::{Content, Item};
use subpixel_app::your_work::WorkAction;
use subpixel_app::{Action, Motion, View};
use subpixel_rgbw::panel::PRESETS;
use subpixel_scenario::Slot;
use subpixel_scenario::settings::EDITED;
use subpixel_scenario::settings::what_if::AS_SOLD;
use subpixel_settings::Change;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::Select;

/// The value of one of the user's is this, and its item's id.
const OWN: &str = "own:";

/// The value that opens the list of work, until which an earlier visit's panels are not named.
const OTHERS: &str = "your-work";

pub fn view(store: &Store, slot: Slot) -> Html {
    labelled(store, slot, slot.setting().label)
}

pub fn labelled(store: &Store, slot: Slot, label: &'static str) -> Html {
    let pick = store.on(move |id: String| {
        pick_own(&id, slot, Vec::new()).unwrap_or(Action::Set(slot.setting(), id, Motion::Step))
    });
    html! {
        <Select {label} value={value(store, slot)} {pick}>
            { (slot == Slot::WhatIf).then(|| html! { <option value={AS_SOLD}>{ "The device’s own" }</option> }) }
            for preset in PRESETS {
                <option value={preset.id}>{ preset.name }</option>
            }
            { own_options(store, slot) }
        </Select>
    }
}

pub fn value(store: &Store, slot: Slot) -> String {
    let item = store.scenario.own_panel_in(slot).and_then(|it| store.work.item_of_panel(it));
    item.map_or_else(|| store.scenario.get(slot.setting()).into(), |it| format!("{OWN}{}", it.id))
}

/// The panel in use may be none of the list's: an earlier version that Back has brought, or one that was deleted.
pub fn own_options(store: &Store, slot: Slot) -> Html {
    let (work, chosen) = (&store.work, store.scenario.own_panel_in(slot));
    let in_use = chosen.and_then(|it| work.item_of_panel(it));
    let is_panel = |it: &Item| matches!(it.content, Content::Panel(..));
    let (named, hidden): (Vec<_>, Vec<_>) = work
        .items()
        .iter()
        .filter(|it| is_panel(it))
        .partition(|it| work.is_visible(it) || in_use.is_some_and(|own| own.id == it.id));
    html! {
        <>
            { for named.into_iter().map(|it| html! { <option value={format!("{OWN}{}", it.id)}>{ format!("Yours: {}", work.label(it)) }</option> }) }
            { chosen.filter(|_| in_use.is_none()).map(|it| html! { <option value={EDITED}>{ format!("Only in this tab: {}", it.description().name) }</option> }) }
            { (!hidden.is_empty()).then(|| html! { <option value={OTHERS}>{ "From Your work…" }</option> }) }
        </>
    }
}

/// The action for one of those options, with these other settings; `None` for any other.
pub fn pick_own(id: &str, slot: Slot, changes: Vec<Change>) -> Option<Action> {
    let own = id.strip_prefix(OWN).map(|it| WorkAction::UsePanel(it.into(), slot, changes));
    own.or((id == OTHERS).then_some(WorkAction::ShowList(true))).map(Into::into)
}

/// Opens the panel's screen over the tab, or closes it.
pub fn edit_button(store: &Store, slot: Slot, label: String) -> Html {
    let is_open = store.view.editor == Some(slot);
    let onclick = store.on_view(move |view: &mut View, _| view.editor = (!is_open).then_some(slot));
    html! { <button class="link" aria-expanded={is_open.to_string()} aria-label={label} {onclick}>{ "Edit or measure" }</button> }
}
