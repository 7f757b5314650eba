//! Holds each option against today.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_jobs::what_if::{Answer, Baseline, Contrast, Outcome};
use subpixel_rgbw::Shift;
use subpixel_rgbw::panel::Load;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::what_if::{APP_MINUTES, CHARGE_HOURS, DEVICE};
use subpixel_settings::Named;
use subpixel_whatif::question::{Screen, WhatIfOption};
use subpixel_whatif::{ContentChange, Hex};

use super::Asked;
use super::asked_device::{AskedDevice, Mix};
use super::colours::costliest;
use super::screen::{Difference, ScreenImage, contrast};
use crate::engine::Engine;
use crate::progress::{Progress, finish};

/// How many contrasts an option lists.
const CONTRASTS: usize = 6;

type Screens = [Screen<Rc<ScreenImage>>];

/// What an option comes to, before the device's numbers.
#[derive(Default)]
struct Tried {
    mix: Vec<(f64, Load)>,
    /// For each screen, with its share; none if the screens cannot be laid over today's.
    differences: Vec<(f64, Difference)>,
    contrasts: Vec<(bool, Contrast)>,
    break_even_efficiency: Option<f64>,
}

impl Engine {
    /// Answers a question that has passed its check.
    #[doc(hidden)]
    pub fn what_if(&self, question: &Asked, scenario: &Scenario) -> Answer {
        finish(async |progress| answer(self, question, scenario, progress).await)
    }
}

pub async fn answer(
    engine: &Engine,
    question: &Asked,
    scenario: &Scenario,
    progress: &Progress,
) -> Answer {
    let (mut device, screens) = (AskedDevice::of(engine, scenario), &question.screens);
    let today = try_changes(&device, screens, &[], progress).await.mix;
    let display_mw = device.display_mw(&today, device.model.brightness);
    device.last_for(scenario.get(&CHARGE_HOURS), display_mw);
    let (range, app_minutes) = (device.brightness_range(), scenario.get(&APP_MINUTES));
    let mut options = Vec::new();
    for option in &question.options {
        let tried = match option {
            WhatIfOption::Changes(changes) => {
                try_changes(&device, screens, changes, progress).await
            }
            WhatIfOption::Version(own) => try_version(&device, screens, own, progress).await,
        };
        options.push(outcome(&device, &today, option, tried, range, app_minutes));
    }
    let (power, whole_mw) =
        (&device.costs.power, today.iter().map(|it| it.0 * it.1.emitters_mw).sum());
    let white = Codes([255; 3]);
    let white = Load { emitters_mw: power.of(white), of_peak: power.load_of_peak(white) };
    let watched: Vec<_> = watched(screens, screens).collect();
    let baseline = Baseline {
        display_mw,
        idle_mw: device.model.idle_mw(),
        white_mw: device.display_mw(&[(1.0, white)], device.model.brightness),
        display_percent: device.percent_of_whole(display_mw, display_mw),
        minutes: device.model.minutes(display_mw),
        load_limited_percent: device.load_limited_percent(&today),
        colours: costliest(&watched, power, whole_mw),
    };
    Answer {
        device: scenario.get(&DEVICE).choice().id.into(),
        panel: power.panel().description().name.clone(),
        screen_brightness: device.model.brightness,
        brightness_range: range,
        battery_wh: device.model.battery_wh,
        rest_mw: device.model.rest_mw,
        app_minutes,
        model_error_percent: device.model_error_percent,
        baseline,
        options,
    }
}

/// Those of `screens` that have screen time, with shares that add up to 1. `timed` gives the times.
fn watched<'a>(
    screens: &'a Screens,
    timed: &'a Screens,
) -> impl Iterator<Item = (f64, &'a ScreenImage)> {
    let total: f64 = timed.iter().map(|it| it.share).sum();
    let pairs = screens.iter().zip(timed).filter(|(_, timed)| timed.share > 0.0);
    pairs.map(move |(screen, timed)| (timed.share / total, &*screen.image))
}

async fn try_changes(
    device: &AskedDevice,
    screens: &Screens,
    changes: &[ContentChange],
    progress: &Progress,
) -> Tried {
    let panel = device.costs.power.panel();
    let efficiency = (changes.iter().rev().find_map(|change| change.efficiency()))
        .filter(|_| !panel.has_white() && !panel.is_backlit());
    let (mut tried, mut sums) = (Tried::default(), [0.0; 2]);
    let places = (0..screens.len()).filter(|&it| screens[it].share > 0.0);
    for (place, (share, screen)) in places.zip(watched(screens, screens)) {
        let changes = ContentChange::on_screen(changes, place);
        let own = screen.outcome(&device.costs, &changes, progress).await;
        let emitters_mw = efficiency.map_or(own.load.emitters_mw, |it| own.with_white_mw / it);
        tried.mix.push((share, Load { emitters_mw, ..own.load }));
        tried.differences.push((share, own.difference));
        tried.contrasts.extend(&own.contrasts);
        sums = [sums[0] + share * own.with_white_mw, sums[1] + share * own.load.emitters_mw];
    }
    tried.break_even_efficiency = efficiency.filter(|_| sums[1] > 0.0).map(|_| sums[0] / sums[1]);
    tried
}

async fn try_version(
    device: &AskedDevice,
    today: &Screens,
    own: &Screens,
    progress: &Progress,
) -> Tried {
    let is_paired = today.len() == own.len();
    let is_alike =
        is_paired && today.iter().zip(own).all(|it| it.0.image.size() == it.1.image.size());
    let even: Vec<_> = own.iter().map(|it| Screen { share: 1.0, ..it.clone() }).collect();
    let befores = today.iter().filter(|it| it.share > 0.0).cycle();
    let mut tried = Tried::default();
    for ((share, after), before) in watched(own, if is_paired { today } else { &even }).zip(befores)
    {
        tried.mix.push((share, after.outcome(&device.costs, &[], progress).await.load));
        if is_alike {
            tried.differences.push((share, after.difference_from(&before.image, progress).await));
        }
        let texts = [&before.image.text, &after.text];
        if let [Some(&old), Some(&new)] = texts.map(|text| text.inks.first()) {
            tried.contrasts.push((false, contrast([old, new], texts.map(|it| it.background))));
        }
    }
    tried
}

fn outcome(
    device: &AskedDevice,
    today: &Mix,
    option: &WhatIfOption<Rc<ScreenImage>>,
    Tried { mix, differences, contrasts, break_even_efficiency }: Tried,
    range: [f64; 2],
    app_minutes: f64,
) -> Outcome {
    let at = |brightness| [today, &mix].map(|it| device.display_mw(it, brightness));
    let powers @ [today_mw, display_mw] = at(device.model.brightness);
    let [low, high] = range.map(|brightness| device.model.minutes_gained(at(brightness)));
    let worst = |which: usize| differences.iter().map(|it| it.1.1[which]).reduce(f64::max);
    let changed = differences.iter().map(|(share, own)| 100.0 * share * own.0);
    let look_alike = |&change| match change {
        ContentChange::Cheapest(colour, within) => Some(device.costs.look_alike(colour, within)),
        _ => None,
    };
    let saved_mwh_a_day = (today_mw - display_mw) * app_minutes / 60.0;
    Outcome {
        name: option.name(),
        display_mw,
        display_percent: device.percent_of_whole(display_mw, display_mw),
        device_saving_percent: device.percent_of_whole(today_mw - display_mw, today_mw),
        minutes: device.model.minutes(display_mw),
        minutes_gained: device.model.minutes_gained(powers),
        minutes_gained_range: low.zip(high).map(Into::into),
        saved_mw_range: range.map(at).map(|[before, after]| before - after),
        battery_percent_a_day: (device.model.battery_wh > 0.0)
            .then(|| 100.0 * saved_mwh_a_day / (1000.0 * device.model.battery_wh)),
        gain: device.gain(powers),
        load_limited_percent: device.load_limited_percent(&mix),
        changed_percent: changed.reduce(|sum, own| sum + own),
        delta_e2000_p95: worst(0),
        changed_delta_e2000_p95: worst(1),
        shift: worst(1).map(Shift::of),
        colour: option.changes().iter().find_map(look_alike).map(Hex),
        contrasts: most_telling(&contrasts),
        break_even_efficiency,
        hypothetical: option.changes().iter().any(|it| it.efficiency().is_some()),
    }
}

/// First those that become too faint to read, then those that were named, then those that change.
fn most_telling(contrasts: &[(bool, Contrast)]) -> Vec<Contrast> {
    let lost = contrasts.iter().filter(|it| it.1.is_lost());
    let faintest = lost.clone().min_by(|a, b| a.1.ratio[1].total_cmp(&b.1.ratio[1]));
    let named = contrasts.iter().filter(|it| it.0);
    let changed = contrasts.iter().filter(|it| it.1.changes());
    let mut listed: Vec<Contrast> = Vec::new();
    for (_, contrast) in
        faintest.into_iter().chain(lost).chain(named).chain(changed).chain(contrasts)
    {
        if listed.len() < CONTRASTS && !listed.contains(contrast) {
            listed.push(*contrast);
        }
    }
    listed
}
