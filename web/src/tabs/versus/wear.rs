//! The ghost that the images leave on each side, and which emitter goes first.

use subpixel_app::tabs::compare::CompareAction;
use subpixel_app::{Action, Notice, Topic};
use subpixel_formats::set::{Entry, parse_share};
use subpixel_jobs::AgeSides;
use subpixel_report::versus::wear::{basis, list, lives, sentence};
use subpixel_settings::short;
use yew::prelude::*;

use super::controls;
use super::parts::{canvas, newest, said, saves, two, waiting, while_fresh};
use crate::store::Store;
use crate::widgets::controls::Field;

pub fn view(store: &Store) -> [Html; 2] {
    let (scenario, pair, worn) =
        (&store.scenario, store.versus().pair(), newest::<AgeSides>(store));
    let sides = scenario.sides(pair);
    let figure = |side: usize| {
        let Some((all, painter)) = worn else { return Html::default() };
        html! {
            <>
                <div class="frame ghost">{ canvas(&all[side].1, "A grey field on the worn screen".into()) }</div>
                if sides[side].panel().is_backlit() {
                    <p class="help">{ "It is backlit, so its sub-pixels do not wear in this way." }</p>
                } else {
                    { while_fresh(painter, painter.paint(list(side, &all[side].0, 3 + usize::from(sides[side].uses_white())))) }
                }
            </>
        }
    };
    let said_of =
        worn.map(|(all, painter)| (sentence(scenario, pair, [&all[0].0, &all[1].0]), painter));
    let in_words =
        worn.map(|(all, _)| lives(scenario, pair, [&all[0].0, &all[1].0])).unwrap_or_default();
    let body = html! {
        <>
            { two(store, "wear", figure) }
            { said_of.as_ref().map(|it| saves(store, "wear", &format!("{}. {in_words} {}", it.0, basis(scenario, pair)), None)).unwrap_or_default() }
            { controls::images(store) }
            { screen_times(store) }
        </>
    };
    [
        said_of
            .map_or_else(waiting, |(it, painter)| said(store, painter, it, &basis(scenario, pair))),
        body,
    ]
}

fn screen_times(store: &Store) -> Html {
    if !store.versus().wears_set() {
        return html! { <p class="help basis">{ "This image is on show all the time. Drop several of your own to give each its screen time." }</p> };
    }
    let field = |member: &subpixel_app::Member| {
        let (source, entry) = (member.source.clone(), member.entry.clone());
        let commit = store.on(move |text: String| match parse_share(&text) {
            Ok(share) => Action::from(CompareAction::EditMember(
                source.clone(),
                Entry { share, ..entry.clone() },
            )),
            Err(cause) => Action::Notify(Notice::not_changed(Topic::Settings, cause)),
        });
        let Entry { name, share, .. } = &member.entry;
        html! { <label>{ name }<Field class="number" label={format!("Screen time of {name}")} value={short(*share)} {commit} /></label> }
    };
    html! { <div class="controls times"><b>{ "Screen time, in any unit" }</b>{ for store.set.members.iter().map(field) }</div> }
}
