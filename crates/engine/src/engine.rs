//! Prepares scenarios for images, and keeps what was costly to prepare.

use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_rgbw::Figures;
use subpixel_rgbw::cil::{Shape, Sweep, Tuner, WeightTable};
use subpixel_rgbw::converters::ce_rrc::{ROUNDING, Weights};
use subpixel_rgbw::hardware::Stream;
use subpixel_rgbw::survey::CHUNK;
use subpixel_scenario::Scenario;

use crate::compare::cache::Cache;
use crate::conversion::Conversion;
use crate::cores::{Cores, Pool};
use crate::image::Image;
use crate::palette::{PlainView, SampledView};
use crate::passive::Run;
use crate::progress::{Progress, finish};
use crate::recent::Recent;
use crate::reference::Reference;
use crate::versus::{Preview, Rated};
use crate::what_if::Cache as WhatIfCache;

/// Computes figures. It keeps tuned weights, so use one engine for many images.
#[derive(Default)]
pub struct Engine {
    tuners: Recent<RefCell<Tuner>, 6>,
    conversions: Recent<Conversion, 4>,
    references: Recent<Reference, 2>,
    pub(crate) plain: Recent<PlainView, 2>,
    pub(crate) sampled: Recent<SampledView, 1>,
    pub(crate) runs: Recent<Run, 2>,
    pub(crate) comparisons: Cache,
    pub(crate) cores: Cores,
    pub(crate) what_if: WhatIfCache,
    pub(crate) rated: Recent<Rated, 4>,
    pub(crate) previews: Recent<Preview, 1>,
    /// An image, and its small copy for the story.
    pub(crate) small_copies: Recent<[Image; 2], 1>,
}

impl fmt::Debug for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Engine").finish_non_exhaustive()
    }
}

impl Engine {
    /// One that shares its work with other workers, in place of threads.
    #[doc(hidden)]
    pub fn with_pool(pool: Rc<dyn Pool>) -> Self {
        Self { cores: Cores(Some(pool)), ..Self::default() }
    }

    /// What the scenario's converter does to an image on its panel.
    pub fn rgbw(&self, image: &Image, scenario: &Scenario) -> Figures {
        finish(async |progress| {
            let conversion = self.prepare(image, scenario, progress).await;
            conversion
                .figures(&Reference::new(image, conversion.pipeline.shared_driver()), progress)
                .await
        })
    }

    /// As [`Self::rgbw`], from a weighted sample of the image's colours.
    #[doc(hidden)]
    pub fn rgbw_estimate(&self, image: &Image, scenario: &Scenario) -> Figures {
        finish(async |progress| self.prepare(image, scenario, progress).await.estimate().clone())
    }

    /// What the image costs on the scenario's passive OLED.
    pub fn pmoled(&self, image: &Image, scenario: &Scenario) -> subpixel_pmoled::Figures {
        finish(async |progress| {
            Run::of_async(image, scenario, progress)
                .await
                .figures(scenario.scheme(), progress)
                .await
        })
    }

    /// The R, G, B and W drive levels for each colour. A converter that adapts to an image takes
    /// the colours as that image.
    pub fn convert(&self, colours: &[Codes], scenario: &Scenario) -> Vec<[u16; 4]> {
        finish(async |progress| self.convert_async(colours, scenario, progress).await)
    }

    pub(crate) async fn convert_async(
        &self,
        colours: &[Codes],
        scenario: &Scenario,
        progress: &Progress,
    ) -> Vec<[u16; 4]> {
        let table = self.table(scenario, progress).await;
        if let Some(table) = table.as_ref().filter(|_| *scenario == scenario.as_circuit()) {
            let rgb: Vec<[u8; 3]> = colours.iter().map(|codes| codes.0).collect();
            let mut rgbw = vec![[0; 4]; rgb.len()];
            Stream::new(table).convert(&rgb, &mut rgbw);
            return rgbw.into_iter().map(|levels| levels.map(u16::from)).collect();
        }
        let Some(row) = Image::of_colours(colours) else { return Vec::new() };
        let converted = Conversion::new(&row, scenario, table).pipeline.convert(colours);
        converted.into_iter().map(|it| it.levels).collect()
    }

    /// The conversion that other jobs on this image and scenario share.
    pub(crate) async fn conversion(
        &self,
        image: &Image,
        scenario: &Scenario,
        progress: &Progress,
    ) -> Rc<Conversion> {
        let wanted = |it: &Conversion| it.image.is(image) && it.scenario == *scenario;
        if let Some(conversion) = self.conversions.find(wanted) {
            return conversion;
        }
        self.conversions.add(self.prepare(image, scenario, progress).await)
    }

    /// What a conversion shares with those of other converters.
    pub(crate) fn reference(&self, conversion: &Conversion) -> Rc<Reference> {
        let serves = |it: &Reference| it.serves(&conversion.image, conversion.driver());
        self.references.find_or_add(serves, || {
            Reference::new(&conversion.image, conversion.pipeline.shared_driver())
        })
    }

    /// The exact figures.
    pub(crate) async fn figures(
        &self,
        image: &Image,
        scenario: &Scenario,
        progress: &Progress,
    ) -> Figures {
        let conversion = self.conversion(image, scenario, progress).await;
        conversion.figures(&self.reference(&conversion), progress).await
    }

    /// The figures for a converter's card, and whether they are exact. `scenario` has only the
    /// settings that they depend on.
    pub(crate) async fn rate(
        &self,
        image: &Image,
        scenario: &Scenario,
        progress: &Progress,
    ) -> (Figures, bool) {
        /// With more colours, six exact passes would keep the page busy for seconds.
        const MOST_COLOURS: usize = 400_000;
        let is_alike = |it: &Conversion| it.image.is(image) && it.scenario.rgbw_only() == *scenario;
        let conversion = match self.conversions.find(is_alike) {
            Some(on_screen) => on_screen,
            None => self.prepare(image, scenario, progress).await.into(),
        };
        if image.histogram().colours().len() > MOST_COLOURS {
            return (conversion.estimate().clone(), false);
        }
        (conversion.figures(&self.reference(&conversion), progress).await, true)
    }

    /// The 95th percentile of CIEDE2000 at each CIL resolution, from a sample of the colours.
    pub(crate) async fn sweep_errors(
        &self,
        image: &Image,
        scenario: &Scenario,
        progress: &Progress,
    ) -> Vec<(u8, Option<f64>)> {
        let mut errors = Vec::new();
        let shapes: Vec<Shape> =
            scenario.shape().map(Shape::grouping).into_iter().flat_map(Shape::all).collect();
        for &shape in &shapes {
            let table = self.table_of(shape, scenario, progress).await;
            let conversion = Conversion::new(image, scenario, Some(table));
            errors.push((shape.levels(), conversion.estimate().delta_e2000_p95));
            progress
                .report("Trying each resolution", errors.len() as f64 / shapes.len() as f64)
                .await;
        }
        errors
    }

    /// The saving at each CIL resolution that the scenario's grouping allows.
    pub(crate) async fn sweep(
        &self,
        image: &Image,
        scenario: &Scenario,
        progress: &Progress,
    ) -> Vec<(u8, Option<f64>)> {
        let mut tables = Vec::new();
        for shape in scenario.shape().map(Shape::grouping).into_iter().flat_map(Shape::all) {
            tables.push(self.table_of(shape, scenario, progress).await);
        }
        let (driver, colours) = (scenario.driver(), image.histogram().colours());
        let mut sweep = Sweep::new(&driver, scenario.get(&ROUNDING), &tables);
        for (index, chunk) in colours.chunks(CHUNK).enumerate() {
            sweep.add(chunk);
            progress
                .report("Trying each resolution", (index * CHUNK) as f64 / colours.len() as f64)
                .await;
        }
        tables.iter().map(|table| table.shape().levels()).zip(sweep.savings_percent()).collect()
    }

    /// Lets go of the images that it holds.
    pub(crate) fn forget_images(&self) {
        self.conversions.clear();
        self.references.clear();
        self.plain.clear();
        self.sampled.clear();
        self.runs.clear();
        self.rated.clear();
        self.previews.clear();
        self.small_copies.clear();
    }

    pub(crate) async fn prepare(
        &self,
        image: &Image,
        scenario: &Scenario,
        progress: &Progress,
    ) -> Conversion {
        Conversion::new(image, scenario, self.table(scenario, progress).await)
    }

    /// CE-RRC's table; `None` for other converters.
    pub(crate) async fn table(
        &self,
        scenario: &Scenario,
        progress: &Progress,
    ) -> Option<WeightTable> {
        Some(self.table_of(scenario.shape()?, scenario, progress).await)
    }

    /// Tuned weights stand in for the user's own, at any other shape than theirs.
    async fn table_of(
        &self,
        shape: Shape,
        scenario: &Scenario,
        progress: &Progress,
    ) -> WeightTable {
        if scenario.weights() == Weights::Published {
            return WeightTable::published(shape);
        }
        if let Some(edited) = scenario.edited_weights().filter(|it| it.shape() == shape) {
            return edited.clone();
        }
        let (panel, domain, tolerance) =
            (scenario.panel(), scenario.domain(), scenario.tolerance());
        let tuner = self.tuners.find_or_add(
            |tuner| tuner.borrow().serves(panel, domain, tolerance),
            || RefCell::new(Tuner::new(panel, domain, tolerance)),
        );
        let step = || tuner.borrow_mut().step(shape);
        while let Some(share) = step() {
            progress.report("Tuning weights to the panel", share).await;
        }
        tuner.borrow_mut().table(shape)
    }
}
