//! Every converter on a set of images, and what the best would gain in a device.

mod advice;
mod bench;
mod costs;
mod digest;
mod fitting;
mod points;
mod report;
mod summary;
mod sweep;
mod uncertainty;

use std::cell::Cell;
use std::rc::Rc;

use subpixel_rgbw::converters::ce_rrc::Weights;
use subpixel_rgbw::setting::Named;
use subpixel_scenario::Scenario;
use subpixel_scenario::compare::{
    COMPARE_TOLERANCE, Comparison, Content, Decision, Entry, KEEP, Member, Origin, Point, SWEEP,
    Step, Subject, Tuning, USE, sweepable,
};
use subpixel_scenario::protocol::Answer;
use subpixel_scenario::settings::PANEL;

use crate::Engine;
use crate::pace::{Pace, finish};
use bench::Bench;
pub use digest::Digest;
pub(crate) use digest::content;
pub(crate) use fitting::Fit;
use points::Candidate;

/// Images to compare on. Some have screen time.
#[derive(Debug)]
pub struct Set(Vec<Item>);

#[derive(Debug)]
pub(crate) struct Item {
    digest: Rc<Digest>,
    name: String,
    /// The shares of a set add up to 1.
    share: f64,
    group: Content,
}

impl Set {
    /// # Errors
    /// If no image has screen time.
    pub fn new(images: Vec<(Rc<Digest>, Entry)>) -> Result<Self, String> {
        let total: f64 = images.iter().map(|(_, entry)| entry.share).sum();
        if total <= 0.0 {
            return Err("no image has a share of screen time above 0".into());
        }
        let item = |(digest, entry): (Rc<Digest>, Entry)| Item {
            group: entry.group.unwrap_or(digest.content),
            digest,
            name: entry.name,
            share: entry.share / total,
        };
        Ok(Self(images.into_iter().map(item).collect()))
    }

    /// Compares every converter.
    pub fn compare(&self, engine: &Engine, scenario: &Scenario) -> Comparison {
        finish(async |pace| self.paced(engine, scenario, &[], pace).await)
    }

    /// A comparison of this set, as a self-contained page.
    pub fn report(&self, engine: &Engine, scenario: &Scenario, comparison: &Comparison) -> String {
        finish(async |pace| self.paced_report(engine, scenario, comparison, pace).await)
    }

    pub(crate) async fn paced_report(
        &self,
        engine: &Engine,
        scenario: &Scenario,
        comparison: &Comparison,
        pace: &Pace,
    ) -> String {
        report::html(engine, &self.0, scenario, comparison, pace).await
    }

    /// Offers each part to `pace` as it is done. `pins` are names and links.
    pub(crate) async fn paced(
        &self,
        engine: &Engine,
        scenario: &Scenario,
        pins: &[(String, String)],
        pace: &Pace,
    ) -> Comparison {
        let bench = Bench { engine, set: &self.0, pace, stage: Cell::default() };
        let offer = |so_far: &Comparison| pace.offer(Answer::Comparison(so_far.clone().into()));
        let base = at_own_tolerance(scenario);
        let (tolerance, keep_percent) = (base.tolerance(), base.number(&KEEP));
        let mut result = Comparison { tolerance, keep_percent, ..Comparison::default() };

        let mut candidates = measure_all(&bench, &base, &mut result, offer).await;
        let recommendation = advice::recommend(&result.points, &base);
        let subject = match (base.values().choice(&USE), recommendation.point) {
            (Subject::Recommended, Some(index)) => candidates.swap_remove(index),
            (Subject::Recommended, None) => Candidate::chosen(base.overlaid("converter=kodak")),
            (Subject::Chosen, _) => Candidate::chosen(base.clone()),
        };
        result.recommendation = Some(recommendation);
        result.decision = Some(decide(&bench, &subject).await);
        offer(&result);

        let curve = Candidate::optimal_curve(&base);
        for (index, candidate) in curve.iter().enumerate() {
            bench.at("Tracing the optimal curve", index, curve.len());
            result.optimal_curve.push(candidate.measure(&bench).await);
        }
        let exact = Candidate::chosen(base.overlaid("converter=kodak-lut"));
        result.panels = Some(sweep::run(&bench, &exact, &PANEL).await);
        offer(&result);
        result.range = uncertainty::of(&bench, &subject.scenario).await;
        offer(&result);
        result.tuning = tuning(&bench, &base, &result.points).await;
        for (name, link) in pins {
            let outcome = bench.overall(&at_own_tolerance(&Scenario::from_link(link).0)).await;
            result.pins.push(Step { label: name.clone(), is_present: false, outcome });
        }
        offer(&result);
        let swept = base.value(&SWEEP).to_string();
        if let Some(setting) = sweepable().find(|setting| setting.name == swept) {
            result.sweep = Some(sweep::run(&bench, &subject, setting).await);
        }
        result
    }
}

fn at_own_tolerance(scenario: &Scenario) -> Scenario {
    scenario.overlaid(&format!("tolerance={}", scenario.number(&COMPARE_TOLERANCE)))
}

/// Fills in the points, quickest first, and gives their candidates in the same order.
async fn measure_all(
    bench: &Bench<'_>,
    base: &Scenario,
    result: &mut Comparison,
    offer: impl Fn(&Comparison),
) -> Vec<Candidate> {
    let shapes = points::shapes(base);
    let mut candidates = Candidate::direct(base);
    for weights in [Weights::Published, Weights::Tuned] {
        candidates.extend(shapes.iter().map(|&shape| Candidate::ce_rrc(base, weights, shape)));
    }
    candidates.extend(
        (base.own_weights())
            .map(|_| Candidate::chosen(base.overlaid("converter=ce-rrc&weights=edited"))),
    );
    let mut measure = async |candidates: &[Candidate]| {
        for (index, candidate) in candidates.iter().enumerate() {
            bench.at("Comparing converters", index, candidates.len());
            result.points.push(candidate.measure(bench).await);
            points::rank(&mut result.points);
            offer(result);
        }
    };
    measure(&candidates).await;
    let watched: Vec<&Item> = bench.set.iter().filter(|item| item.share > 0.0).collect();
    let tables = fitting::tables(bench, base, &watched, &shapes).await;
    let fitted: Vec<_> = tables.into_iter().map(|table| Candidate::fitted(base, table)).collect();
    measure(&fitted).await;
    candidates.extend(fitted);
    candidates
}

async fn decide(bench: &Bench<'_>, subject: &Candidate) -> Decision {
    let scenario = &subject.scenario;
    let mut groups = Vec::new();
    for &group in Content::ALL {
        let items = bench.set.iter().filter(|item| item.group == group && item.share > 0.0);
        if items.clone().next().is_some() {
            groups.push(bench.column(group.choice().id, scenario, items).await);
        }
    }
    let mut overall = bench.overall(scenario).await;
    let baseline_mw = groups.first().unwrap_or(&overall).rgb.power_mw;
    for column in groups.iter_mut().chain([&mut overall]) {
        costs::rebase(column, baseline_mw, scenario);
    }
    let member = |counted: &summary::Counted| Member {
        file: counted.0.name.clone(),
        group: counted.0.group.choice().id.into(),
        share_percent: 100.0 * counted.0.share,
        figures: summary::of(std::slice::from_ref(counted), scenario),
    };
    let images = bench.count(scenario, bench.set).await.iter().map(member).collect();
    Decision { label: subject.label(), settings: subject.settings(), groups, overall, images }
}

/// At the highest resolution within the budget, or the smallest if none is.
async fn tuning(bench: &Bench<'_>, base: &Scenario, points: &[Point]) -> Option<Tuning> {
    let fitted = |it: &Point| it.weights == Some(Origin::Fitted);
    let best = points.iter().rposition(|it| fitted(it) && advice::fits_budget(it, base));
    let best = best.or_else(|| points.iter().position(fitted))?;
    let levels = points[best].levels?;
    let place = |origin| {
        points.iter().position(|it| (it.levels, it.weights) == (Some(levels), Some(origin)))
    };
    let shape = points::shapes(base).into_iter().find(|shape| shape.levels() == levels)?;
    Some(Tuning {
        points: [place(Origin::Published)?, place(Origin::Tuned)?, best],
        held_out: fitting::held_out(bench, base, shape).await,
    })
}
