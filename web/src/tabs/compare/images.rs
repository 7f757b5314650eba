//! The set: each image's group, screen time and figures, then each group's and the whole set's.

use subpixel_app::tabs::compare::CompareAction;
use subpixel_app::{Action, Member, Notice, Topic};
use subpixel_formats::set::{Content, Entry, parse_share};
use subpixel_jobs::compare::{Decision, Summary, Verdict};
use subpixel_report::glossary::Unit;
use subpixel_report::{decision, verdict};
use subpixel_settings::ValueError;
use subpixel_settings::{Named, short};
use yew::prelude::*;

use super::part::fold;
use crate::store::Store;
use crate::widgets::controls::{Field, Select};
use crate::widgets::figure::WAITING;
use crate::widgets::part::paint;
use crate::widgets::picture::Canvas;

const HEADINGS: [&str; 9] = [
    "Image",
    "Group",
    "Screen time",
    "Share",
    "White off",
    "RGBW",
    "Saves",
    "Within tolerance",
    "Colour shift",
];

pub fn view(store: &Store) -> Html {
    let decided = store.compare().comparison().and_then(|it| it.decision.as_ref());
    let members = store.set.members.iter().enumerate();
    let totals = decided.into_iter().flat_map(decision::columns).map(|(path, column)| {
        let name = decision::title(column);
        html! {
            <tr class="total">
                <th scope="row" colspan="3">{ name }</th>
                { cells(Some((path, column.share_percent, column.figures))) }
                <td colspan="2" />
            </tr>
        }
    });
    let content = html! {
        <>
            if store.set.members.is_empty() {
                <p>{ "Drop screenshots or photographs anywhere, or click some samples." }</p>
            } else {
                <p class="help">{ "Check the group that each image was given, and enter its screen time in any unit, such as minutes a day." }</p>
                <div class="list">
                    <table class="numbers set">
                        <thead><tr>for heading in HEADINGS { <th scope="col">{ heading }</th> }<td /></tr></thead>
                        <tbody>{ for members.map(|(index, member)| row(store, index, member, decided)) }</tbody>
                        <tbody>{ for totals }</tbody>
                    </table>
                </div>
                if !store.set.has_screen_time() {
                    <p role="alert">{ "Give at least one image a screen time above 0." }</p>
                }
            }
        </>
    };
    fold("set", "Your images", "Their screen times, groups and figures", content)
}

fn row(store: &Store, index: usize, member: &Member, decided: Option<&Decision>) -> Html {
    let name = &member.entry.name;
    let edit = |change: fn(Entry, String) -> Result<Entry, ValueError>| {
        let (source, entry) = (member.source.clone(), member.entry.clone());
        store.on(move |text| match change(entry.clone(), text) {
            Ok(entry) => Action::from(CompareAction::EditMember(source.clone(), entry)),
            Err(cause) => Action::Notify(Notice::not_changed(Topic::Settings, cause)),
        })
    };
    let group = edit(|entry, id| Ok(Entry { group: Content::from_id(&id), ..entry }));
    let share = edit(|entry, text| Ok(Entry { share: parse_share(&text)?, ..entry }));
    let (source, settings) = (member.source.clone(), decided.map(|it| it.settings.clone()));
    let open = store.on(move |_| {
        Action::from(CompareAction::Inspect(
            settings.clone().unwrap_or_default(),
            Some(source.clone()),
        ))
    });
    let source = member.source.clone();
    let figures = decided.and_then(|it| it.images.get(index));
    let notes = member.info.as_ref().map(|info| info.notes.join(" "));
    html! {
        <tr>
            <th scope="row">
                <div class="member">
                    <span>{ member.info.as_ref().map(|info| html! { <Canvas raster={info.thumbnail.clone()} /> }) }</span>
                    <div><button class="link" onclick={open}>{ name }</button><small>{ notes }</small></div>
                </div>
            </th>
            <td>
                <Select label={format!("Group of {name}")} value={member.group().map_or("", |it| it.choice().id)} pick={group}>
                    for group in Content::choices() {
                        <option value={group.id}>{ group.label }</option>
                    }
                </Select>
            </td>
            <td><Field class="number" label={format!("Screen time of {name}")} value={short(member.entry.share)} commit={share} /></td>
            { cells(figures.map(|it| (format!("decision.images.{index}"), it.share_percent, it.figures))) }
            <td>{ figures.map_or(WAITING.into(), |it| shift(it.verdict)) }</td>
            <td>
                <button class="remove" aria-label={format!("Remove {name}")} title="Take it out of the set"
                    onclick={store.on(move |_| CompareAction::ToggleMember(source.clone()))}>{ "×" }</button>
            </td>
        </tr>
    }
}

fn shift(judged: Option<Verdict>) -> Html {
    let Some(Verdict { delta_e2000_p95, shift }) = judged else { return "none".into() };
    let title = format!("19 of 20 pixels differ by a CIEDE2000 of {delta_e2000_p95:.1} or less");
    html! { <span {title}>{ paint(verdict::badge(shift)) }</span> }
}

/// From a JSON path, the share of screen time and the figures.
fn cells(known: Option<(String, f64, Summary)>) -> Html {
    let Some((path, share, figures)) = known else {
        return html! { for _ in 0..5 { <td>{ WAITING }</td> } };
    };
    let cells = [
        ("share_percent", Some(share), Unit::Percent(0)),
        ("figures.reference_power_mw", Some(figures.reference_power_mw), Unit::Milliwatts),
        ("figures.power_mw", Some(figures.power_mw), Unit::Milliwatts),
        ("figures.saving_percent", figures.saving_percent, Unit::Percent(1)),
        ("figures.unrounded_within_percent", figures.unrounded_within_percent, Unit::Percent(1)),
    ];
    html! {
        for (field, value, unit) in cells {
            <td data-figure={format!("compare.{path}.{field}")}
                data-value={value.map_or("null".into(), |value| value.to_string())}>{ unit.show(value) }</td>
        }
    }
}
