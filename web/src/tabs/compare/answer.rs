//! The tab's sentence, what it rests on, and the way out of each setting that holds it back.

use subpixel_app::Action;
use subpixel_jobs::compare::Decision;
use subpixel_report::answer::{self, Answer};
use subpixel_report::{departures, image_notes, verdict};
use subpixel_rgbw::converters::CONVERTERS;
use subpixel_scenario::settings::PANEL;
use subpixel_scenario::settings::compare::{Subject, USE};
use subpixel_scenario::settings::device::{DEVICE, Device};
use subpixel_settings::{Change, Named};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::figure::counted;
use crate::widgets::overview::{answer, answer_with_evidence, noted};
use crate::widgets::part::paint;
use crate::widgets::terms::{explained, href};

pub fn view(store: &Store) -> Html {
    if !store.set.has_screen_time() {
        let next = match (store.set.members.is_empty(), store.is_overview()) {
            (true, _) => "Drop screenshots or photographs anywhere, or click some samples.",
            (false, true) => "No image has any screen time. Give one some under Look closer.",
            (false, false) => "No image has any screen time. Give one some under “Your images”.",
        };
        let next = store.compare().ask_for_awaited().unwrap_or(next.into());
        return answer("Which converter saves most on your images?".into(), next.into());
    }
    let watched = store.set.members.iter().filter(|member| member.entry.share > 0.0).count();
    let content = counted(watched, if store.set.has_own() { "image" } else { "sample" });
    let found =
        store.compare().comparison().and_then(|it| answer::of(it, &store.scenario, &content));
    let (sentence, grounds) = match found {
        Some(Answer { sentence, grounds }) => (paint(sentence.node()), Some(paint(grounds))),
        None => (format!("Comparing the converters on {content}…").into(), None),
    };
    answer_with_evidence(sentence, basis(store), grounds)
}

fn basis(store: &Store) -> Html {
    let scenario = &store.scenario;
    let decision = store.compare().comparison().and_then(|it| it.decision.as_ref());
    let decision = decision.filter(|_| scenario.panel().has_white());
    html! {
        <>
            if let Some(it) = decision.and_then(|it| it.verdict) {
                { explained("The colour shift is ") }{ paint(verdict::badge(it.shift)) }{ ". " }
            }
            { "Modelled: " }<b>{ scenario.device().choice().label }</b>
            { ", " }<b>{ &scenario.panel().description().name }</b>
            if let Some(decision) = decision.filter(|it| says_more_than_its_name(it)) {
                { ", " }<b>{ &decision.label }</b>
            }
            { ". " }
            { departures::of_comparison(scenario) }
            { store.compare().comparison().and_then(|it| noted(image_notes::of_comparison(it))) }
            { store.compare().ask_for_awaited().map(|text| format!(" {text}")) }
            { ways_out(store) }
        </>
    }
}

/// CE-RRC's label also has its resolution and weights.
fn says_more_than_its_name(decision: &Decision) -> bool {
    CONVERTERS.iter().all(|it| it.name != decision.label)
}

fn ways_out(store: &Store) -> Html {
    let scenario = &store.scenario;
    let button = |label: &str, changes: Vec<Change>| {
        let onclick = store.on(move |_| Action::Change(changes.clone()));
        html! { <button {onclick}>{ label }</button> }
    };
    let mut ways = Vec::new();
    if scenario.panel().has_white() {
        let changed =
            departures::shared_with_rgbw().filter(|it| scenario.values().given(it).is_some());
        let resets: Vec<_> = changed.map(|setting| Change { setting, value: None }).collect();
        if !resets.is_empty() {
            ways.push(button("Reset the settings shared with the RGBW tab", resets));
        }
        if scenario.get(&USE) == Subject::Chosen {
            ways.push(button("Use the recommended converter", vec![USE.to(Subject::Recommended)]));
        }
    } else {
        // The measured phone does not scale a panel, so a microdisplay would draw next to nothing.
        let device = Some(scenario.device()).filter(|&it| it != Device::AmoledPhone);
        let device = device.unwrap_or(Device::Phone);
        ways.push(button(
            "Use a panel with white",
            vec![DEVICE.to(device), PANEL.to(device.panel())],
        ));
        let keys = if store.set.has_own() { "tab=whatif&images=own" } else { "tab=whatif" };
        ways.push(
            html! { <a href={href(store, keys)}>{ "See what would save power, in What if" }</a> },
        );
    }
    html! {
        if !ways.is_empty() {
            <span class="ways-out">{ for ways }</span>
        }
    }
}
