//! Runs scenarios on the images of a set. Ask for many at once: they share a pass, and the cores.

use std::cell::Cell;
use std::rc::Rc;

use subpixel_jobs::compare::{Outcome, Summary, Verdict};
use subpixel_rgbw::converters::rgb_only::RGB_ONLY;
use subpixel_rgbw::driver::{BITS, MANAGE};
use subpixel_rgbw::panel::RIVAL;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::CONVERTER;

use super::cache::Tallies;
use super::costs;
use super::item::Item;
use super::summary::{self, Counted};
use super::tasks::{Count, Judge};
use crate::cores::Task;
use crate::engine::Engine;
use crate::progress::Progress;

pub struct Evaluator<'a> {
    pub engine: &'a Engine,
    pub set: &'a [Item],
    pub progress: &'a Progress,
    /// What is being done, which step of it, and of how many.
    pub stage: Cell<(&'static str, usize, usize)>,
}

impl<'a> Evaluator<'a> {
    pub fn at(&self, doing: &'static str, step: usize, of: usize) {
        self.stage.set((doing, step, of));
    }

    /// Hands each task's output to `take`, in order.
    pub async fn run<T: Task>(&self, tasks: &[T], take: impl FnMut(usize, T::Output)) {
        let (doing, step, of) = self.stage.get();
        let pause =
            async |done| self.progress.report(doing, (step as f64 + done) / of.max(1) as f64).await;
        self.engine.cores.run(tasks, pause, take).await;
    }

    /// Each scenario's converter on each of `items`.
    pub async fn count_all<'s>(
        &self,
        scenarios: impl IntoIterator<Item = &'s Scenario>,
        items: &[&'a Item],
    ) -> Vec<Vec<Counted<'a>>> {
        let cached = |scenario| self.engine.comparisons.tallies(scenario);
        let all: Vec<Rc<Tallies>> = scenarios.into_iter().map(cached).collect();
        self.fill(&all, items).await;
        let counted = |tallies: &Rc<Tallies>| {
            items.iter().filter_map(|&item| Some((item, tallies.get(&item.digest)?))).collect()
        };
        all.iter().map(counted).collect()
    }

    /// Counts what is missing.
    async fn fill(&self, all: &[Rc<Tallies>], items: &[&Item]) {
        let lacks = |tallies: &Tallies, item: &Item| tallies.get(&item.digest).is_none();
        let mut wanted: Vec<(&Rc<Tallies>, Scenario)> = Vec::new();
        for tallies in all {
            let is_new = !wanted.iter().any(|it| Rc::ptr_eq(it.0, tallies));
            if is_new && items.iter().any(|item| lacks(tallies, item)) {
                wanted.push((tallies, self.with_table(&tallies.scenario).await));
            }
        }
        let mut by_size = items.to_vec();
        // The largest first, so that the cores finish together.
        by_size.sort_by_key(|item| std::cmp::Reverse(item.digest.histogram.colours().len()));
        let (mut tasks, mut places) = (Vec::new(), Vec::new());
        for item in by_size {
            let missing: Vec<_> = wanted.iter().filter(|it| lacks(it.0, item)).collect();
            for alike in missing.chunk_by(|a, b| have_one_driver(&a.1, &b.1)) {
                // A converter's counts take 2 MB at 16 bits.
                let most = if alike[0].1.get(&BITS) > 12.0 { 4 } else { 24 };
                let parts = (2 * self.engine.cores.count()).div_ceil(items.len());
                for part in alike.chunks(alike.len().div_ceil(parts).min(most)) {
                    let scenarios = part.iter().map(|it| it.1.clone()).collect();
                    tasks.push(Count { image: item.digest.histogram.clone(), scenarios });
                    places.push((item, part.iter().map(|it| it.0).collect::<Vec<_>>()));
                }
            }
        }
        let keep = |index: usize, counted: Vec<_>| {
            let (item, owners) = &places[index];
            owners.iter().zip(counted).for_each(|(owner, tally)| owner.put(&item.digest, tally));
        };
        self.run(&tasks, keep).await;
    }

    /// With CE-RRC's weights as its own table, so that no core tunes them again.
    async fn with_table(&self, scenario: &Scenario) -> Scenario {
        let table = self.engine.table(scenario, self.progress).await;
        table.map_or_else(|| scenario.clone(), |it| scenario.with_weights(it))
    }

    /// The verdict on each of `items`. CIEDE2000 is costly, so ask only for what is shown.
    pub async fn verdicts(&self, scenario: &Scenario, items: &[&Item]) -> Vec<Option<Verdict>> {
        let known = self.engine.comparisons.tallies(scenario);
        let missing: Vec<_> = items.iter().filter(|item| !known.is_judged(&item.digest)).collect();
        if !missing.is_empty() {
            let scenario = self.with_table(&known.scenario).await;
            let task = |item: &&&Item| Judge {
                image: item.digest.histogram.clone(),
                scenario: scenario.clone(),
            };
            let keep = |index: usize, found: Option<f64>| {
                known.put_verdict(&missing[index].digest, found.map(Verdict::of));
            };
            self.at("Judging the colours", 0, 1);
            self.run(&missing.iter().map(task).collect::<Vec<_>>(), keep).await;
        }
        items.iter().map(|item| known.verdict(&item.digest)).collect()
    }

    /// The worst verdict on any image that has screen time.
    pub async fn verdict(&self, scenario: &Scenario) -> Option<Verdict> {
        let all = self.verdicts(scenario, &self.watched()).await.into_iter().flatten();
        all.max_by(|a, b| a.delta_e2000_p95.total_cmp(&b.delta_e2000_p95))
    }

    pub fn whole_set(&self) -> Vec<&'a Item> {
        self.set.iter().collect()
    }

    /// The images that have screen time.
    pub fn watched(&self) -> Vec<&'a Item> {
        self.set.iter().filter(|item| item.share > 0.0).collect()
    }

    pub async fn count(&self, scenario: &Scenario, items: &[&'a Item]) -> Vec<Counted<'a>> {
        self.count_all([scenario], items).await.concat()
    }

    pub async fn summaries(&self, scenarios: &[Scenario], items: &[&'a Item]) -> Vec<Summary> {
        let counted = self.count_all(scenarios, items).await;
        counted.iter().zip(scenarios).map(|(images, it)| summary::of(images, it)).collect()
    }

    /// Some of the set on each display, under each scenario.
    pub async fn outcomes(
        &self,
        name: &str,
        scenarios: &[Scenario],
        items: &[&'a Item],
    ) -> Vec<Outcome> {
        let rival = RIVAL.panel();
        let rival = |it: &Scenario| it.with(&[CONVERTER.to(&RGB_ONLY)]).with_panel(rival.clone()).0;
        let rivals: Vec<_> = scenarios.iter().map(rival).collect();
        let counted = self.count_all(scenarios.iter().chain(&rivals), items).await;
        let each = scenarios.iter().zip(&counted).zip(&counted[scenarios.len()..]);
        each.map(|((scenario, own), rival)| costs::outcome(name, own, rival, scenario)).collect()
    }

    pub async fn outcome(&self, name: &str, scenario: &Scenario, items: &[&'a Item]) -> Outcome {
        self.outcomes(name, std::slice::from_ref(scenario), items).await.remove(0)
    }

    /// The whole set on each display.
    pub async fn overall(&self, scenario: &Scenario) -> Outcome {
        self.outcome(WHOLE_SET, scenario, &self.whole_set()).await
    }
}

/// The name of an outcome on every image.
pub const WHOLE_SET: &str = "all";

fn have_one_driver(a: &Scenario, b: &Scenario) -> bool {
    let settings = |it: &Scenario| (it.domain(), it.get(&BITS), it.get(&MANAGE));
    settings(a) == settings(b) && a.panel() == b.panel()
}
