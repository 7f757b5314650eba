//! Computes an image's figures from its distinct colours, a chunk at a time.

use subpixel_color::quad::LabQuad;
use subpixel_color::quantize::single;
use subpixel_color::{Codes, Xyz};

use crate::figures::Totals;
use crate::histogram::Histogram;
use crate::pipeline::{Pipeline, Pixel};
use crate::quantile::Tail;
use crate::{Figures, Progress};

/// Colours in a step: a few milliseconds' work.
pub const CHUNK: usize = 8192;

/// Two passes over one histogram with one pipeline. The second needs the first's gain.
#[derive(Debug)]
pub struct Survey {
    totals: Totals,
    totalled: usize,
    errors: Errors,
    /// Of lit pixels that have a colour; one that rounds to black has none.
    shifts: Tail,
    compared: usize,
    figures: Option<Figures>,
}

#[derive(Debug, Default)]
struct Errors {
    lit: u64,
    within_tolerance: u64,
    shift_sum: f64,
    shift_max: f64,
    delta_e_sum: f64,
}

impl Survey {
    /// With nothing done yet.
    pub fn new(image: &Histogram) -> Self {
        let (totals, errors, shifts) =
            (Totals::default(), Errors::default(), Tail::new(image.pixels()));
        Self { totals, totalled: 0, errors, shifts, compared: 0, figures: None }
    }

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
        const FIRST: f64 = 0.25;
        let power = match self.power(pipeline, image) {
            Progress::Working(share) => return Progress::Working(FIRST * share),
            Progress::Done(power) => power,
        };
        let gain = power.luminance_gain.filter(|&gain| gain > 0.0);
        if let Some(chunk) = next_chunk(image, &mut self.compared) {
            self.compare(pipeline, chunk, gain.unwrap_or(1.0), tolerance);
            let share = self.compared as f64 / image.colours().len() as f64;
            return Progress::Working(FIRST + (1.0 - FIRST) * share);
        }
        let (errors, shifted) = (&self.errors, self.shifts.pixels());
        let per = |sum: f64, pixels: u64| (pixels > 0).then(|| sum / pixels as f64);
        let figures = self.figures.get_or_insert_with(|| Figures {
            delta_uv_mean: per(errors.shift_sum, shifted),
            delta_uv_p95: self.shifts.take_p95(),
            delta_uv_max: (shifted > 0).then_some(errors.shift_max),
            within_tolerance_percent: per(100.0 * errors.within_tolerance as f64, errors.lit),
            lit_percent: per(100.0 * errors.lit as f64, image.pixels()).unwrap_or(0.0),
            delta_e2000_mean: gain.and(per(errors.delta_e_sum, image.pixels())),
            ..power
        });
        Progress::Done(figures.clone())
    }

    fn compare(&mut self, pipeline: &Pipeline, chunk: &[(Codes, u32)], gain: f64, tolerance: f64) {
        let (driver, dimming) = (pipeline.driver(), gain.recip());
        let white = driver.light(driver.reference_levels(Codes([255; 3])));
        for four in chunk.chunks(4) {
            let (mut references, mut matched) = ([Xyz::default(); 4], [Xyz::default(); 4]);
            for (lane, &(codes, count)) in four.iter().enumerate() {
                let pixel = pipeline.pixel(codes);
                (references[lane], matched[lane]) = (pixel.reference, pixel.light * dimming);
                if pixel.lit {
                    self.add_shift(&pixel, count, tolerance);
                }
            }
            let differences =
                LabQuad::of(references, white).delta_e2000(LabQuad::of(matched, white));
            for (&(_, count), delta_e) in four.iter().zip(differences) {
                self.errors.delta_e_sum += f64::from(count) * delta_e;
            }
        }
    }

    #[inline]
    fn add_shift(&mut self, pixel: &Pixel, count: u32, tolerance: f64) {
        let errors = &mut self.errors;
        errors.lit += u64::from(count);
        if let Some(shift) = pixel.delta_uv() {
            self.shifts.add(single(shift), count);
            errors.shift_sum += f64::from(count) * shift;
            errors.shift_max = errors.shift_max.max(shift);
            errors.within_tolerance += if shift <= tolerance { u64::from(count) } else { 0 };
        }
    }
}

fn next_chunk<'a>(image: &'a Histogram, done: &mut usize) -> Option<&'a [(Codes, u32)]> {
    let chunk = image.colours()[*done..].chunks(CHUNK).next()?;
    *done += chunk.len();
    Some(chunk)
}
