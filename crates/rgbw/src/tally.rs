//! What comparing converters needs of one image, in one pass over its colours.
//!
//! Converters that share a driver are counted together, so a colour's input and reference are
//! worked out once. Each stage is a short loop over a batch, in vectors where it can be.

use serde::{Deserialize, Serialize};
use subpixel_color::{Codes, Xyz};
use wide::f64x4;

use crate::bins::Bins;
pub use crate::bins::Spread;
use crate::converters::Mix;
use crate::driver::{Domain, Driver, Input};
use crate::figures::PowerSplit;
use crate::level_counts::LevelCounts;
use crate::pipeline::Pipeline;

/// One converter on one image. Shares are of all the image's pixels.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    /// With W off.
    pub reference: PowerSplit,
    /// With W on, at equal mean brightness. An image that gives no light has the reference's.
    pub power: PowerSplit,
    /// The same before drive levels are rounded.
    pub unrounded_power: PowerSplit,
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

/// Colours in a batch. All its columns together stay in the processor's nearest cache.
const BATCH: usize = 64;

/// A number for each colour of a batch.
type Column = [f64; BATCH];

/// A light for each colour of a batch, as its [`Xyz::uv_terms`].
type Lights = [Column; 3];

/// A [`Tally`] in the making, for each of some converters that share a driver.
pub struct Counter<'a> {
    driver: &'a Driver,
    /// Each emitter's u′v′ terms and power, if an output only scales them.
    proportional: Option<[([f64; 3], f64); 4]>,
    lit: f64,
    reference: Sums,
    converters: Vec<(&'a Pipeline, Sums, Errors)>,
}

struct Sums {
    levels: LevelCounts,
    unrounded_mw: [f64; 4],
    unrounded_luminance: f64,
}

#[derive(Default)]
struct Errors {
    tolerance: f64,
    within: f64,
    unrounded_within: f64,
    shifts: Bins,
    gains: Bins,
}

/// Colours that are all lit or all unlit. Places that are left over count no pixels.
struct Batch {
    inputs: Vec<Input>,
    counts: Vec<u32>,
    pixels: Column,
    /// The reference's u′ and v′.
    uv: [Column; 2],
    /// The same before rounding, and 1 ÷ its luminance term.
    unrounded: [Column; 3],
}

impl<'a> Counter<'a> {
    /// Each pipeline has to be on `driver`, and comes with its tolerance.
    pub fn new(driver: &'a Driver, pipelines: &'a [(Pipeline, f64)]) -> Self {
        let panel = driver.panel();
        let sums = || Sums {
            levels: LevelCounts::new(driver),
            unrounded_mw: [0.0; 4],
            unrounded_luminance: 0.0,
        };
        let full = panel.curves().each_ref().map(|curve| curve.full());
        let proportional = (driver.domain() == Domain::Linear && !panel.has_tables())
            .then(|| full.map(|knot| (knot.light.uv_terms(), knot.power_mw)));
        let errors = |tolerance| Errors { tolerance, ..Errors::default() };
        let converters = pipelines.iter().map(|it| (&it.0, sums(), errors(it.1))).collect();
        Self { driver, proportional, lit: 0.0, reference: sums(), converters }
    }

    /// Counts some of the image's colours.
    pub fn add(&mut self, colours: &[(Codes, u32)]) {
        let (driver, lit_luminance) = (self.driver, self.driver.panel().lit_luminance());
        let empty = [0.0; BATCH];
        let mut batches = [(); 2].map(|()| Batch {
            inputs: Vec::with_capacity(BATCH),
            counts: Vec::with_capacity(BATCH),
            pixels: empty,
            uv: [empty; 2],
            unrounded: [empty; 3],
        });
        for &(codes, count) in colours {
            let input = driver.input(codes);
            self.reference.levels.add_input(input.codes, count);
            let light = driver.light(driver.reference_levels(input.codes));
            let uv = light.uv().filter(|_| light.luminance() >= lit_luminance);
            let batch = &mut batches[usize::from(uv.is_some())];
            let place = batch.inputs.len();
            batch.inputs.push(input);
            batch.counts.push(count);
            batch.pixels[place] = f64::from(count);
            if let Some(uv) = uv {
                (batch.uv[0][place], batch.uv[1][place]) = (uv.u, uv.v);
            }
            if place + 1 == BATCH {
                self.drain(batch, uv.is_some());
            }
        }
        for (batch, lit) in batches.iter_mut().zip([false, true]) {
            self.drain(batch, lit);
        }
    }

    fn drain(&mut self, batch: &mut Batch, lit: bool) {
        let (driver, proportional) = (self.driver, self.proportional.as_ref());
        let mut mixes = [Mix::default(); BATCH];
        let mut lights = [[0.0; BATCH]; 3];
        for (mix, input) in mixes.iter_mut().zip(&batch.inputs) {
            mix.rgb = input.c;
        }
        self.reference.add_unrounded(driver, proportional, &mixes, &batch.pixels, &mut lights);
        if lit {
            self.lit += batch.pixels.iter().sum::<f64>();
            let ([u, v, sum], [own_u, own_v, per_v]) = (&lights, &mut batch.unrounded);
            for at in 0..BATCH {
                (own_u[at], own_v[at], per_v[at]) = (u[at] / sum[at], v[at] / sum[at], 1.0 / v[at]);
            }
        }
        for (pipeline, sums, errors) in &mut self.converters {
            pipeline.mix_all(&batch.inputs, &mut mixes);
            sums.add_rounded(driver, &mixes, &batch.counts, &mut lights);
            if lit {
                errors.add_rounded(batch, &lights);
            }
            sums.add_unrounded(driver, proportional, &mixes, &batch.pixels, &mut lights);
            if lit {
                errors.add_unrounded(batch, &lights);
            }
        }
        batch.inputs.clear();
        batch.counts.clear();
        batch.pixels.fill(0.0);
    }

    /// Each converter's result, once every colour is counted.
    pub fn finish(self) -> Vec<Tally> {
        let Self { driver, reference, lit, .. } = self;
        let pixels = reference.levels.pixels().max(1) as f64;
        let tally = |(_, sums, errors): (_, Sums, Errors)| {
            let levels = sums.levels.with_inputs_of(&reference.levels);
            let (figures, [on, off]) = (levels.figures(driver), levels.luminances(driver));
            let gain = sums.unrounded_luminance / reference.unrounded_luminance;
            let driven =
                PowerSplit::driven(driver.panel(), sums.unrounded_mw.map(|it| it / pixels));
            let plain = figures.reference_power_split_mw;
            Tally {
                reference: plain,
                power: figures.power_split_mw.unwrap_or(plain),
                unrounded_power: if gain > 0.0 { driven.at_equal_brightness(gain) } else { plain },
                reference_luminance: off / pixels,
                luminance: on / pixels,
                lit: lit / pixels,
                within: errors.within / pixels,
                unrounded_within: errors.unrounded_within / pixels,
                shifts: errors.shifts.spread(pixels, |shift| shift),
                brightness_errors: (errors.gains)
                    .spread(pixels, |own| (own / gain - 1.0).abs().min(1e3)),
            }
        };
        self.converters.into_iter().map(tally).collect()
    }
}

impl Sums {
    /// Also leaves each colour's light in `lights`.
    #[inline(never)]
    fn add_rounded(&mut self, driver: &Driver, mixes: &[Mix], counts: &[u32], lights: &mut Lights) {
        for (at, (&mix, &count)) in (0..BATCH).zip(mixes.iter().zip(counts)) {
            let levels = driver.levels(mix);
            self.levels.add_levels(levels, count);
            put(lights, at, driver.light(levels));
        }
    }

    /// Also leaves each colour's light in `lights`.
    #[inline(never)]
    fn add_unrounded(
        &mut self,
        driver: &Driver,
        proportional: Option<&[([f64; 3], f64); 4]>,
        mixes: &[Mix; BATCH],
        pixels: &Column,
        lights: &mut Lights,
    ) {
        let Some(emitters) = proportional else {
            for (at, (&mix, &pixels)) in mixes.iter().zip(pixels).enumerate() {
                let (light, power_mw) = driver.unrounded(mix);
                put(lights, at, light);
                self.unrounded_luminance += pixels * light.luminance();
                for (sum, power_mw) in self.unrounded_mw.iter_mut().zip(power_mw) {
                    *sum += pixels * power_mw;
                }
            }
            return;
        };
        let mut sums = [f64x4::ZERO; 4];
        for (quad, mixes) in mixes.as_chunks::<4>().0.iter().enumerate() {
            let outputs = f64x4::transpose(mixes.map(|mix| mix.to_array().into()));
            let outputs = outputs.map(|it| it.fast_max(f64x4::ZERO).fast_min(f64x4::ONE));
            for (term, lights) in lights.iter_mut().enumerate() {
                let part = |emitter: usize| outputs[emitter] * emitters[emitter].0[term];
                set(lights, quad, part(0) + part(1) + part(2) + part(3));
            }
            for (sum, output) in sums.iter_mut().zip(outputs) {
                *sum += output * get(pixels, quad);
            }
        }
        for ((total_mw, sum), ([_, v, _], power_mw)) in
            self.unrounded_mw.iter_mut().zip(sums).zip(emitters)
        {
            *total_mw += sum.reduce_add() * power_mw;
            self.unrounded_luminance += sum.reduce_add() * v / 9.0;
        }
    }
}

impl Errors {
    /// Δu′v′ < tolerance is multiplied out, so that it needs no division or root. Black fails it.
    #[inline(never)]
    fn add_rounded(&mut self, batch: &Batch, lights: &Lights) {
        let mut within = f64x4::ZERO;
        for quad in 0..BATCH / 4 {
            let [u, v, sum] = lights.each_ref().map(|column| get(column, quad));
            let (du, dv) = (u - get(&batch.uv[0], quad) * sum, v - get(&batch.uv[1], quad) * sum);
            let holds = (du * du + dv * dv).simd_lt(sum * sum * self.tolerance.powi(2));
            within += holds & get(&batch.pixels, quad);
        }
        self.within += within.reduce_add();
    }

    #[inline(never)]
    fn add_unrounded(&mut self, batch: &Batch, lights: &Lights) {
        let (mut shifts, mut gains, mut within) = ([0.0; BATCH], [0.0; BATCH], f64x4::ZERO);
        for quad in 0..BATCH / 4 {
            let [u, v, sum] = lights.each_ref().map(|column| get(column, quad));
            let [own_u, own_v, per_v] = batch.unrounded.each_ref().map(|it| get(it, quad));
            let (du, dv) = (u - own_u * sum, v - own_v * sum);
            // A lit pixel that turns black is further off than any colour.
            let shift =
                sum.simd_gt(f64x4::ZERO).select((du * du + dv * dv).sqrt() / sum, f64x4::ONE);
            within += shift.simd_le(f64x4::splat(self.tolerance)) & get(&batch.pixels, quad);
            set(&mut shifts, quad, shift);
            set(&mut gains, quad, v * per_v);
        }
        self.unrounded_within += within.reduce_add();
        self.shifts.add(&shifts, &batch.counts);
        self.gains.add(&gains, &batch.counts);
    }
}

#[inline]
fn get(column: &Column, quad: usize) -> f64x4 {
    column.as_chunks::<4>().0[quad].into()
}

#[inline]
fn set(column: &mut Column, quad: usize, values: f64x4) {
    column.as_chunks_mut().0[quad] = values.to_array();
}

#[inline]
fn put(lights: &mut Lights, at: usize, light: Xyz) {
    [lights[0][at], lights[1][at], lights[2][at]] = light.uv_terms();
}
