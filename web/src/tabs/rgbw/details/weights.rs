//! CE-RRC's table as a grid to edit.

use std::rc::Rc;
use subpixel_app::tabs::rgbw::RgbwAction;
use subpixel_app::{Action, Notice, Topic};
use subpixel_jobs::maps::cil_groups;

use subpixel_jobs::CountGroups;
use subpixel_jobs::FileKind;
use subpixel_report::glossary::Unit;
use subpixel_rgbw::cil::{Group, WeightTable};
use yew::prelude::*;

use crate::browser::{load, save};
use crate::store::Store;
use crate::widgets::controls::{Field, checkbox, chip, file_button};
use crate::widgets::figure::WAITING;

pub fn view(store: &Store) -> Html {
    html! { <Grid ..store.clone() /> }
}

/// The groups on one page of a large table.
const PAGE: usize = 60;

#[component]
fn Grid(store: &Store) -> Html {
    let (page, by_share) = (use_state(|| 0_usize), use_state(|| false));
    let Some((_, (answered, shares))) = store.answers.latest::<CountGroups>() else {
        return Html::default();
    };
    // An edited table is known at once, so the field being edited keeps its place.
    let edited = store.scenario.edited_weights().filter(|own| own.shape() == answered.shape());
    let is_current = store.answers.current::<CountGroups>().is_some();
    if edited.is_none() && !is_current {
        return Html::default();
    }
    let table = edited.map_or(answered.clone(), |own| Rc::new(own.clone()));
    let shape = table.shape();
    let share = |group: Group| shares[shape.slot(group)];
    let mut groups: Vec<Group> = shape.groups().collect();
    if *by_share {
        groups.sort_by(|&a, &b| share(b).total_cmp(&share(a)));
    }
    let pages = groups.len().div_ceil(PAGE);
    let shown = (*page).min(pages - 1);
    let largest = shares.iter().copied().fold(0.0, f64::max);
    let cell = |&group: &Group| {
        let percent =
            if is_current { Unit::Percent(1).show(Some(share(group))) } else { WAITING.into() };
        html! {
            <div key={group.to_string()} style={format!("--share:{}%", 100.0 * share(group) / largest)}>
                <b>{ chip(cil_groups::colour(shape, group)) }{ group.to_string() }</b>
                <Field label={format!("Weight of {group}")} value={table.get(group).to_string()}
                    commit={edit(store, &table, group)} />
                <small>{ percent }{ " of the image" }</small>
            </div>
        }
    };
    let turn = |to: usize| {
        let page = page.clone();
        move |_| page.set(to)
    };
    let (sorted, saved, send) = (by_share.clone(), table.clone(), store.send.clone());
    html! {
        <>
            <p class="help">
                { "Each code falls in a band, from A (darkest) up, and a colour's three bands name \
                   its group. The weight is the share of its grey part that moves to white, from 0 \
                   to 255. Change one, and the table becomes yours and travels in the link. The \
                   swatches are the colours of the CIL groups map." }
            </p>
            <div class="options">
                { checkbox("Commonest first".into(), *by_share, (move |_| sorted.set(!*sorted)).into()) }
                if pages > 1 {
                    <button disabled={shown == 0} onclick={turn(shown.saturating_sub(1))}>{ "Previous" }</button>
                    <span>{ format!("Page {} of {pages}", shown + 1) }</span>
                    <button disabled={shown + 1 == pages} onclick={turn(shown + 1)}>{ "Next" }</button>
                }
                <button onclick={move |_| save("weights.csv", subpixel_formats::weights::write(&saved))}>{ "Save table" }</button>
                { file_button("Load table", ".csv,.tsv,.txt", &(move |file| send.emit(load([(FileKind::Weights, file)]))).into()) }
            </div>
            <div class="weights">{ for groups.iter().skip(shown * PAGE).take(PAGE).map(cell) }</div>
        </>
    }
}

fn edit(store: &Store, table: &Rc<WeightTable>, group: Group) -> Callback<String> {
    let table = table.clone();
    store.on(move |text: String| {
        let Ok(weight) = text.trim().parse() else {
            let text = format!("Not changed: the weight of {group} must be a whole number from 0 to 255, not “{text}”.");
            return Action::Notify(Notice::error(Topic::Settings, text));
        };
        let mut table = WeightTable::clone(&table);
        table.set(group, weight);
        Action::from(RgbwAction::EditWeights(table))
    })
}
