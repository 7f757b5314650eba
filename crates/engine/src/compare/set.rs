//! The images that converters are compared on.

use std::rc::Rc;
use subpixel_jobs::JobError;

use subpixel_formats::set::Entry;
use subpixel_jobs::compare::{Comparison, Recommended};
use subpixel_scenario::{Saved, Scenario};

use super::digest::Digest;
use super::item::Item;
use super::{comparison, report};
use crate::engine::Engine;
use crate::progress::{Progress, finish};

/// Images to compare on. Some have screen time.
#[derive(Debug)]
pub struct Set(Vec<Item>);

impl Set {
    /// # Errors
    /// If no image has screen time.
    pub fn new(images: Vec<(Rc<Digest>, Entry)>) -> Result<Self, JobError> {
        let total: f64 = images.iter().map(|(_, entry)| entry.share).sum();
        if total <= 0.0 {
            return Err(JobError::NoScreenTime);
        }
        let item = |(digest, entry): (Rc<Digest>, Entry)| Item {
            group: entry.group.unwrap_or(digest.content),
            digest,
            name: entry.name.clone(),
            share: entry.share / total,
            entry,
        };
        Ok(Self(images.into_iter().map(item).collect()))
    }

    /// Compares every converter.
    pub fn compare(&self, engine: &Engine, scenario: &Scenario) -> Comparison {
        finish(async |progress| self.compare_async(engine, scenario, &[], |_| {}, progress).await)
    }

    /// A comparison of this set, as a self-contained page.
    pub fn report(&self, engine: &Engine, scenario: &Scenario, comparison: &Comparison) -> String {
        finish(async |progress| self.report_async(engine, scenario, comparison, progress).await)
    }

    pub(crate) async fn report_async(
        &self,
        engine: &Engine,
        scenario: &Scenario,
        comparison: &Comparison,
        progress: &Progress,
    ) -> String {
        report::html(engine, &self.0, scenario, comparison, progress).await
    }

    /// Goes no further than the decision, and paints that.
    pub(crate) async fn recommend(
        &self,
        engine: &Engine,
        scenario: &Scenario,
        progress: &Progress,
    ) -> Recommended {
        let comparison = comparison::recommend(engine, &self.0, scenario, progress).await;
        let pictures =
            report::pictures(engine, &self.0, scenario, &comparison, report::IN_OVERVIEW, progress)
                .await;
        Recommended { comparison, pictures }
    }

    /// Offers each part as it is done.
    pub(crate) async fn compare_async(
        &self,
        engine: &Engine,
        scenario: &Scenario,
        pins: &[Saved],
        offer: impl Fn(&Comparison) + Copy,
        progress: &Progress,
    ) -> Comparison {
        comparison::run(engine, &self.0, scenario, pins, offer, progress).await
    }
}
