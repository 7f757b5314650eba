//! An image on the passive OLED: its levels, its drives, and all that can be asked of them.

mod bitmap;
mod colour;
mod curves;
mod files;
mod fit;
mod lifetime;
mod overview;
mod power;
mod refresh;
mod robustness;
mod run;
mod scope;
mod warnings;

use subpixel_jobs::passive::{
    ByScheme, Colour, Curves, Decay, Finding, Inquiry, Lifetime, Overview, Power, Rebuilt, Scope,
};
use subpixel_jobs::plot::Plot;
use subpixel_pmoled::frame::Cost;
use subpixel_scenario::Scenario;

use crate::Engine;
use crate::pace::{Pace, finish};

pub(crate) use refresh::Refresh;
pub use run::Run;

/// The answers to every [`Inquiry`], without the pictures that only the page shows.
#[derive(Debug)]
pub struct Findings {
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
    pub fn findings(&self, engine: &Engine, scenario: &Scenario, pixel: [u16; 2]) -> Findings {
        finish(async |pace| Findings {
            overview: overview::of(self, scenario, scenario.scheme().or_sqc(), pace).await,
            schemes: self.schemes(pace).await,
            scope: scope::of(self, scenario, pixel, u16::MAX),
            curves: curves::of(self, scenario, pace).await,
            power: power::of(self, scenario, pace).await,
            robustness: robustness::of(self, scenario, pace).await.0,
            decay: robustness::decay(self, scenario, pixel),
            lifetime: lifetime::of(scenario),
            colour: colour::of(engine, &self.image, scenario, pace).await.0,
        })
    }

    pub(crate) async fn find(
        &self,
        engine: &Engine,
        scenario: &Scenario,
        inquiry: Inquiry,
        pace: &Pace,
    ) -> Finding {
        match inquiry {
            Inquiry::Overview(shown) => {
                Finding::Overview(overview::of(self, scenario, shown, pace).await.into())
            }
            Inquiry::Schemes => Finding::Schemes(self.schemes(pace).await),
            Inquiry::Scope(pixel, rows) => Finding::Scope(scope::of(self, scenario, pixel, rows)),
            Inquiry::Curves => Finding::Curves(curves::of(self, scenario, pace).await.into()),
            Inquiry::Power => Finding::Power(power::of(self, scenario, pace).await),
            Inquiry::Robustness => {
                let (figures, bitmaps) = robustness::of(self, scenario, pace).await;
                Finding::Robustness(figures, bitmaps)
            }
            Inquiry::Decay(pixel) => {
                let (figures, plot) = robustness::decay(self, scenario, pixel);
                Finding::Decay(figures, plot)
            }
            Inquiry::Lifetime => {
                let (figures, plot) = lifetime::of(scenario);
                Finding::Lifetime(figures, plot)
            }
            Inquiry::Colour => {
                let (figures, planes) = colour::of(engine, &self.image, scenario, pace).await;
                Finding::Colour(figures, planes)
            }
        }
    }
}
