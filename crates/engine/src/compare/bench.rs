//! Runs scenarios on the images of a set.

use std::cell::Cell;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use subpixel_jobs::compare::{Outcome, Summary};
use subpixel_rgbw::converters::rgb_only::RGB_ONLY;
use subpixel_rgbw::panel::RIVAL;
use subpixel_rgbw::pipeline::Pipeline;
use subpixel_rgbw::survey::CHUNK;
use subpixel_rgbw::tally::{Counter, Tally};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::CONVERTER;

use super::summary::{self, Counted};
use super::{Item, costs};
use crate::Engine;
use crate::pace::Pace;

pub struct Bench<'a> {
    pub engine: &'a Engine,
    pub set: &'a [Item],
    pub pace: &'a Pace,
    /// What is being done, and the share of it that is done.
    pub stage: Cell<(&'static str, f64)>,
}

pub fn key(of: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    of.hash(&mut hasher);
    hasher.finish()
}

impl<'a> Bench<'a> {
    pub fn at(&self, doing: &'static str, done: usize, of: usize) {
        self.stage.set((doing, done as f64 / of as f64));
    }

    pub async fn breathe(&self) {
        let (doing, share) = self.stage.get();
        self.pace.breathe(doing, share).await;
    }

    /// The scenario's converter on each of `items`.
    pub async fn count(
        &self,
        scenario: &Scenario,
        items: impl IntoIterator<Item = &'a Item>,
    ) -> Vec<Counted<'a>> {
        let key = key(scenario.rgbw_only().to_link());
        let (mut counted, mut prepared) = (Vec::new(), None);
        for item in items {
            if let Some(tally) = item.digest.tally(key) {
                counted.push((item, tally));
                continue;
            }
            let (driver, table) = match &prepared {
                Some(prepared) => prepared,
                None => prepared.insert((
                    Rc::new(scenario.driver()),
                    self.engine.table(scenario, self.pace).await,
                )),
            };
            let (converter, colours) = (scenario.converter(), &item.digest.histogram);
            let pipeline = Pipeline::new(
                driver.clone(),
                converter,
                scenario.values(),
                table.as_ref(),
                colours,
            );
            let mut counter = Counter::default();
            for chunk in colours.colours().chunks(CHUNK) {
                counter.add(&pipeline, chunk, scenario.tolerance());
                self.breathe().await;
            }
            let tally: Rc<Tally> = counter.finish(driver).into();
            item.digest.remember(key, tally.clone());
            counted.push((item, tally));
        }
        counted
    }

    pub async fn summary(&self, scenario: &Scenario) -> Summary {
        summary::of(&self.count(scenario, self.set).await, scenario)
    }

    /// Some of the set on each display.
    pub async fn outcome(
        &self,
        name: &str,
        scenario: &Scenario,
        items: impl IntoIterator<Item = &'a Item> + Clone,
    ) -> Outcome {
        let rival = scenario.with(&[CONVERTER.to(&RGB_ONLY)]).with_panel(RIVAL.panel()).0;
        let own = self.count(scenario, items.clone()).await;
        costs::outcome(name, &own, &self.count(&rival, items).await, scenario)
    }

    /// The whole set on each display.
    pub async fn overall(&self, scenario: &Scenario) -> Outcome {
        self.outcome("all", scenario, self.set).await
    }
}
