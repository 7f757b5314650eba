//! Computes an image's figures from its distinct colours, a chunk at a time.

use subpixel_color::quantize::single;
use subpixel_color::{Codes, Lab};

use crate::figures::Totals;
use crate::histogram::Histogram;
use crate::pipeline::Pipeline;
use crate::quantile::percentile;
use crate::{Figures, Progress};

/// Colours in a step: a few milliseconds' work.
pub const CHUNK: usize = 8192;

/// Two passes over one histogram with one pipeline. The second needs the first's gain.
#[derive(Debug, Default)]
pub struct Survey {
    totals: Totals,
    totalled: usize,
    errors: Errors,
    compared: usize,
    figures: Option<Figures>,
}

#[derive(Debug, Default)]
struct Errors {
    lit: u64,
    within_tolerance: u64,
    /// Over lit pixels that have a colour; one that rounds to black has none.
    shifts: Vec<(f32, u32)>,
    shifted: u64,
    shift_sum: f64,
    shift_max: f64,
    delta_e_sum: f64,
}

impl Survey {
    /// A step toward the figures of light and power, without those of colour.
    pub fn power(&mut self, pipeline: &Pipeline, image: &Histogram) -> Progress<Figures> {
        let Some(chunk) = next_chunk(image, &mut self.totalled) else {
            return Progress::Done(self.totals.figures(pipeline.driver()));
        };
        for &(codes, count) in chunk {
            self.totals.add(pipeline.driver(), &pipeline.pixel(codes), count);
        }
        Progress::Working(self.totalled as f64 / image.colours().len() as f64)
    }

    /// A step toward all the figures.
    pub fn all(
        &mut self,
        pipeline: &Pipeline,
        image: &Histogram,
        tolerance: f64,
    ) -> Progress<Figures> {
        /// The first pass's share of the time.
        const FIRST: f64 = 0.15;
        let power = match self.power(pipeline, image) {
            Progress::Working(share) => return Progress::Working(FIRST * share),
            Progress::Done(power) => power,
        };
        let gain = power.luminance_gain.filter(|&gain| gain > 0.0);
        if let Some(chunk) = next_chunk(image, &mut self.compared) {
            self.errors.add(pipeline, chunk, gain.unwrap_or(1.0), tolerance);
            let share = self.compared as f64 / image.colours().len() as f64;
            return Progress::Working(FIRST + (1.0 - FIRST) * share);
        }
        let errors = &mut self.errors;
        let per = |sum: f64, pixels: u64| (pixels > 0).then(|| sum / pixels as f64);
        let figures = self.figures.get_or_insert_with(|| Figures {
            delta_uv_mean: per(errors.shift_sum, errors.shifted),
            delta_uv_p95: percentile(&mut std::mem::take(&mut errors.shifts), 95),
            delta_uv_max: (errors.shifted > 0).then_some(errors.shift_max),
            within_tolerance_percent: per(100.0 * errors.within_tolerance as f64, errors.lit),
            lit_percent: per(100.0 * errors.lit as f64, image.pixels()).unwrap_or(0.0),
            delta_e2000_mean: gain.and(per(errors.delta_e_sum, image.pixels())),
            ..power
        });
        Progress::Done(figures.clone())
    }
}

impl Errors {
    fn add(&mut self, pipeline: &Pipeline, chunk: &[(Codes, u32)], gain: f64, tolerance: f64) {
        let driver = pipeline.driver();
        let white = driver.light(driver.reference_levels(Codes([255; 3])));
        for &(codes, count) in chunk {
            let pixel = pipeline.pixel(codes);
            let matched = Lab::of(pixel.light * gain.recip(), white);
            let delta_e = Lab::of(pixel.reference, white).delta_e2000(matched);
            self.delta_e_sum += f64::from(count) * delta_e;
            if !pixel.lit {
                continue;
            }
            self.lit += u64::from(count);
            if let Some(shift) = pixel.delta_uv() {
                self.shifts.push((single(shift), count));
                self.shifted += u64::from(count);
                self.shift_sum += f64::from(count) * shift;
                self.shift_max = self.shift_max.max(shift);
                self.within_tolerance += if shift <= tolerance { u64::from(count) } else { 0 };
            }
        }
    }
}

fn next_chunk<'a>(image: &'a Histogram, done: &mut usize) -> Option<&'a [(Codes, u32)]> {
    let chunk = image.colours()[*done..].chunks(CHUNK).next()?;
    *done += chunk.len();
    Some(chunk)
}
