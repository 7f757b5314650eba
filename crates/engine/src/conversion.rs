//! One image under one scenario. Its colours are converted once, and every job reads the result.

use std::cell::OnceCell;
use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_rgbw::Figures;
use subpixel_rgbw::cil::{Group, WeightTable};
use subpixel_rgbw::driver::Driver;
use subpixel_rgbw::level_counts::LevelCounts;
use subpixel_rgbw::pipeline::{Converted, Pipeline, Pixel};
use subpixel_rgbw::survey::{CHUNK, References, Survey};
use subpixel_scenario::Scenario;

use crate::chunks::Chunks;
use crate::image::Image;
use crate::progress::Progress;
use crate::reference::Reference;

/// A converter prepared for an image, with what any job has computed of it so far.
pub struct Conversion {
    pub image: Image,
    pub scenario: Scenario,
    pub pipeline: Pipeline,
    /// CE-RRC's table; `None` for other converters.
    pub table: Option<Rc<WeightTable>>,
    /// At most 6 MB.
    converted: Chunks<Vec<Converted>, 64>,
    counts: OnceCell<LevelCounts>,
    figures: OnceCell<Figures>,
    estimate: OnceCell<Figures>,
}

/// Some of an image's colours with their counts, and what the converter made of each.
pub struct Chunk<'a> {
    pub index: usize,
    pub colours: &'a [(Codes, u32)],
    pub converted: &'a [Converted],
}

impl Conversion {
    pub fn new(image: &Image, scenario: &Scenario, table: Option<WeightTable>) -> Self {
        let (converter, values) = (scenario.converter(), scenario.values());
        let driver = Rc::new(scenario.driver());
        Self {
            pipeline: Pipeline::new(driver, converter, values, table.as_ref(), image.histogram()),
            image: image.clone(),
            scenario: scenario.clone(),
            table: table.map(Rc::new),
            converted: Chunks::new(image.histogram()),
            counts: OnceCell::new(),
            figures: OnceCell::new(),
            estimate: OnceCell::new(),
        }
    }

    pub fn driver(&self) -> &Driver {
        self.pipeline.driver()
    }

    /// Visits all the image's colours, and pauses between chunks.
    pub async fn each_chunk(
        &self,
        doing: &'static str,
        progress: &Progress,
        visit: &mut dyn FnMut(Chunk),
    ) {
        let all = self.image.histogram().colours();
        for (index, colours) in all.chunks(CHUNK).enumerate() {
            let converted = self.converted.get(index, || self.pipeline.convert_counted(colours));
            visit(Chunk { index, colours, converted: &converted });
            progress.report(doing, (index * CHUNK) as f64 / all.len() as f64).await;
        }
    }

    /// Whether every colour of the image is converted and kept.
    pub fn is_at_hand(&self) -> bool {
        self.converted.kept((self.image.histogram().colours().len() - 1) / CHUNK).is_some()
    }

    /// The colours at these places in the image's histogram, if all of them are at hand.
    pub fn look_up(&self, positions: &[usize]) -> Option<Vec<Converted>> {
        let mut found = Vec::with_capacity(positions.len());
        for at in positions {
            found.push(self.converted.kept(at / CHUNK)?[at % CHUNK]);
        }
        Some(found)
    }

    pub async fn counts(&self, progress: &Progress) -> &LevelCounts {
        if let Some(counts) = self.counts.get() {
            return counts;
        }
        let mut counts = LevelCounts::new(self.driver());
        let add = &mut |chunk: Chunk| counts.add_all(chunk.colours, chunk.converted);
        self.each_chunk("Adding up light and power", progress, add).await;
        self.counts.get_or_init(|| counts)
    }

    /// The figures of light and power; those of colour are missing.
    pub async fn power(&self, progress: &Progress) -> Figures {
        self.counts(progress).await.figures(self.driver())
    }

    pub async fn figures(&self, reference: &Reference, progress: &Progress) -> Figures {
        if let Some(figures) = self.figures.get() {
            return figures.clone();
        }
        let (driver, tolerance) = (self.driver(), self.scenario.tolerance());
        let mut survey = Survey::new(self.image.histogram(), self.power(progress).await, tolerance);
        let add = &mut |Chunk { index, colours, converted }: Chunk| {
            let references = reference.colours.get(index, || References::new(driver, converted));
            survey.add(driver, colours, converted, &references);
        };
        self.each_chunk("Measuring every colour", progress, add).await;
        self.figures.get_or_init(|| survey.finish()).clone()
    }

    /// The figures of a weighted sample of the colours, or the exact ones if they are known.
    pub fn estimate(&self) -> &Figures {
        let estimate =
            || Survey::of(&self.pipeline, self.image.sample(), self.scenario.tolerance());
        self.figures.get().unwrap_or_else(|| self.estimate.get_or_init(estimate))
    }

    /// A pixel's CE-RRC group and weight.
    pub fn group(&self, pixel: &Pixel) -> Option<(Group, u8)> {
        let table = self.table.as_ref()?;
        let group = table.shape().group(pixel.codes);
        Some((group, table.get(group)))
    }
}

/// What brings a converted image with these figures to the reference's mean brightness.
pub fn dimming(figures: &Figures) -> f64 {
    figures.converter_gain().map_or(1.0, f64::recip)
}
