//! CIELAB and CIEDE2000 on four colours at once, in vector instructions. [`Lab`] is the scalar twin.

use std::f64::consts::TAU;

use bytemuck::cast;
use wide::{f64x4, u64x4};

use crate::{Lab, Xyz};

/// Four [`Lab`]s.
#[derive(Clone, Copy, Debug)]
pub struct LabQuad {
    l: f64x4,
    a: f64x4,
    b: f64x4,
}

/// Hue angles as their cosines and sines, which spares nearly all trigonometry.
#[derive(Clone, Copy)]
struct Hue(f64x4, f64x4);

impl From<[Lab; 4]> for LabQuad {
    fn from(labs: [Lab; 4]) -> Self {
        let [l, a, b] = [0, 1, 2].map(|axis| labs.map(|lab| lab.to_array()[axis]).into());
        Self { l, a, b }
    }
}

impl LabQuad {
    /// As [`Lab::of`].
    #[inline]
    pub fn of(lights: [Xyz; 4], white: Xyz) -> Self {
        let compressed = |axis: usize| {
            let [first, second, third, fourth] = &lights;
            let own =
                f64x4::from_array([first.0[axis], second.0[axis], third.0[axis], fourth.0[axis]]);
            let share = own * white.0[axis].recip();
            let is_bright = share.simd_gt(f64x4::splat(216.0 / 24389.0));
            is_bright.select(cube_root(share), share * (841.0 / 108.0) + 4.0 / 29.0)
        };
        let (x, y, z) = (compressed(0), compressed(1), compressed(2));
        Self { l: y * 116.0 - 16.0, a: (x - y) * 500.0, b: (y - z) * 200.0 }
    }

    /// As [`Lab::delta_e2000`]. The equations are those of Sharma, Wu and Dalal.
    #[inline]
    pub fn delta_e2000(self, other: Self) -> [f64; 4] {
        // Eq. 2 to 7.
        let plain_chroma = (length(self.a, self.b) + length(other.a, other.b)) * 0.5;
        let stretch = 1.5 - vividness(plain_chroma) * 0.5;
        let (a1, a2) = (self.a * stretch, other.a * stretch);
        let (c1, c2) = (length(a1, self.b), length(a2, other.b));
        let (h1, h2) = (Hue::of(a1, self.b, c1), Hue::of(a2, other.b, c2));

        // Eq. 10 to 14. The chord between two hues is 2·sin(Δh/2). Their sum points to their mean,
        // unless they are nearly opposite, and there the chord's normal does.
        let turn = a1 * other.b - self.b * a2;
        let turn = turn.simd_eq(f64x4::ZERO).select(self.b, turn);
        let chord = [(h2.0 - h1.0).flipsign(turn), (h2.1 - h1.1).flipsign(turn)];
        let hue_gap = (c1 * c2 * (chord[0] * chord[0] + chord[1] * chord[1])).sqrt().flipsign(turn);
        let (x, y) = (h1.0 + h2.0 + chord[1], h1.1 + h2.1 - chord[0]);
        let (hue, chroma) = (Hue::of(x, y, length(x, y)), (c1 + c2) * 0.5);

        // Eq. 16 to 22.
        let from_middle = (self.l + other.l) * 0.5 - 50.0;
        let from_middle = from_middle * from_middle;
        let l = (other.l - self.l) / (from_middle * 0.015 / (from_middle + 20.0).sqrt() + 1.0);
        let c = (c2 - c1) / (chroma * 0.045 + 1.0);
        let h = hue_gap / (chroma * hue.weight() * 0.015 + 1.0);
        let rotation = hue.twice_blue_tilt().sin() * vividness(chroma) * -2.0;
        (l * l + c * c + h * h + rotation * c * h).sqrt().to_array()
    }
}

impl Hue {
    /// A grey has none, and gets two zeros. Its hue difference is zero anyway.
    #[inline]
    fn of(a: f64x4, b: f64x4, chroma: f64x4) -> Self {
        let scale = 1.0 / chroma.fast_max(f64x4::splat(f64::MIN_POSITIVE));
        Self(a * scale, b * scale)
    }

    #[inline]
    fn plus(self, other: Self) -> Self {
        Self(self.0 * other.0 - self.1 * other.1, self.1 * other.0 + self.0 * other.1)
    }

    /// T (Eq. 15).
    #[inline]
    fn weight(self) -> f64x4 {
        // Cosines and sines of −30°, 6° and −63°.
        const SHIFTS: [[f64; 2]; 3] = [
            [0.866_025_403_784_438_7, -0.5],
            [0.994_521_895_368_273_3, 0.104_528_463_267_653_47],
            [0.453_990_499_739_546_8, -0.891_006_524_188_367_8],
        ];
        let cos = |hue: Self, [cos, sin]: [f64; 2]| hue.0 * cos - hue.1 * sin;
        let twice = self.plus(self);
        1.0 - cos(self, SHIFTS[0]) * 0.17 + twice.0 * 0.24 + cos(twice.plus(self), SHIFTS[1]) * 0.32
            - cos(twice.plus(twice), SHIFTS[2]) * 0.20
    }

    /// 2Δθ, in radians (Eq. 16).
    #[inline]
    fn twice_blue_tilt(self) -> f64x4 {
        let angle = self.1.atan2(self.0);
        let angle = angle.simd_lt(f64x4::ZERO).select(angle + TAU, angle);
        let from_blue = (angle - 275.0_f64.to_radians()) * 25.0_f64.to_radians().recip();
        (-from_blue * from_blue).exp() * 60.0_f64.to_radians()
    }
}

/// Of positive, normal numbers. It needs no division, and so is twice as quick as `wide`'s.
#[inline]
fn cube_root(x: f64x4) -> f64x4 {
    // A float's bits are nearly its logarithm, so minus a third of them is within 4% of 1/∛x.
    let quarter = cast::<_, u64x4>(x) >> 2_u32;
    let third = [2_u32, 4, 8, 16].into_iter().fold(quarter, |sum, shift| sum + (sum >> shift));
    let mut inverse: f64x4 = cast(u64x4::splat(0x553E_F0FF_0000_0000) - third);
    for _ in 0..2 {
        // The series of (1 − miss)^(−1/3). Each round raises the error to its fourth power.
        let miss = 1.0 - x * inverse * (inverse * inverse);
        inverse += inverse * miss * ((miss * (14.0 / 81.0) + 2.0 / 9.0) * miss + 1.0 / 3.0);
    }
    x * inverse * inverse
}

#[inline]
fn length(x: f64x4, y: f64x4) -> f64x4 {
    (x * x + y * y).sqrt()
}

/// √(C⁷ ÷ (C⁷ + 25⁷)).
#[inline]
fn vividness(chroma: f64x4) -> f64x4 {
    let cube = chroma * chroma * chroma;
    let seventh = cube * cube * chroma;
    (seventh / (seventh + 25.0_f64.powi(7))).sqrt()
}
