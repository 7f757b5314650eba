//! Prepares scenarios for images, and keeps what was costly to prepare.

use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_jobs::{Picture, Raster};
use subpixel_rgbw::cil::{Shape, Tuner, WeightTable};
use subpixel_rgbw::converters::ce_rrc::{LEVELS, Weights};
use subpixel_rgbw::hardware::Stream;
use subpixel_scenario::Scenario;

use crate::compare::Fit;
use crate::pace::{Pace, finish};
use crate::passive::Run;
use crate::recent::Recent;
use crate::study::Study;
use crate::{Image, picture};

/// Computes figures. It keeps tuned weights, so use one engine for many images.
#[derive(Default)]
pub struct Engine {
    tuners: Recent<RefCell<Tuner>, 6>,
    studies: Recent<Study, 4>,
    pub(crate) plain: Recent<picture::Plain, 2>,
    pub(crate) runs: Recent<Run, 2>,
    pub(crate) fits: Recent<Fit, 12>,
}

impl fmt::Debug for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Engine").finish_non_exhaustive()
    }
}

impl Engine {
    /// What the scenario's converter does to an image on its panel.
    pub fn rgbw(&self, image: &Image, scenario: &Scenario) -> subpixel_rgbw::Figures {
        finish(async |pace| self.prepare(image, scenario, pace).await.figures(pace).await)
    }

    /// What the image costs on the scenario's passive OLED.
    pub fn pmoled(&self, image: &Image, scenario: &Scenario) -> subpixel_pmoled::Figures {
        finish(async |pace| {
            Run::paced(image, scenario, pace).await.figures(scenario.scheme(), pace).await
        })
    }

    /// The R, G, B and W drive levels for each colour. A converter that adapts to an image takes
    /// the colours as that image.
    pub fn convert(&self, colours: &[Codes], scenario: &Scenario) -> Vec<[u16; 4]> {
        finish(async |pace| self.paced_convert(colours, scenario, pace).await)
    }

    pub(crate) async fn paced_convert(
        &self,
        colours: &[Codes],
        scenario: &Scenario,
        pace: &Pace,
    ) -> Vec<[u16; 4]> {
        let table = self.table(scenario, pace).await;
        if let Some(table) = table.as_ref().filter(|_| *scenario == scenario.as_circuit()) {
            let rgb: Vec<[u8; 3]> = colours.iter().map(|codes| codes.0).collect();
            let mut rgbw = vec![[0; 4]; rgb.len()];
            Stream::new(table).convert(&rgb, &mut rgbw);
            return rgbw.into_iter().map(|levels| levels.map(u16::from)).collect();
        }
        let Some(row) = Image::of_colours(colours) else { return Vec::new() };
        let study = Study::new(&row, scenario, table);
        colours.iter().map(|&codes| study.pipeline.pixel(codes).levels).collect()
    }

    /// Paints an image.
    #[doc(hidden)]
    pub fn paint(&self, image: &Image, scenario: &Scenario, what: &Picture) -> Vec<Rc<Raster>> {
        finish(async |pace| picture::paint(self, image, scenario, what, pace).await.0)
    }

    /// The study that other jobs on this image and scenario share.
    pub(crate) async fn study(&self, image: &Image, scenario: &Scenario, pace: &Pace) -> Rc<Study> {
        let wanted = |study: &Study| study.image.is(image) && study.scenario == *scenario;
        let table = self.table(scenario, pace).await;
        self.studies.find_or_add(wanted, || Study::new(image, scenario, table))
    }

    /// The saving at each CIL resolution that the scenario's grouping allows.
    pub(crate) async fn sweep(
        &self,
        image: &Image,
        scenario: &Scenario,
        pace: &Pace,
    ) -> Vec<(u8, Option<f64>)> {
        let mut savings = Vec::new();
        for shape in scenario.shape().map(Shape::grouping).into_iter().flat_map(Shape::all) {
            if let Ok((variant, _)) = scenario.adjusted(LEVELS.to(shape.levels().into())) {
                let power = self.prepare(image, &variant, pace).await.power(pace).await;
                savings.push((shape.levels(), power.saving_percent));
            }
        }
        savings
    }

    /// Lets go of the images that it holds.
    pub(crate) fn forget_images(&self) {
        self.studies.clear();
        self.plain.clear();
        self.runs.clear();
    }

    pub(crate) async fn prepare(&self, image: &Image, scenario: &Scenario, pace: &Pace) -> Study {
        Study::new(image, scenario, self.table(scenario, pace).await)
    }

    /// CE-RRC's table; `None` for other converters.
    pub(crate) async fn table(&self, scenario: &Scenario, pace: &Pace) -> Option<WeightTable> {
        let shape = scenario.shape()?;
        match scenario.weights() {
            Weights::Published => Some(WeightTable::published(shape)),
            Weights::Edited => scenario.edited_weights().cloned(),
            Weights::Tuned => {
                let (panel, domain, tolerance) =
                    (scenario.panel(), scenario.domain(), scenario.tolerance());
                let tuner = self.tuners.find_or_add(
                    |tuner| tuner.borrow().serves(panel, domain, tolerance),
                    || RefCell::new(Tuner::new(panel, domain, tolerance)),
                );
                let step = || tuner.borrow_mut().step(shape);
                Some(pace.repeat("Tuning weights to the panel", step).await)
            }
        }
    }
}
