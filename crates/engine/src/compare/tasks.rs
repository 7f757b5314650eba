//! A comparison's passes over one image's colours. They are nearly all of its work.

use std::ops::RangeInclusive;
use std::rc::Rc;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use subpixel_rgbw::cil::{FitSums, Fitter, Shape};
use subpixel_rgbw::converters::ce_rrc::ROUNDING;
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::level_counts::LevelCounts;
use subpixel_rgbw::pipeline::Pipeline;
use subpixel_rgbw::survey::{References, Survey};
use subpixel_rgbw::tally::{Tally, TallySums};
use subpixel_scenario::Scenario;

use crate::cores::Task;
use crate::progress::{Progress, finish};

/// Colours between pauses: a few milliseconds' work.
pub const CHUNK: usize = 2048;

/// The colours of an image that goes to another worker. The most take 8 MB there.
const SENT: RangeInclusive<usize> = 10_000..=1_000_000;

/// Counts some converters on an image.
#[derive(Serialize, Deserialize)]
pub struct Count {
    pub image: Arc<Histogram>,
    /// They have one driver. Tuned weights are given as a table, so that no core tunes them again.
    pub scenarios: Vec<Scenario>,
}

/// Adds up what each of CE-RRC's weights would do to an image.
#[derive(Serialize, Deserialize)]
pub struct Fit {
    pub image: Arc<Histogram>,
    pub scenario: Scenario,
    pub shapes: Vec<Shape>,
}

/// Finds the 95th percentile of CIEDE2000 for one converter on an image.
#[derive(Serialize, Deserialize)]
pub struct Judge {
    pub image: Arc<Histogram>,
    /// Tuned weights are given as a table.
    pub scenario: Scenario,
}

impl Task for Count {
    const TAG: u8 = 0;
    type Output = Vec<Tally>;

    fn is_worth_sending(&self) -> bool {
        SENT.contains(&self.image.colours().len())
    }

    async fn run(&self, progress: &Progress) -> Vec<Tally> {
        let Some(driver) = self.scenarios.first().map(Scenario::driver).map(Rc::new) else {
            return Vec::new();
        };
        let prepare = |it: &Scenario| {
            let (converter, table) = (it.converter(), it.edited_weights());
            let pipeline =
                Pipeline::new(driver.clone(), converter, it.values(), table, &self.image);
            (pipeline, it.tolerance())
        };
        let pipelines: Vec<_> = self.scenarios.iter().map(prepare).collect();
        let mut sums = TallySums::new(&driver, &pipelines);
        for chunk in self.image.colours().chunks(CHUNK) {
            sums.add(chunk);
            progress.report("", 0.0).await;
        }
        sums.finish()
    }
}

impl Task for Fit {
    const TAG: u8 = 1;
    type Output = FitSums<i32>;

    fn is_worth_sending(&self) -> bool {
        SENT.contains(&self.image.colours().len())
    }

    async fn run(&self, progress: &Progress) -> FitSums<i32> {
        let Self { image, scenario, shapes } = self;
        let (driver, rounding) = (scenario.driver(), scenario.get(&ROUNDING));
        let mut fitter = Fitter::new(&driver, rounding, scenario.tolerance(), shapes, image);
        for chunk in image.colours().chunks(CHUNK / 2) {
            fitter.add(chunk);
            progress.report("", 0.0).await;
        }
        fitter.finish()
    }
}

impl Task for Judge {
    const TAG: u8 = 2;
    type Output = Option<f64>;

    fn is_worth_sending(&self) -> bool {
        SENT.contains(&self.image.colours().len())
    }

    /// The first pass finds the gain. The second converts again, so that no colours are kept.
    async fn run(&self, progress: &Progress) -> Option<f64> {
        let Self { image, scenario } = self;
        let (driver, table) = (Rc::new(scenario.driver()), scenario.edited_weights());
        let pipeline =
            Pipeline::new(driver.clone(), scenario.converter(), scenario.values(), table, image);
        let mut counts = LevelCounts::new(&driver);
        for chunk in image.colours().chunks(4 * CHUNK) {
            counts.add_all(chunk, &pipeline.convert_counted(chunk));
            progress.report("", 0.0).await;
        }
        let mut survey = Survey::new(image, counts.figures(&driver), scenario.tolerance());
        for chunk in image.colours().chunks(4 * CHUNK) {
            let converted = pipeline.convert_counted(chunk);
            survey.add(&driver, chunk, &converted, &References::new(&driver, &converted));
            progress.report("", 0.0).await;
        }
        survey.finish().delta_e2000_p95
    }
}

/// The answer to a message for a [`crate::cores::Pool`]; `None` if it is not one.
pub fn serve(message: &[u8]) -> Option<Vec<u8>> {
    fn answer<T: Task>(message: &[u8]) -> Option<Vec<u8>> {
        let task: T = postcard::from_bytes(message.strip_prefix(&[T::TAG])?).ok()?;
        postcard::to_allocvec(&finish(async |progress| task.run(progress).await)).ok()
    }
    answer::<Count>(message).or_else(|| answer::<Fit>(message)).or_else(|| answer::<Judge>(message))
}
