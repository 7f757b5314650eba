//! Holds each option against today.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_jobs::what_if::{Answer, Baseline, Contrast, Outcome, Recoloured, ScreenPower};
use subpixel_rgbw::Shift;
use subpixel_rgbw::panel::Load;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::what_if::{
    APP_MINUTES, CHARGE_HOURS, CHARGING_PERCENT, DEVICE, GRID, OLED_PERCENT, USERS,
};
use subpixel_settings::Named;
use subpixel_whatif::question::WhatIfOption;
use subpixel_whatif::{ContentChange, Hex};

use super::Asked;
use super::asked_device::{AskedDevice, Mix};
use super::colours::costliest;
use super::contrasts::contrast;
use super::edit::Edit;
use super::screen::{DOING, ScreenImage};
use super::tokens::TokensInUse;
use super::versions::Difference;
use crate::device::ratio;
use crate::engine::Engine;
use crate::progress::{Progress, finish};

/// How many contrasts an option lists.
const CONTRASTS: usize = 6;

/// What an option comes to, before the device's numbers.
#[derive(Default)]
struct Tried {
    /// Of the screens that have screen time, with shares that add up to 1.
    mix: Vec<(f64, Load)>,
    /// For each of those; `None` if it cannot be laid over today's.
    differences: Vec<Option<Difference>>,
    contrasts: Vec<(bool, Contrast)>,
    break_even_efficiency: Option<f64>,
    screens: Vec<ScreenPower>,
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
    let mut device = AskedDevice::of(engine, scenario);
    let Tried { mix: today, screens, .. } =
        try_option(&device, question, &WhatIfOption::default(), None, progress).await;
    let display_mw = device.display_mw(&today, device.model.brightness);
    device.last_for(scenario.get(&CHARGE_HOURS), display_mw);
    let tokens = TokensInUse::find(question, progress).await;
    let (mut options, mut ties) = (Vec::new(), Vec::new());
    for (place, option) in question.options.iter().enumerate() {
        let (recoloured, open) = match &tokens {
            Some(tokens) => tokens.under(option, &device.costs, progress).await,
            None => Default::default(),
        };
        ties.extend(open.into_iter().map(|it| (place, it)));
        let mut tried = if option.replaces_all() {
            try_other_screens(&device, question, option, progress).await
        } else {
            try_option(&device, question, option, recoloured.as_ref(), progress).await
        };
        // Text may be another of the tokens that share a colour than the one that was chosen for it.
        let chosen = option.theme.iter().flat_map(|it| &it.choices);
        tried.contrasts.retain(|it| chosen.clone().all(|own| own[0] != it.1.colour[0].0));
        let tokens = tokens
            .as_ref()
            .zip(recoloured)
            .map(|(all, own)| all.changes(option.theme.as_ref(), &own))
            .unwrap_or_default();
        options.push(Outcome { tokens, ..outcome(&device, &today, option, tried, scenario) });
    }
    let (power, whole_mw) =
        (&device.costs.power, today.iter().map(|it| it.0 * it.1.emitters_mw).sum());
    let white = Codes([255; 3]);
    let white = Load { emitters_mw: power.of(white), of_peak: power.load_of_peak(white) };
    let watched = question.screens.iter().filter(|it| it.share > 0.0);
    let watched: Vec<_> = today.iter().zip(watched).map(|(own, it)| (own.0, &*it.image)).collect();
    let baseline = Baseline {
        display_mw,
        idle_mw: device.model.idle_mw(),
        white_mw: device.display_mw(&[(1.0, white)], device.model.brightness),
        display_percent: device.percent_of_whole(display_mw, display_mw),
        minutes: device.model.minutes(display_mw),
        load_limited_percent: device.load_limited_percent(&today),
        colours: costliest(
            &watched,
            &device.costs,
            question.tokens.as_ref().map(|it| &*it.palette),
            whole_mw,
        ),
        screens,
        tokens: tokens.as_ref().map(|it| it.costliest(&device.costs, whole_mw)).unwrap_or_default(),
        interface_percent: tokens.as_ref().map(TokensInUse::percent),
    };
    Answer {
        device: scenario.get(&DEVICE).choice().id.into(),
        panel: power.panel().description().name.clone(),
        screen_brightness: device.model.brightness,
        brightness_range: device.brightness_range(),
        battery_wh: device.model.battery_wh,
        rest_mw: device.model.rest_mw,
        app_minutes: scenario.get(&APP_MINUTES),
        model_error_percent: device.model_error_percent,
        baseline,
        options,
        ties,
    }
}

async fn try_option(
    device: &AskedDevice,
    question: &Asked,
    option: &WhatIfOption<Rc<ScreenImage>>,
    tokens: Option<&Recoloured>,
    progress: &Progress,
) -> Tried {
    let (panel, rows) = (device.costs.power.panel(), &question.screens);
    let efficiency = (option.changes.iter().rev().find_map(|change| change.efficiency()))
        .filter(|_| !panel.has_white() && !panel.is_backlit());
    let (mut tried, mut sums) = (Tried::default(), [0.0; 2]);
    let total: f64 = rows.iter().map(|it| it.share).sum();
    for (row, (today, cell)) in rows.iter().zip(option.by_row(rows.len())).enumerate() {
        let (name, image) = cell.map_or((&today.name, &today.image), |it| (&it.name, &it.image));
        let edit = Edit {
            tokens: tokens.cloned(),
            changes: ContentChange::on_screen(&option.changes, row),
        };
        let own = image.outcome(&device.costs, &edit, progress).await;
        let with_white_mw = own.with_white_mw.unwrap_or(own.load.emitters_mw);
        let emitters_mw = efficiency.map_or(own.load.emitters_mw, |it| with_white_mw / it);
        let (share, load) = (today.share / total, Load { emitters_mw, ..own.load });
        let display_mw = device.display_mw(&[(1.0, load)], device.model.brightness);
        tried.screens.push(ScreenPower { name: name.clone(), display_mw });
        if today.share <= 0.0 {
            continue;
        }
        tried.mix.push((share, load));
        sums = [sums[0] + share * with_white_mw, sums[1] + share * own.load.emitters_mw];
        if cell.is_none() {
            tried.differences.push(Some(own.difference));
            tried.contrasts.extend(&own.contrasts);
            continue;
        }
        let (difference, redrawn) = image.difference_from(&today.image).unzip();
        tried.differences.push(difference);
        tried.contrasts.extend(text_contrast([&today.image, image]));
        tried.contrasts.extend(redrawn.into_iter().flatten().map(|it| (false, it)));
        progress.report(DOING, row as f64 / rows.len() as f64).await;
    }
    tried.break_even_efficiency = efficiency.filter(|_| sums[1] > 0.0).map(|_| sums[0] / sums[1]);
    tried
}

/// They count equally, and so each row gets their mean.
async fn try_other_screens(
    device: &AskedDevice,
    question: &Asked,
    option: &WhatIfOption<Rc<ScreenImage>>,
    progress: &Progress,
) -> Tried {
    let (mut tried, today) =
        (Tried::default(), question.screens.iter().filter(|it| it.share > 0.0).cycle());
    for (cell, today) in option.cells.iter().zip(today) {
        let load = cell.image.outcome(&device.costs, &Edit::default(), progress).await.load;
        tried.mix.push((1.0 / option.cells.len() as f64, load));
        tried.contrasts.extend(text_contrast([&today.image, &cell.image]));
    }
    let display_mw = device.display_mw(&tried.mix, device.model.brightness);
    Tried {
        screens: vec![ScreenPower { name: option.name(), display_mw }; question.screens.len()],
        ..tried
    }
}

/// Of the strongest text on today's screen, and on the one in its place.
fn text_contrast(screens: [&ScreenImage; 2]) -> Option<(bool, Contrast)> {
    let [before, after] = screens.map(|it| it.own.text.texts.first());
    let (before, after) = (before?, after?);
    Some((false, contrast([before.ink, after.ink], [before.surface, after.surface])))
}

/// At the socket; `None` without a number of users.
fn kwh_a_year(scenario: &Scenario, saved_mw: f64) -> Option<f64> {
    let [users, oled, minutes, charging] =
        [&USERS, &OLED_PERCENT, &APP_MINUTES, &CHARGING_PERCENT].map(|it| scenario.get(it));
    (users > 0.0).then(|| {
        users * (oled / 100.0) * minutes / 60.0 * 365.0 * saved_mw / 1e6 / (charging / 100.0)
    })
}

fn outcome(
    device: &AskedDevice,
    today: &Mix,
    option: &WhatIfOption<Rc<ScreenImage>>,
    Tried { mix, differences, contrasts, break_even_efficiency, screens }: Tried,
    scenario: &Scenario,
) -> Outcome {
    let range = device.brightness_range();
    let differences: Vec<Difference> =
        differences.into_iter().collect::<Option<_>>().unwrap_or_default();
    let at = |brightness| [today, &mix].map(|it| device.display_mw(it, brightness));
    let powers @ [today_mw, display_mw] = at(device.model.brightness);
    let [low, high] = range.map(|brightness| device.model.minutes_gained(at(brightness)));
    let worst = |which: usize| differences.iter().map(|it| it.1[which]).reduce(f64::max);
    let changed = mix.iter().zip(&differences).map(|((share, _), own)| 100.0 * share * own.0);
    let look_alike = |&change| match change {
        ContentChange::Cheapest(colour, within) => Some(device.costs.look_alike(colour, within)),
        _ => None,
    };
    let saved_mwh_a_day = (today_mw - display_mw) * scenario.get(&APP_MINUTES) / 60.0;
    let kwh_a_year = kwh_a_year(scenario, today_mw - display_mw);
    Outcome {
        name: option.name(),
        display_mw,
        display_percent: device.percent_of_whole(display_mw, display_mw),
        display_saving_percent: ratio(100.0 * (today_mw - display_mw), today_mw).unwrap_or(0.0),
        device_saving_percent: device.percent_of_whole(today_mw - display_mw, today_mw),
        minutes: device.model.minutes(display_mw),
        minutes_gained: device.model.minutes_gained(powers),
        minutes_gained_range: low.zip(high).map(Into::into),
        saved_mw_range: range.map(at).map(|[before, after]| before - after),
        battery_percent_a_day: (device.model.battery_wh > 0.0)
            .then(|| 100.0 * saved_mwh_a_day / (1000.0 * device.model.battery_wh)),
        kwh_a_year,
        co2_kg_a_year: kwh_a_year.map(|it| it * scenario.get(&GRID) / 1000.0),
        gain: device.gain(powers),
        load_limited_percent: device.load_limited_percent(&mix),
        changed_percent: changed.reduce(|sum, own| sum + own),
        delta_e2000_p95: worst(0),
        changed_delta_e2000_p95: worst(1),
        shift: worst(1).map(Shift::of),
        colour: option.changes.iter().find_map(look_alike).map(Hex),
        contrasts: most_telling(&contrasts),
        break_even_efficiency,
        hypothetical: option.changes.iter().any(|it| it.efficiency().is_some()),
        suggested: option.is_suggested,
        screens,
        tokens: Vec::new(),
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
