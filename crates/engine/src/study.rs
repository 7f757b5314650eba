//! One image under one scenario.

use std::cell::RefCell;
use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_rgbw::Figures;
use subpixel_rgbw::cil::{Group, WeightTable};
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::pipeline::{Pipeline, Pixel};
use subpixel_rgbw::survey::{CHUNK, Survey};
use subpixel_scenario::Scenario;

use crate::Image;
use crate::pace::Pace;

/// A converter prepared for an image, and the figures as far as any job has computed them.
pub struct Study {
    pub image: Image,
    pub scenario: Scenario,
    pub pipeline: Pipeline,
    /// CE-RRC's table; `None` for other converters.
    pub table: Option<Rc<WeightTable>>,
    survey: RefCell<Survey>,
}

impl Study {
    pub fn new(image: &Image, scenario: &Scenario, table: Option<WeightTable>) -> Self {
        let (converter, values) = (scenario.converter(), scenario.values());
        let driver = Rc::new(scenario.driver());
        Self {
            pipeline: Pipeline::new(driver, converter, values, table.as_ref(), image.histogram()),
            image: image.clone(),
            scenario: scenario.clone(),
            table: table.map(Rc::new),
            survey: Survey::new(image.histogram()).into(),
        }
    }

    /// The figures of light and power; those of colour are missing.
    pub async fn power(&self, pace: &Pace) -> Figures {
        let step = || self.survey.borrow_mut().power(&self.pipeline, self.image.histogram());
        pace.repeat("Adding up light and power", step).await
    }

    pub async fn figures(&self, pace: &Pace) -> Figures {
        let (colours, tolerance) = (self.image.histogram(), self.scenario.tolerance());
        let step = || self.survey.borrow_mut().all(&self.pipeline, colours, tolerance);
        pace.repeat("Measuring every colour", step).await
    }

    /// What brings the converted image to the reference's mean brightness.
    pub async fn dimming(&self, pace: &Pace) -> f64 {
        self.power(pace).await.luminance_gain.filter(|&gain| gain > 0.0).map_or(1.0, f64::recip)
    }

    /// A pixel's CE-RRC group and weight.
    pub fn group(&self, pixel: &Pixel) -> Option<(Group, u8)> {
        let table = self.table.as_ref()?;
        let group = table.shape().group(pixel.codes);
        Some((group, table.get(group)))
    }

    /// Visits each of `colours` with its conversion and its count.
    pub async fn each_colour(
        &self,
        colours: &Histogram,
        pace: &Pace,
        mut visit: impl FnMut(Codes, &Pixel, u32),
    ) {
        let colours = colours.colours();
        for (index, chunk) in colours.chunks(CHUNK).enumerate() {
            for &(codes, count) in chunk {
                visit(codes, &self.pipeline.pixel(codes), count);
            }
            pace.breathe("Converting colours", (index * CHUNK) as f64 / colours.len() as f64).await;
        }
    }
}
