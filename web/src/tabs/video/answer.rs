//! The Video tab's sentence, and what it rests on.

use subpixel_app::tabs::video::Totals;
use subpixel_report::glossary::converter_in_words;
use subpixel_report::{departures, headlines, verdict};
use subpixel_rgbw::converters::ce_rrc::{LEVELS, WEIGHTS};
use subpixel_rgbw::driver::{BITS, DOMAIN, MANAGE, TOLERANCE};
use subpixel_rgbw::saving_percent;
use subpixel_scenario::settings::{BACKDROP, video};
use subpixel_settings::{Setting, short};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::overview::answer;
use crate::widgets::part::paint;
use crate::widgets::terms::explained;

pub fn view(store: &Store) -> Html {
    let has_white = store.scenario.panel().has_white();
    if store.tabs.video.run.is_none() && store.tabs.video.starting.is_none() {
        let question = if has_white {
            "How much power does a white sub-pixel save on a video?"
        } else {
            "How much power does a video draw on this panel?"
        };
        return answer(
            question.into(),
            "Drop a video or an animation on this page, or use your camera. Nothing is recorded, and nothing leaves this device.".into(),
        );
    }
    let totals = store.tabs.video.totals(&store.scenario);
    answer(
        if has_white { sentence(store, totals) } else { mean_power(totals) },
        basis(store, totals),
    )
}

/// For a panel with no white sub-pixel. Until time has passed, it is the latest frame's.
fn mean_power(totals: Option<&Totals>) -> Html {
    let mean = totals.and_then(|Totals { energy, latest, .. }| {
        let timed = (energy.seconds > 0.0).then(|| energy.energy_mj[0][0] / energy.seconds);
        timed.or(latest.as_ref().map(|it| it.power_mw[0]))
    });
    let Some(mean) = mean else { return "Play a video to see what it draws on this panel".into() };
    paint(headlines::video_draws(mean).node())
}

fn sentence(store: &Store, totals: Option<&Totals>) -> Html {
    let energy = totals.map(|it| it.energy.energy_mj[0]);
    let Some(saving) = energy.and_then(|[before, after]| saving_percent(after, before)) else {
        let is_over = store.tabs.video.starting.is_none()
            && store.tabs.video.run.as_ref().is_some_and(|it| it.is_over);
        return match totals {
            Some(it) if it.energy.seconds > 0.0 => paint(headlines::video_is_black().node()),
            _ if is_over => "Press Continue to see what a white sub-pixel saves".into(),
            _ => "Working out what a white sub-pixel saves…".into(),
        };
    };
    paint(headlines::video_saves(saving).node())
}

fn basis(store: &Store, totals: Option<&Totals>) -> Html {
    let scenario = &store.scenario;
    let general: [&Setting; 5] = [&DOMAIN, &BITS, &MANAGE, &TOLERANCE, &BACKDROP];
    // The converter's name already has these two.
    let own = scenario.converter().parameters.iter().copied();
    let own = own.filter(|it| **it != LEVELS && **it != WEIGHTS && scenario.applies(it));
    let changed = departures::in_words(
        scenario,
        general
            .into_iter()
            .filter(|it| scenario.panel().has_white() || scenario.applies(it))
            .chain(own)
            .chain([&video::STILL_ONLY as &Setting, &video::MOTION]),
    );
    html! {
        <>
            { "Modelled: " }<b>{ &scenario.panel().description().name }</b>
            { format!(" at brightness {}, ", short(scenario.video_brightness())) }<b>{ converter_in_words(scenario) }</b>{ ". " }
            { changed.map(|it| it + " ") }
            if let Some(it) = totals.and_then(|it| it.latest.as_ref()?.verdict) {
                { explained("In this frame the colour shift is ") }{ paint(verdict::badge(it.shift)) }{ "." }
            }
            { totals.and_then(|it| Some(it.latest.as_ref()?.brightness.clone())) }
        </>
    }
}
