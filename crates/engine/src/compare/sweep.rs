//! One setting through its range.

use subpixel_jobs::compare::{Step, Sweep};
use subpixel_rgbw::converters::ce_rrc::{CE_RRC, GROUPING, LEVELS, ROUNDING, WEIGHTS, Weights};
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::driver::{DOMAIN, Domain, TOLERANCE};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::device::{BRIGHTNESS, HOURS, NUMBERS};
use subpixel_scenario::settings::{self, CONVERTER};
use subpixel_settings::{Change, Kind, Range, Setting, Value, six_digits};

use super::evaluator::{Evaluator, WHOLE_SET};
use super::points::Candidate;

/// A setting that the subject ignores is swept on a converter that heeds it.
pub async fn run(
    evaluator: &Evaluator<'_>,
    subject: &Candidate,
    setting: &'static Setting,
) -> Sweep {
    let tuned = [CONVERTER.to(&CE_RRC), WEIGHTS.to(Weights::Tuned)];
    let mut start = subject.scenario.clone();
    if let Some(owner) = settings::owner(setting).filter(|&it| it != start.converter()) {
        start =
            if *owner == CE_RRC { start.with(&tuned) } else { start.with(&[CONVERTER.to(owner)]) };
    }
    let reshapes = *setting == LEVELS || *setting == GROUPING || *setting == TOLERANCE;
    if reshapes && start.shape().is_some() && start.edited_weights().is_some() {
        start = start.with(&tuned);
    }
    if setting.name == TOLERANCE.name
        && !(start.shape().is_some() && start.weights() == Weights::Tuned)
    {
        let backlit = start.panel().is_backlit();
        start = if backlit { start.with(&tuned) } else { start.with(&[CONVERTER.to(&OPTIMAL)]) };
    }
    if setting.name == ROUNDING.name {
        start = start.with(&[DOMAIN.to(Domain::Code)]);
    }
    let variant = |(value, label): (Value, String)| {
        let (variant, _) = start.adjusted(Change { setting, value: Some(value) }).ok()?;
        let same_converter = *setting == CONVERTER || variant.converter() == start.converter();
        let is_taken = same_converter && variant.value(setting).short() == value.short();
        is_taken.then(|| (variant, (value.short(), label)))
    };
    let (variants, names): (Vec<_>, Vec<_>) =
        values(&start, setting).into_iter().filter_map(variant).unzip();
    evaluator.at("Varying one setting", 0, 1);
    let outcomes = evaluator.outcomes(WHOLE_SET, &variants, &evaluator.whole_set()).await;
    let present = start.value(setting).short();
    let step =
        |((value, label), outcome)| Step { is_present: value == present, value, label, outcome };
    let steps = names.into_iter().zip(outcomes).map(step).collect();
    let converter =
        if start == subject.scenario { subject.label() } else { Candidate::chosen(start).label() };
    Sweep { setting: setting.name.into(), converter, steps }
}

/// Each value, and how it is shown.
fn values(scenario: &Scenario, setting: &Setting) -> Vec<(Value, String)> {
    let Range { min, max, step, .. } = match scenario.kind(setting) {
        Kind::Choice(choices) => {
            return choices().iter().map(|it| (Value::Word(it.id), it.label.into())).collect();
        }
        Kind::Colour(_) => return Vec::new(),
        Kind::Number(range) => range,
    };
    let present = scenario.number(setting);
    let is = |others: &[&Setting]| others.iter().any(|it| it.name == setting.name);
    let mut numbers: Vec<f64> = if is(&[&TOLERANCE]) {
        vec![0.001, 0.002, 0.004, 0.007, 0.01, 0.02, 0.04]
    } else if is(&[&LEVELS]) || step >= 1.0 {
        (0..=16).map(f64::from).collect()
    } else if is(&NUMBERS) && !is(&[&BRIGHTNESS, &HOURS]) {
        [0.25, 0.5, 0.75, 1.25, 1.5, 2.0, 3.0].map(|factor| factor * present).into()
    } else {
        // From 0, so that the steps are round.
        let from = if min / max < 0.05 { min.min(0.0) } else { min };
        (0..=8).map(|eighth| from + (max - from) * f64::from(eighth) / 8.0).collect()
    };
    numbers.push(present);
    numbers.retain(|number| (min..=max).contains(number));
    numbers.sort_by(f64::total_cmp);
    let mut numbers: Vec<f64> = numbers.into_iter().map(six_digits).collect();
    numbers.dedup();
    numbers.into_iter().map(|it| (Value::Number(it), it.to_string())).collect()
}
