//! The Compare tab's job, and its answer.

use subpixel_jobs::compare::Comparison;
use subpixel_jobs::{Compare, ImageSet, Recommend, Request};
use subpixel_scenario::Saved;

use crate::state::State;

/// The overview needs only the decision, which is the first part of a comparison.
pub fn jobs(state: &State) -> Vec<Request> {
    let is_known = !state.scenario.panel().description().lacks_device_scale();
    let images =
        state.set.digested().filter(|_| is_known && !state.paused && state.set.has_screen_time());
    let request = |images| {
        let job = if state.is_overview() {
            Request::of(Recommend(ImageSet { images, pins: Vec::new() }))
        } else {
            Request::of(Compare(ImageSet { images, pins: state.pins.to_vec() }))
        };
        Request { scenario: state.scenario.clone(), ..job }
    };
    images.map(request).into_iter().collect()
}

impl State {
    /// The settings and the set, as a scenario file holds them.
    pub fn saved(&self) -> Saved {
        Saved { name: String::new(), scenario: self.scenario.clone(), images: self.set.entries() }
    }

    /// As much of the comparison as belongs to the inputs.
    pub fn comparison(&self) -> Option<&Comparison> {
        let recommended = || Some(&self.answers.current::<Recommend>()?.comparison);
        self.answers.so_far::<Compare>().or_else(recommended)
    }

    /// The last whole comparison, if its inputs were others.
    pub fn earlier_comparison(&self) -> Option<&Comparison> {
        let (_, comparison) = self.answers.latest::<Compare>()?;
        self.answers.current::<Compare>().is_none().then_some(comparison)
    }
}
