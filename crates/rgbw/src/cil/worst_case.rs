//! Tuning in closed form, for linear light on a panel without tables.
//!
//! Write u′v′ as (U, V) ÷ S, which all add across lights. Moving t = m·k/255 to W adds t·D, where
//! D is W less R+G+B. The shift is then t·|P| ÷ (S·(S + t·Dₛ)), with P = S·(Dᵤ, Dᵥ) − Dₛ·(U, V).
//! It is within tolerance while k ≤ 255 · tolerance ÷ strain, where
//! strain = m·(|P| − tolerance·Dₛ·S) ÷ S².
//!
//! Few colours need a look. For any number q and any channel c, S²/m ≥ 2qS − q²c. So the strain is
//! at most σ wherever |P| − tolerance·Dₛ·S ≤ σ·(2qS − q²c). The left side is convex in the three
//! lights and the right side is linear, so what holds at a box's corners holds in all of the box.

use glam::DVec4;
use subpixel_color::quantize::floor_u8;

use super::table::{Group, Shape, WeightTable};
use crate::panel::Panel;

/// The first and last code of each channel.
type Block = [[u8; 2]; 3];

/// Finds the colour of each group that allows the least weight.
#[derive(Debug)]
pub(super) struct WorstCases {
    tolerance: f64,
    /// tolerance · Dₛ.
    allowance: f64,
    lit_luminance: f64,
    /// Each primary's part of P's two components, of S and of luminance.
    terms: [DVec4; 3],
    lights: [f64; 256],
}

/// One colour's parts of the strain.
#[derive(Clone, Copy, Default)]
struct Corner {
    lights: [f64; 3],
    /// |P| − tolerance·Dₛ·S.
    excess: f64,
    s: f64,
    strain: f64,
    is_lit: bool,
}

impl WorstCases {
    pub(super) fn new(panel: &Panel, tolerance: f64) -> Self {
        let [r, g, b, w] = panel.curves().each_ref().map(|curve| curve.full().light);
        let [du, dv, ds] = (w - r - g - b).uv_terms();
        let terms = [r, g, b].map(|light| {
            let [u, v, s] = light.uv_terms();
            DVec4::new(s * du - ds * u, s * dv - ds * v, s, light.luminance())
        });
        Self {
            tolerance,
            allowance: tolerance * ds,
            lit_luminance: panel.lit_luminance(),
            terms,
            lights: std::array::from_fn(|code| panel.response().light(code as f64 / 255.0)),
        }
    }

    pub(super) fn table(&self, shape: Shape) -> WeightTable {
        let mut table = WeightTable::from_fn(shape, |_| 255);
        for bands in shape.combinations() {
            let group = shape.group_of_bands(bands);
            let block = bands.map(|band| shape.codes(band).into_inner().into());
            table.set(group, self.lower(block, table.get(group)));
        }
        for code in 0..=255 {
            let group = Group::Greys(shape.band(code));
            table.set(group, table.get(group).min(self.limit(&self.corner([code; 3]))));
        }
        table
    }

    /// The largest weight up to `weight` that all the block's colours allow, but for exact greys.
    fn lower(&self, block: Block, mut weight: u8) -> u8 {
        let mut corners = [Corner::default(); 8];
        for (index, corner) in corners.iter_mut().enumerate() {
            let [r, g, b] = [block[0][index & 1], block[1][index >> 1 & 1], block[2][index >> 2]];
            *corner = self.corner([r, g, b]);
            if r != g || g != b {
                weight = weight.min(self.limit(corner));
            }
        }
        let (darkest, brightest) = (&corners[0], &corners[7]);
        let can_fail = weight > 0 && brightest.is_lit && !brightest.lights.contains(&0.0);
        if !can_fail || self.allows(&corners, weight) {
            return weight;
        }
        // Only a side with codes between its ends has colours left. The bound is loosest along the
        // one whose light grows by the largest factor.
        let growth = |axis: usize| brightest.lights[axis] / darkest.lights[axis];
        let open = (0..3).filter(|&axis| block[axis][1] - block[axis][0] > 1);
        let Some(axis) = open.max_by(|&a, &b| growth(a).total_cmp(&growth(b))) else {
            return weight;
        };
        let [first, last] = block[axis];
        let middle = first.midpoint(last);
        [[middle + 1, last], [first, middle]].into_iter().fold(weight, |weight, side| {
            let mut half = block;
            half[axis] = side;
            self.lower(half, weight)
        })
    }

    /// Whether the bound proves `weight` for all between these corners. It is exact at the worst.
    fn allows(&self, corners: &[Corner; 8], weight: u8) -> bool {
        /// Keeps rounding error from proving what the colours themselves would refuse.
        const MARGIN: f64 = 1.0 - 1e-9;
        let worse = |worst: &'_ usize, index: usize| corners[index].strain > corners[*worst].strain;
        let worst =
            &corners[(0..7).fold(7, |worst, it| if worse(&worst, it) { it } else { worst })];
        let [r, g, b] = worst.lights;
        let least = if b < r && b < g { 2 } else { usize::from(g < r) };
        let (q, most) = (worst.s / worst.lights[least], MARGIN * 255.0 * self.tolerance);
        let strain = most / f64::from(weight);
        corners.iter().all(|it| it.excess <= strain * q * (2.0 * it.s - q * it.lights[least]))
    }

    #[inline]
    fn corner(&self, [r, g, b]: [u8; 3]) -> Corner {
        let light = |code: u8| self.lights[usize::from(code)];
        let (r, g, b) = (light(r), light(g), light(b));
        let [pu, pv, s, luminance] =
            (self.terms[0] * r + self.terms[1] * g + self.terms[2] * b).to_array();
        let lesser = |a: f64, b: f64| if a < b { a } else { b };
        let (m, excess) =
            (lesser(lesser(r, g), b), (pu * pu + pv * pv).sqrt() - self.allowance * s);
        // A colour with no grey part allows any weight, and is never the worst.
        let strain = if m > 0.0 { m * excess / (s * s) } else { f64::NEG_INFINITY };
        Corner { lights: [r, g, b], excess, s, strain, is_lit: luminance >= self.lit_luminance }
    }

    #[inline]
    fn limit(&self, corner: &Corner) -> u8 {
        let binds = corner.is_lit && corner.strain > 0.0;
        if binds { floor_u8(255.0 * self.tolerance / corner.strain) } else { 255 }
    }
}
