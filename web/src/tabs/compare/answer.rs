//! The overview's sentence, and what it rests on.

use subpixel_jobs::compare::{Comparison, Decision};
use subpixel_report::glossary::Unit;
use subpixel_report::{departures, verdict};
use subpixel_rgbw::converters::CONVERTERS;
use subpixel_rgbw::converters::ce_rrc::{LEVELS, WEIGHTS};
use subpixel_rgbw::driver::{BITS, DOMAIN, MANAGE};
use subpixel_scenario::settings::BACKDROP;
use subpixel_scenario::settings::compare::{
    BRIGHTNESS_TOLERANCE, COMPARE_TOLERANCE, KEEP, Subject, TABLE_BUDGET, USE,
};
use subpixel_scenario::settings::device::NUMBERS;
use subpixel_settings::{Named, Setting};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::figure::counted;
use crate::widgets::overview::answer;
use crate::widgets::part::paint;
use crate::widgets::terms::explained;

pub fn view(store: &Store) -> Html {
    if !store.set.has_screen_time() {
        return answer(
            "Which converter saves most on your images?".into(),
            if store.set.members.is_empty() {
                "Drop screenshots or photographs anywhere, or click some samples.".into()
            } else {
                "No image has any screen time. Give one some under Look closer.".into()
            },
        );
    }
    let decided = store.comparison().and_then(|it| Some((it, it.decision.as_ref()?)));
    let sentence = decided.map_or_else(
        || format!("Comparing the converters on {}…", content(store)).into(),
        |(comparison, decision)| sentence(store, comparison, decision),
    );
    answer(sentence, basis(store, decided.map(|it| it.1)))
}

fn content(store: &Store) -> String {
    let watched = store.set.members.iter().filter(|member| member.entry.share > 0.0).count();
    counted(watched, if store.set.has_own() { "image" } else { "sample" })
}

fn sentence(store: &Store, comparison: &Comparison, decision: &Decision) -> Html {
    let Some(saving) = decision.overall.figures.saving_percent else {
        return "These images are black, so there is no light to save on".into();
    };
    let is_recommended = store.scenario.get(&USE) == Subject::Recommended;
    if is_recommended && comparison.recommendation.as_ref().is_some_and(|it| it.point.is_none()) {
        return format!(
            "On {}, no converter beats plain RGB within your tolerances",
            content(store)
        )
        .into();
    }
    let costs = saving <= -0.5;
    let name = decision.settings.applied_to(&store.scenario).converter().name;
    html! {
        <>
            { format!("On {}, the {name} converter {} ", content(store), if costs { "costs" } else { "saves" }) }
            <strong class={classes!(costs.then_some("costs"))} data-figure="compare.decision.overall.figures.saving_percent"
                data-value={saving.to_string()}>{ Unit::Percent(0).show(Some(saving.abs())) }</strong>
            { if costs { " more display power" } else { " of the display’s power" } }
        </>
    }
}

fn basis(store: &Store, decision: Option<&Decision>) -> Html {
    let scenario = &store.scenario;
    let general: [&Setting; 8] = [
        &COMPARE_TOLERANCE,
        &BRIGHTNESS_TOLERANCE,
        &KEEP,
        &TABLE_BUDGET,
        &BACKDROP,
        &DOMAIN,
        &BITS,
        &MANAGE,
    ];
    // The comparison tries every resolution and kind of weights, whichever are set.
    let parameters = CONVERTERS.iter().flat_map(|it| it.parameters).copied();
    let parameters = parameters.filter(|it| **it != LEVELS && **it != WEIGHTS);
    let changed =
        departures::in_words(scenario, general.into_iter().chain(NUMBERS).chain(parameters));
    html! {
        <>
            { "Modelled: " }<b>{ scenario.device().choice().label }</b>
            { ", " }<b>{ &scenario.panel().description().name }</b>
            if let Some(decision) = decision.filter(|it| says_more_than_its_name(&it.label)) {
                { ", " }<b>{ &decision.label }</b>
            }
            { ". " }
            if let Some(it) = decision.and_then(|it| it.verdict) {
                { explained("The colour shift is ") }{ paint(verdict::badge(it.shift)) }{ ". " }
            }
            { changed }
        </>
    }
}

/// CE-RRC's label also has its resolution and weights.
fn says_more_than_its_name(label: &str) -> bool {
    CONVERTERS.iter().all(|it| it.name != label)
}
