//! Tuning in closed form, for linear light on a panel without tables.
//!
//! Write u′v′ as (U, V) ÷ S, which all add across lights. Moving t = m·k/255 to W adds t·D, where
//! D is W less R+G+B. The shift is then t·|P| ÷ (S·(S + t·Dₛ)), with P = S·(Dᵤ, Dᵥ) − Dₛ·(U, V).
//! It is within tolerance while k ≤ 255 · tolerance ÷ strain, where
//! strain = m·(|P| − tolerance·Dₛ·S) ÷ S².

use glam::DVec4;
use subpixel_color::Codes;
use subpixel_color::quantize::floor_u8;

use super::{Group, Grouping, Shape, WeightTable};
use crate::Progress;
use crate::panel::Panel;

/// The largest weight that each block of colours allows. No resolution's band edge cuts a block.
#[derive(Debug)]
pub(super) struct WorstCases {
    tolerance: f64,
    /// tolerance · Dₛ.
    allowance: f64,
    lit_luminance: f64,
    /// Each primary's part of P's two components, of S and of luminance.
    terms: [DVec4; 3],
    lights: [f64; 256],
    /// The first and last code of each run that every resolution keeps in one band.
    runs: Vec<[u8; 2]>,
    /// By the runs of r, g and b, as far as done. Exact greys are left out.
    limits: Vec<u8>,
}

impl WorstCases {
    pub(super) fn new(panel: &Panel, tolerance: f64) -> Self {
        let [r, g, b, w] = panel.curves().each_ref().map(|curve| curve.full().light);
        let [du, dv, ds] = (w - r - g - b).uv_terms();
        let terms = [r, g, b].map(|light| {
            let [u, v, s] = light.uv_terms();
            DVec4::new(s * du - ds * u, s * dv - ds * v, s, light.luminance())
        });
        let codes: Vec<u8> = (0..=255).collect();
        let together = |&a: &u8, &b: &u8| {
            Shape::all(Grouping::Adder).all(|shape| shape.band(a) == shape.band(b))
        };
        Self {
            tolerance,
            allowance: tolerance * ds,
            lit_luminance: panel.lit_luminance(),
            terms,
            lights: std::array::from_fn(|code| panel.response().light(code as f64 / 255.0)),
            runs: codes.chunk_by(together).map(|run| [run[0], run[run.len() - 1]]).collect(),
            limits: Vec::new(),
        }
    }

    pub(super) fn step(&mut self, shape: Shape) -> Progress<WeightTable> {
        let done = self.limits.len() / self.runs.len().pow(2);
        let Some(&reds) = self.runs.get(done) else {
            return Progress::Done(self.table(shape));
        };
        for index in 0..self.runs.len() {
            let strains = self.worst_by_blue(reds, self.runs[index]);
            for &[first, last] in &self.runs {
                let run = &strains[usize::from(first)..=usize::from(last)];
                self.limits.push(self.limit(run.iter().copied().fold(0.0, f64::max)));
            }
        }
        Progress::Working(f64::from(reds[1]) / 255.0)
    }

    fn worst_by_blue(&self, reds: [u8; 2], greens: [u8; 2]) -> [f64; 256] {
        let mut worst = [0.0; 256];
        for r in reds[0]..=reds[1] {
            for g in greens[0]..=greens[1] {
                let (red, green) = (self.lights[usize::from(r)], self.lights[usize::from(g)]);
                let without_grey = worst[usize::from(r)];
                // No branches or calls, so that this loop over all 2^24 colours vectorises.
                for (worst, &blue) in worst.iter_mut().zip(&self.lights) {
                    let strain = self.strain(red, green, blue);
                    *worst = if strain > *worst { strain } else { *worst };
                }
                if r == g {
                    worst[usize::from(r)] = without_grey;
                }
            }
        }
        worst
    }

    /// 0 for a colour that is not lit.
    #[inline]
    fn strain(&self, r: f64, g: f64, b: f64) -> f64 {
        let [pu, pv, s, luminance] =
            (self.terms[0] * r + self.terms[1] * g + self.terms[2] * b).to_array();
        let lesser = |a: f64, b: f64| if a < b { a } else { b };
        let strain =
            lesser(lesser(r, g), b) * ((pu * pu + pv * pv).sqrt() - self.allowance * s) / (s * s);
        if luminance >= self.lit_luminance { strain } else { 0.0 }
    }

    fn limit(&self, strain: f64) -> u8 {
        if strain > 0.0 { floor_u8(255.0 * self.tolerance / strain) } else { 255 }
    }

    fn table(&self, shape: Shape) -> WeightTable {
        let mut table = WeightTable::from_fn(shape, |_| 255);
        let mut lower = |group: Group, limit: u8| table.set(group, table.get(group).min(limit));
        let bands: Vec<u8> = self.runs.iter().map(|run| shape.band(run[0])).collect();
        let blue_bands: Vec<&[u8]> = bands.chunk_by(|a, b| a == b).collect();
        for (row, mut limits) in self.limits.chunks(bands.len()).enumerate() {
            let (r, g) = (bands[row / bands.len()], bands[row % bands.len()]);
            for band in &blue_bands {
                let within = limits.split_off(..band.len()).unwrap_or_default();
                let limit = within.iter().copied().fold(255, u8::min);
                lower(shape.group_of_bands([r, g, band[0]]), limit);
            }
        }
        for (&light, code) in self.lights.iter().zip(0..=255) {
            lower(shape.group(Codes([code; 3])), self.limit(self.strain(light, light, light)));
        }
        table
    }
}
