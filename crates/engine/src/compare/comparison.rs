//! The steps of a comparison. The recommendation comes first, and only what it needs before it.

use std::cell::Cell;

use subpixel_formats::set::{Content, Entry, pinned_shares};

use subpixel_jobs::compare::{Comparison, Decision, ImageResult, Origin, Point, Step, Tuning};
use subpixel_rgbw::converters::ce_rrc::{CE_RRC, WEIGHTS, Weights};
use subpixel_rgbw::converters::kodak::KODAK;
use subpixel_rgbw::converters::kodak_lut::KODAK_LUT;
use subpixel_rgbw::driver::{DOMAIN, Domain, TOLERANCE};
use subpixel_scenario::settings::compare::{
    COMPARE_TOLERANCE, KEEP, SWEEP, Subject, USE, sweepable,
};
use subpixel_scenario::settings::{CONVERTER, PANEL};
use subpixel_scenario::{ConverterChoice, Saved, Scenario};
use subpixel_settings::Named;

use super::evaluator::Evaluator;
use super::item::Item;
use super::points::{self, Candidate};
use super::{advice, amoled, costs, fitting, summary, sweep, uncertainty};
use crate::engine::Engine;
use crate::progress::Progress;

/// The points, the recommendation and the decision, and none of the other parts.
pub async fn recommend(
    engine: &Engine,
    set: &[Item],
    scenario: &Scenario,
    progress: &Progress,
) -> Comparison {
    let evaluator = Evaluator { engine, set, progress, stage: Cell::default() };
    Box::pin(up_to_decision(&evaluator, scenario, |_| {})).await.0
}

/// Also gives the converter that the decision is for.
async fn up_to_decision(
    evaluator: &Evaluator<'_>,
    scenario: &Scenario,
    offer: impl Fn(&Comparison),
) -> (Comparison, Candidate) {
    let base = at_own_tolerance(scenario);
    let mut result = Comparison {
        scenario: scenario.to_link_within_limit(),
        tolerance: base.tolerance(),
        keep_percent: base.get(&KEEP),
        ..Comparison::default()
    };
    let mut candidates = measure_all(evaluator, &base, &mut result, offer).await;
    let best = advice::choose(&result.points, &base);
    let mut choice = None;
    if let Some(place) = best {
        let scenario = &candidates[place].scenario;
        choice = Some(advice::Choice {
            place,
            outcome: evaluator.overall(scenario).await,
            amoled: amoled::against(evaluator, scenario).await,
            verdict: evaluator.verdict(scenario).await,
        });
    }
    let recommendation = advice::explain(&result.points, choice.as_ref(), &base);
    let subject = match (base.get(&USE), best) {
        (Subject::Recommended, Some(index)) => candidates.swap_remove(index),
        (Subject::Recommended, None) => Candidate::chosen(base.with(&[CONVERTER.to(&KODAK)])),
        (Subject::Chosen, _) => Candidate::chosen(base.clone()),
    };
    result.recommendation = Some(recommendation);
    result.decision = Some(decide(evaluator, &subject).await);
    (result, subject)
}

/// Offers each part as it is done.
pub async fn run(
    engine: &Engine,
    set: &[Item],
    scenario: &Scenario,
    pins: &[Saved],
    offer: impl Fn(&Comparison) + Copy,
    progress: &Progress,
) -> Comparison {
    let evaluator = Evaluator { engine, set, progress, stage: Cell::default() };
    let base = at_own_tolerance(scenario);
    let (mut result, subject) = Box::pin(up_to_decision(&evaluator, scenario, offer)).await;
    offer(&result);

    for pin in pins {
        let set = reweighted(set, &pin.images);
        let evaluator = Evaluator { engine, set: &set, progress, stage: evaluator.stage.clone() };
        let (outcome, name) =
            (evaluator.overall(&at_own_tolerance(&pin.scenario)).await, &pin.name);
        result.pins.push(Step {
            value: name.clone(),
            label: name.clone(),
            is_present: false,
            outcome,
        });
    }
    // All that follows is about a saving.
    if !base.panel().has_white() {
        return result;
    }
    evaluator.at("Tracing the optimal curve", 0, 1);
    result.optimal_curve = points::measure(&evaluator, &Candidate::optimal_curve(&base)).await;
    let exact =
        Candidate::chosen(base.with(&[CONVERTER.to(&KODAK_LUT), DOMAIN.to(Domain::Linear)]));
    result.panels = Some(sweep::run(&evaluator, &exact, &PANEL).await);
    offer(&result);
    result.range = uncertainty::of(&evaluator, &subject.scenario).await;
    offer(&result);
    result.tuning = tuning(&evaluator, &base, &result.points).await;
    if let Some(advice) = &mut result.recommendation {
        advice.notes.extend(result.tuning.as_ref().and_then(|it| advice::held_out(it, &base)));
    }
    offer(&result);
    let swept = base.get(&SWEEP);
    if let Some(setting) = sweepable().find(|setting| setting.name == swept) {
        result.sweep = Some(sweep::run(&evaluator, &subject, setting).await);
    }
    result
}

/// With a pin's screen times, unless none of the images that it watches is in the set.
fn reweighted(set: &[Item], pinned: &[Entry]) -> Vec<Item> {
    let present: Vec<Entry> = set.iter().map(|item| item.entry.clone()).collect();
    let mut items = set.to_vec();
    for (item, share) in items.iter_mut().zip(pinned_shares(pinned, &present).unwrap_or_default()) {
        item.share = share;
    }
    items
}

fn at_own_tolerance(scenario: &Scenario) -> Scenario {
    scenario.with(&[TOLERANCE.to(scenario.get(&COMPARE_TOLERANCE))])
}

/// Fills in the points, quickest first, and gives their candidates in the same order.
async fn measure_all(
    evaluator: &Evaluator<'_>,
    base: &Scenario,
    result: &mut Comparison,
    offer: impl Fn(&Comparison),
) -> Vec<Candidate> {
    let shapes = points::shapes(base);
    let mut candidates = Candidate::direct(base);
    if !base.panel().has_white() {
        result.points = points::measure(evaluator, &candidates).await;
        return candidates;
    }
    // A pass for one converter gives the chart its first point at once.
    let mut passes = vec![0..1, 1..candidates.len()];
    for weights in [Weights::Published, Weights::Tuned] {
        passes.push(candidates.len()..candidates.len() + shapes.len());
        candidates.extend(shapes.iter().map(|&shape| Candidate::ce_rrc(base, weights, shape)));
    }
    let mut measure = async |candidates: &[Candidate]| {
        result.points.extend(points::measure(evaluator, candidates).await);
        points::rank(&mut result.points);
        offer(result);
    };
    for (index, pass) in passes.iter().enumerate() {
        evaluator.at("Comparing converters", index, passes.len());
        measure(&candidates[pass.clone()]).await;
    }
    let tables = fitting::tables(evaluator, base, &evaluator.watched(), &shapes).await;
    // A fitted table that was opened becomes the user's own, and must not compete under that name.
    let own = base.own_weights().filter(|own| !tables.contains(own));
    let own = own.map(|_| {
        Candidate::chosen(base.with(&[CONVERTER.to(&CE_RRC), WEIGHTS.to(Weights::Edited)]))
    });
    let last: Vec<_> =
        tables.into_iter().map(|table| Candidate::fitted(base, table)).chain(own).collect();
    measure(&last).await;
    candidates.extend(last);
    candidates
}

async fn decide(evaluator: &Evaluator<'_>, subject: &Candidate) -> Decision {
    let scenario = &subject.scenario;
    let mut groups = Vec::new();
    for &group in Content::ALL {
        let mut items = evaluator.watched();
        items.retain(|item| item.group == group);
        if !items.is_empty() {
            groups.push(evaluator.outcome(group.choice().id, scenario, &items).await);
        }
    }
    let mut overall = evaluator.overall(scenario).await;
    let baseline_mw = groups.first().unwrap_or(&overall).rgb.power_mw;
    for column in groups.iter_mut().chain([&mut overall]) {
        costs::add_baseline(column, baseline_mw, scenario);
    }
    let member = |(counted, verdict): (&summary::Counted, _)| ImageResult {
        file: counted.0.name.clone(),
        group: counted.0.group.choice().id.into(),
        share_percent: 100.0 * counted.0.share,
        figures: summary::of(std::slice::from_ref(counted), scenario),
        verdict,
        notes: counted.0.digest.notes.clone(),
    };
    let whole_set = evaluator.whole_set();
    let verdicts = evaluator.verdicts(scenario, &whole_set).await;
    let counted = evaluator.count(scenario, &whole_set).await;
    Decision {
        label: subject.label(),
        settings: ConverterChoice::of(scenario),
        groups,
        overall,
        images: counted.iter().zip(verdicts).map(member).collect(),
        verdict: evaluator.verdict(scenario).await,
        amoled: amoled::against(evaluator, scenario).await,
    }
}

/// At the highest resolution within the budget, or the smallest if none is.
async fn tuning(evaluator: &Evaluator<'_>, base: &Scenario, points: &[Point]) -> Option<Tuning> {
    let fitted = |it: &Point| it.weights == Some(Origin::Fitted);
    let best = points.iter().rposition(|it| fitted(it) && advice::fits_budget(it, base));
    let best = best.or_else(|| points.iter().position(fitted))?;
    let levels = points[best].levels?;
    let place = |origin| {
        points.iter().position(|it| (it.levels, it.weights) == (Some(levels), Some(origin)))
    };
    let shape = points::shapes(base).into_iter().find(|shape| shape.levels() == levels)?;
    Some(Tuning {
        published: place(Origin::Published)?,
        tuned: place(Origin::Tuned)?,
        fitted: best,
        held_out: fitting::held_out(evaluator, base, shape).await,
    })
}
