//! A batch of colours as columns of numbers, so that each stage is a short loop in vectors.

use subpixel_color::Xyz;
use wide::f64x4;

use crate::converters::Mix;
use crate::driver::{Domain, Driver};

/// Colours in a batch. All its columns together stay in the processor's nearest cache.
pub(crate) const BATCH: usize = 64;

const QUADS: usize = BATCH / 4;

/// A number for each colour of a batch.
pub(crate) type Column = [[f64; 4]; QUADS];

pub(crate) const ZEROS: Column = [[0.0; 4]; QUADS];

/// A light for each colour of a batch, as its [`Xyz::uv_terms`].
#[derive(Default)]
pub(crate) struct Lights([Column; 3]);

/// The same as u′ and v′.
#[derive(Default)]
pub(crate) struct Chromaticities([Column; 2]);

/// Turns a batch's drive levels, or a converter's outputs, into light.
pub(crate) struct Emitters<'a> {
    driver: &'a Driver,
    /// The u′v′ terms by drive level, then by emitter. The fourth lane is spare.
    by_level: Vec<[f64x4; 4]>,
    /// Each emitter's u′v′ terms and power, if an output only scales them.
    proportional: Option<[([f64; 3], f64); 4]>,
}

/// Sums over pixels, before drive levels are rounded.
#[derive(Default)]
pub(crate) struct Unrounded {
    pub luminance: f64,
    pub power_mw: [f64; 4],
}

impl<'a> Emitters<'a> {
    pub(crate) fn new(driver: &'a Driver) -> Self {
        let (panel, terms) = (driver.panel(), |[u, v, s]: [f64; 3]| f64x4::from([u, v, s, 0.0]));
        let at = |level| driver.knots([level; 4]).map(|knot| terms(knot.light.uv_terms()));
        let full =
            panel.curves().each_ref().map(|it| (it.full().light.uv_terms(), it.full().power_mw));
        let is_proportional = driver.domain() == Domain::Linear && !panel.has_tables();
        let by_level = (0..=driver.full_scale()).map(at).collect();
        Self { driver, by_level, proportional: is_proportional.then_some(full) }
    }

    /// The light of each colour's levels. Its pixels are also counted in `by_level`.
    #[inline(never)]
    pub(crate) fn rounded(
        &self,
        levels: &[[u32; 4]; BATCH],
        counts: &[u32],
        by_level: &mut [[u64; 4]],
        lights: &mut Lights,
    ) {
        // With equal lengths, one check of a level serves both tables.
        let by_level = &mut by_level[..self.by_level.len()];
        for ((at, levels), &count) in (0..BATCH).zip(levels).zip(counts) {
            let mut light = |emitter: usize| {
                let level = levels[emitter] as usize;
                by_level[level][emitter] += u64::from(count);
                self.by_level[level][emitter]
            };
            let [u, v, s, _] = (light(0) + light(1) + light(2) + light(3)).to_array();
            lights.put(at, [u, v, s]);
        }
    }

    /// The light of each colour's outputs, which is also added to `sums`.
    #[inline(never)]
    pub(crate) fn unrounded(
        &self,
        mixes: &[Mix; BATCH],
        pixels: &Column,
        sums: &mut Unrounded,
        lights: &mut Lights,
    ) {
        let Some(emitters) = &self.proportional else {
            for (at, (&mix, &pixels)) in mixes.iter().zip(pixels.as_flattened()).enumerate() {
                let (light, power_mw): (Xyz, _) = self.driver.unrounded(mix);
                lights.put(at, light.uv_terms());
                sums.luminance += pixels * light.luminance();
                for (sum, power_mw) in sums.power_mw.iter_mut().zip(power_mw) {
                    *sum += pixels * power_mw;
                }
            }
            return;
        };
        let mut driven = [f64x4::ZERO; 4];
        for (quad, mixes) in mixes.as_chunks::<4>().0.iter().enumerate() {
            let row = |at: usize| {
                f64x4::from(mixes[at].to_array()).fast_max(f64x4::ZERO).fast_min(f64x4::ONE)
            };
            let outputs = f64x4::transpose([row(0), row(1), row(2), row(3)]);
            for (term, column) in lights.0.iter_mut().enumerate() {
                let part = |emitter: usize| outputs[emitter] * emitters[emitter].0[term];
                column[quad] = (part(0) + part(1) + part(2) + part(3)).to_array();
            }
            for (sum, output) in driven.iter_mut().zip(outputs) {
                *sum += output * f64x4::from(pixels[quad]);
            }
        }
        for ((sum, driven), ([_, v, _], power_mw)) in
            sums.power_mw.iter_mut().zip(driven).zip(emitters)
        {
            *sum += driven.reduce_add() * power_mw;
            sums.luminance += driven.reduce_add() * v / 9.0;
        }
    }
}

impl Lights {
    #[inline(always)]
    fn put(&mut self, at: usize, terms: [f64; 3]) {
        for (column, term) in self.0.iter_mut().zip(terms) {
            column.as_flattened_mut()[at] = term;
        }
    }

    #[inline(always)]
    fn get(&self, quad: usize) -> [f64x4; 3] {
        [self.0[0][quad].into(), self.0[1][quad].into(), self.0[2][quad].into()]
    }

    pub(crate) fn chromaticities(&self, Chromaticities([all_u, all_v]): &mut Chromaticities) {
        for quad in 0..QUADS {
            let [u, v, sum] = self.get(quad);
            (all_u[quad], all_v[quad]) = ((u / sum).to_array(), (v / sum).to_array());
        }
    }

    /// Each light's Δu′v′. Black is further off than any colour.
    #[inline(never)]
    pub(crate) fn shifts(
        &self,
        Chromaticities([from_u, from_v]): &Chromaticities,
        shifts: &mut Column,
    ) {
        for quad in 0..QUADS {
            let [u, v, sum] = self.get(quad);
            let (du, dv) =
                (u - f64x4::from(from_u[quad]) * sum, v - f64x4::from(from_v[quad]) * sum);
            let shift = (du * du + dv * dv).sqrt() / sum;
            shifts[quad] = sum.simd_gt(f64x4::ZERO).select(shift, f64x4::ONE).to_array();
        }
    }

    /// Each light's luminance ÷ that of its reference.
    pub(crate) fn gains(&self, references: &Self, gains: &mut Column) {
        for (quad, gains) in gains.iter_mut().enumerate() {
            *gains = (self.get(quad)[1] / references.get(quad)[1]).to_array();
        }
    }
}
