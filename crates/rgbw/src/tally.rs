//! What comparing converters needs of one image, in one pass over its colours.
//!
//! Converters that share a driver are counted together, so a colour's input and reference are
//! worked out once.

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;

use crate::bins::Bins;
pub use crate::bins::Spread;
use crate::columns::{BATCH, Chromaticities, Column, Emitters, Lights, Unrounded, ZEROS};
use crate::converters::Mix;
use crate::driver::{Driver, Input};
use crate::figures::PowerSplit;
use crate::level_counts::LevelCounts;
use crate::panel::Load;
use crate::pipeline::Pipeline;
use crate::within::WithinTolerance;

/// One converter on one image. Shares are of all the image's pixels. It leaves out any load limit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    /// With W off.
    pub reference: PowerSplit,
    /// With W on, at equal mean brightness. An image that gives no light has the reference's.
    pub power: PowerSplit,
    /// The same before drive levels are rounded.
    pub unrounded_power: PowerSplit,
    /// As [`Load::of_peak`], with W off.
    pub load_of_peak: f64,
    /// The reference's mean luminance; white has 1.
    pub reference_luminance: f64,
    /// Mean luminance with W on, as driven.
    pub luminance: f64,
    /// The share that is lit.
    pub lit: f64,
    /// The share that is lit and within tolerance.
    pub within: f64,
    /// The same before drive levels are rounded.
    pub unrounded_within: f64,
    /// Lit pixels' Δu′v′ before rounding.
    pub shifts: Spread,
    /// How far their luminance is from the reference's at equal mean brightness, as a share of it.
    pub brightness_errors: Spread,
}

impl Tally {
    /// What the image asks of the panel with W off.
    pub fn load(&self) -> Load {
        Load { emitters_mw: self.reference.emitters(), of_peak: self.load_of_peak }
    }
}

/// A [`Tally`] in the making, for each of some converters that share a driver.
pub struct TallySums<'a> {
    driver: &'a Driver,
    emitters: Emitters<'a>,
    reference_levels: LevelCounts,
    unrounded_reference: Unrounded,
    converters: Vec<ConverterSums<'a>>,
    batch: Box<Batch>,
}

struct ConverterSums<'a> {
    pipeline: &'a Pipeline,
    levels: LevelCounts,
    within: WithinTolerance,
    unrounded: Unrounded,
    unrounded_within: WithinTolerance,
    shifts: Bins,
    gains: Bins,
}

/// Room for one batch's numbers. Places that are left over count no pixels.
struct Batch {
    inputs: [Input; BATCH],
    counts: [u32; BATCH],
    pixels: Column,
    mixes: [Mix; BATCH],
    levels: [[u32; 4]; BATCH],
    lights: Lights,
    values: Column,
    reference_uv: Chromaticities,
    unrounded_reference: Lights,
    unrounded_reference_uv: Chromaticities,
}

impl<'a> TallySums<'a> {
    /// Each pipeline has to be on `driver`, and comes with its tolerance.
    pub fn new(driver: &'a Driver, pipelines: &'a [(Pipeline, f64)]) -> Self {
        let converter = |(pipeline, tolerance): &'a (Pipeline, f64)| ConverterSums {
            pipeline,
            levels: LevelCounts::new(driver),
            within: WithinTolerance::new(*tolerance),
            unrounded: Unrounded::default(),
            unrounded_within: WithinTolerance::new(*tolerance),
            shifts: Bins::default(),
            gains: Bins::default(),
        };
        let batch = Box::new(Batch {
            inputs: [Input::default(); BATCH],
            counts: [0; BATCH],
            pixels: ZEROS,
            mixes: [Mix::default(); BATCH],
            levels: [[0; 4]; BATCH],
            lights: Lights::default(),
            values: ZEROS,
            reference_uv: Chromaticities::default(),
            unrounded_reference: Lights::default(),
            unrounded_reference_uv: Chromaticities::default(),
        });
        Self {
            driver,
            emitters: Emitters::new(driver),
            reference_levels: LevelCounts::new(driver),
            unrounded_reference: Unrounded::default(),
            converters: pipelines.iter().map(converter).collect(),
            batch,
        }
    }

    /// Adds some of the image's colours.
    #[inline(never)]
    pub fn add(&mut self, colours: &[(Codes, u32)]) {
        let (driver, lit_from) = (self.driver, self.driver.panel().lit_luminance());
        let [mut lit, mut unlit] = [(); 2].map(|()| Vec::with_capacity(colours.len()));
        for &(image, count) in colours {
            let codes = driver.panel_codes(image);
            self.reference_levels.add_input(codes, count);
            let is_lit = driver.light(driver.reference_levels(codes)).luminance() >= lit_from;
            if is_lit { &mut lit } else { &mut unlit }.push((codes.packed(), count));
        }
        for (colours, are_lit) in [(lit, true), (unlit, false)] {
            for batch in colours.chunks(BATCH) {
                self.add_reference(batch);
                for converter in &mut self.converters {
                    converter.add(&self.emitters, &mut self.batch, batch.len(), are_lit);
                }
            }
        }
    }

    /// Starts a batch of the panel's packed codes and their counts.
    fn add_reference(&mut self, colours: &[(u32, u32)]) {
        let (driver, batch) = (self.driver, &mut *self.batch);
        batch.pixels = ZEROS;
        for (at, &(packed, count)) in (0..BATCH).zip(colours) {
            let input = driver.panel_input(Codes::from_packed(packed));
            let [r, g, b, w] = driver.reference_levels(input.codes);
            (batch.inputs[at], batch.counts[at]) = (input, count);
            batch.pixels.as_flattened_mut()[at] = count.into();
            batch.mixes[at] = Mix { rgb: input.c, white: 0.0 };
            batch.levels[at] = [r.into(), g.into(), b.into(), w.into()];
        }
        let (counts, by_level) =
            (&batch.counts[..colours.len()], self.reference_levels.by_level_mut());
        self.emitters.rounded(&batch.levels, counts, by_level, &mut batch.lights);
        batch.lights.chromaticities(&mut batch.reference_uv);
        let (sums, lights) = (&mut self.unrounded_reference, &mut batch.unrounded_reference);
        self.emitters.unrounded(&batch.mixes, &batch.pixels, sums, lights);
        lights.chromaticities(&mut batch.unrounded_reference_uv);
    }

    /// Each converter's result, once every colour is added.
    pub fn finish(self) -> Vec<Tally> {
        let (driver, pixels) = (self.driver, self.reference_levels.pixels().max(1) as f64);
        let tally = |sums: ConverterSums| {
            let levels = sums.levels.with_inputs_of(&self.reference_levels);
            let (figures, [on, off]) =
                (levels.unlimited_figures(driver), levels.luminances(driver));
            let gain = sums.unrounded.luminance / self.unrounded_reference.luminance;
            let driven =
                PowerSplit::driven(driver.panel(), sums.unrounded.power_mw.map(|it| it / pixels));
            let plain = figures.reference_power_split_mw;
            Tally {
                reference: plain,
                power: figures.power_split_mw.unwrap_or(plain),
                unrounded_power: if gain > 0.0 && driver.panel().has_white() {
                    driven.at_equal_brightness(gain)
                } else {
                    plain
                },
                load_of_peak: levels.load_of_peak(driver),
                reference_luminance: off / pixels,
                luminance: on / pixels,
                lit: sums.within.lit / pixels,
                within: sums.within.within / pixels,
                unrounded_within: sums.unrounded_within.within / pixels,
                shifts: sums.shifts.spread(pixels, |shift| shift),
                brightness_errors: sums.gains.spread(pixels, |it| (it / gain - 1.0).abs().min(1e3)),
            }
        };
        self.converters.into_iter().map(tally).collect()
    }
}

impl ConverterSums<'_> {
    /// Adds the first `colours` of a batch. Only lit ones have errors.
    fn add(&mut self, emitters: &Emitters, batch: &mut Batch, colours: usize, are_lit: bool) {
        let Batch { pixels, mixes, levels, lights, values, .. } = batch;
        let counts = &batch.counts[..colours];
        self.pipeline.mix_all(&batch.inputs[..colours], mixes);
        self.pipeline.driver().levels_of_all(mixes, levels);
        emitters.rounded(levels, counts, self.levels.by_level_mut(), lights);
        if are_lit {
            lights.shifts(&batch.reference_uv, values);
            self.within.add(values, pixels);
        }
        emitters.unrounded(mixes, pixels, &mut self.unrounded, lights);
        if are_lit {
            lights.shifts(&batch.unrounded_reference_uv, values);
            self.unrounded_within.add(values, pixels);
            self.shifts.add(values, counts);
            lights.gains(&batch.unrounded_reference, values);
            self.gains.add(values, counts);
        }
    }
}
