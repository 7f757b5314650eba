//! What comparisons have computed, so that a change of screen time or device repeats little work.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use subpixel_jobs::compare::Verdict;
use subpixel_rgbw::cil::{Shape, WeightTable};
use subpixel_rgbw::tally::Tally;
use subpixel_scenario::Scenario;

use super::digest::Digest;
use crate::recent::Recent;

#[derive(Default)]
pub struct Cache {
    /// Enough for a whole comparison, and a change to it.
    tallies: Recent<Tallies, 320>,
    pub(super) fits: Recent<(FitKey, Vec<WeightTable>), 12>,
}

/// One converter, with its panel and settings, on each image that it has been counted on.
pub(super) struct Tallies {
    pub scenario: Scenario,
    by_image: RefCell<Vec<(ImageKey, Rc<Tally>)>>,
    verdicts: RefCell<Vec<(ImageKey, Option<Verdict>)>>,
}

/// All that the tables of one fit depend on.
#[derive(PartialEq)]
pub(super) struct FitKey {
    pub tuned: Scenario,
    pub keep_percent: f64,
    pub shares: Vec<(ImageKey, f64)>,
    pub shapes: Vec<Shape>,
}

/// Names an image without keeping its colours in memory.
pub(super) struct ImageKey(Weak<Digest>);

impl Cache {
    pub(super) fn tallies(&self, scenario: &Scenario) -> Rc<Tallies> {
        let scenario = scenario.rgbw_only();
        let new = || Tallies {
            scenario: scenario.clone(),
            by_image: RefCell::default(),
            verdicts: RefCell::default(),
        };
        self.tallies.find_or_add(|it| it.scenario == scenario, new)
    }
}

impl Tallies {
    pub fn get(&self, image: &Rc<Digest>) -> Option<Rc<Tally>> {
        let key = ImageKey::of(image);
        self.by_image.borrow().iter().find(|it| it.0 == key).map(|it| it.1.clone())
    }

    pub fn put(&self, image: &Rc<Digest>, tally: Tally) {
        let mut by_image = self.by_image.borrow_mut();
        by_image.retain(|(image, _)| image.0.strong_count() > 0);
        by_image.push((ImageKey::of(image), tally.into()));
    }

    pub fn is_judged(&self, image: &Rc<Digest>) -> bool {
        let key = ImageKey::of(image);
        self.verdicts.borrow().iter().any(|it| it.0 == key)
    }

    pub fn verdict(&self, image: &Rc<Digest>) -> Option<Verdict> {
        let key = ImageKey::of(image);
        self.verdicts.borrow().iter().find(|it| it.0 == key)?.1
    }

    pub fn put_verdict(&self, image: &Rc<Digest>, verdict: Option<Verdict>) {
        let mut verdicts = self.verdicts.borrow_mut();
        verdicts.retain(|(image, _)| image.0.strong_count() > 0);
        verdicts.push((ImageKey::of(image), verdict));
    }
}

impl ImageKey {
    pub fn of(image: &Rc<Digest>) -> Self {
        Self(Rc::downgrade(image))
    }
}

impl PartialEq for ImageKey {
    fn eq(&self, other: &Self) -> bool {
        self.0.ptr_eq(&other.0)
    }
}
