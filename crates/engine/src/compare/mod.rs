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

use subpixel_formats::set::{Content, Entry, assign};
use subpixel_jobs::Answer;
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

use crate::Engine;
use crate::pace::{Pace, finish};
use bench::Bench;
use points::Candidate;

pub use digest::Digest;
pub(crate) use digest::content;
pub(crate) use fitting::Fit;

/// Images to compare on. Some have screen time.
#[derive(Debug)]
pub struct Set(Vec<Item>);

#[derive(Clone, Debug)]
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
            return Err("there is no image with a share of screen time above 0".into());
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

    /// With a pin's screen times, if it has them for all of these images and some are watched.
    fn reweighted(&self, entries: &[Entry]) -> Vec<Item> {
        let names: Vec<&str> = self.0.iter().map(|item| &*item.name).collect();
        let shares: Option<Vec<f64>> =
            assign(entries, &names).into_iter().map(|it| Some(it?.share)).collect();
        let (shares, mut items) = (shares.unwrap_or_default(), self.0.clone());
        let total: f64 = shares.iter().sum();
        for (item, share) in items.iter_mut().zip(shares).filter(|_| total > 0.0) {
            item.share = share / total;
        }
        items
    }

    /// Offers each part to `pace` as it is done.
    pub(crate) async fn paced(
        &self,
        engine: &Engine,
        scenario: &Scenario,
        pins: &[Saved],
        pace: &Pace,
    ) -> Comparison {
        let bench = Bench { engine, set: &self.0, pace, stage: Cell::default() };
        let offer = |so_far: &Comparison| pace.offer(Answer::Comparison(so_far.clone().into()));
        let base = at_own_tolerance(scenario);
        let (tolerance, keep_percent) = (base.tolerance(), base.get(&KEEP));
        let mut result = Comparison {
            scenario: scenario.to_link(),
            tolerance,
            keep_percent,
            ..Comparison::default()
        };

        let mut candidates = measure_all(&bench, &base, &mut result, offer).await;
        let best = advice::choose(&result.points, &base);
        let gains = match best {
            Some(index) => Some(bench.overall(&candidates[index].scenario).await),
            None => None,
        };
        let recommendation = advice::explain(&result.points, best.zip(gains.as_ref()), &base);
        let subject = match (base.get(&USE), best) {
            (Subject::Recommended, Some(index)) => candidates.swap_remove(index),
            (Subject::Recommended, None) => Candidate::chosen(base.with(&[CONVERTER.to(&KODAK)])),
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
        let exact =
            Candidate::chosen(base.with(&[CONVERTER.to(&KODAK_LUT), DOMAIN.to(Domain::Linear)]));
        result.panels = Some(sweep::run(&bench, &exact, &PANEL).await);
        offer(&result);
        result.range = uncertainty::of(&bench, &subject.scenario).await;
        offer(&result);
        result.tuning = tuning(&bench, &base, &result.points).await;
        if let Some(advice) = &mut result.recommendation {
            advice.notes.extend(result.tuning.as_ref().and_then(|it| advice::held_out(it, &base)));
        }
        for pin in pins {
            let set = self.reweighted(&pin.images);
            let bench = Bench { engine, set: &set, pace, stage: bench.stage.clone() };
            let (outcome, name) =
                (bench.overall(&at_own_tolerance(&pin.scenario)).await, &pin.name);
            result.pins.push(Step {
                value: name.clone(),
                label: name.clone(),
                is_present: false,
                outcome,
            });
        }
        offer(&result);
        let swept = base.get(&SWEEP);
        if let Some(setting) = sweepable().find(|setting| setting.name == swept) {
            result.sweep = Some(sweep::run(&bench, &subject, setting).await);
        }
        result
    }
}

fn at_own_tolerance(scenario: &Scenario) -> Scenario {
    scenario.with(&[TOLERANCE.to(scenario.get(&COMPARE_TOLERANCE))])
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

async fn decide(bench: &Bench<'_>, subject: &Candidate) -> Decision {
    let scenario = &subject.scenario;
    let mut groups = Vec::new();
    for &group in Content::ALL {
        let items = bench.set.iter().filter(|item| item.group == group && item.share > 0.0);
        if items.clone().next().is_some() {
            groups.push(bench.outcome(group.choice().id, scenario, items).await);
        }
    }
    let mut overall = bench.overall(scenario).await;
    let baseline_mw = groups.first().unwrap_or(&overall).rgb.power_mw;
    for column in groups.iter_mut().chain([&mut overall]) {
        costs::add_baseline(column, baseline_mw, scenario);
    }
    let member = |counted: &summary::Counted| ImageResult {
        file: counted.0.name.clone(),
        group: counted.0.group.choice().id.into(),
        share_percent: 100.0 * counted.0.share,
        figures: summary::of(std::slice::from_ref(counted), scenario),
    };
    let images = bench.count(scenario, bench.set).await.iter().map(member).collect();
    Decision {
        label: subject.label(),
        settings: ConverterChoice::of(scenario),
        groups,
        overall,
        images,
    }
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
        published: place(Origin::Published)?,
        tuned: place(Origin::Tuned)?,
        fitted: best,
        held_out: fitting::held_out(bench, base, shape).await,
    })
}
