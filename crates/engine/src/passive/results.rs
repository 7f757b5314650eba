//! All that the command line prints of an image on the passive OLED.

use subpixel_jobs::passive::{
    ByScheme, Colour, Curves, Decay, Lifetime, Overview, Power, Rebuilt, Scope,
};
use subpixel_jobs::plot::Plot;
use subpixel_pmoled::frame::Cost;
use subpixel_scenario::Scenario;

use super::run::Run;
use super::{colour, curves, lifetime, overview, power, robustness, scope};
use crate::Engine;
use crate::progress::finish;

/// Every result, without the pictures that only the page shows.
#[derive(Debug)]
pub struct Results {
    pub overview: Overview,
    pub schemes: ByScheme<Cost>,
    pub scope: Scope,
    pub curves: Curves,
    pub power: Power,
    pub robustness: ByScheme<Rebuilt>,
    pub decay: (Decay, Plot),
    pub lifetime: (Lifetime, Plot),
    pub colour: Colour,
}

impl Run {
    /// With the bitmaps of SQC, and the whole column of `pixel`.
    pub fn results(&self, engine: &Engine, scenario: &Scenario, pixel: [u16; 2]) -> Results {
        finish(async |progress| Results {
            overview: overview::of(self, scenario, scenario.scheme().or_sqc(), progress).await,
            schemes: self.schemes(progress).await,
            scope: scope::of(self, scenario, pixel, u16::MAX),
            curves: curves::of(self, scenario, progress).await,
            power: power::of(self, scenario, progress).await,
            robustness: robustness::of(self, scenario, progress).await.0,
            decay: robustness::decay(self, scenario, pixel),
            lifetime: lifetime::of(scenario),
            colour: colour::of(engine, &self.image, scenario, progress).await.0,
        })
    }
}
