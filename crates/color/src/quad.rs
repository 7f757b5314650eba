//! Colour differences on four colours at once, in vector instructions. [`Lab`] and
//! [`Uv`](crate::Uv) are the scalar forms.

use bytemuck::cast;
use wide::{f64x4, u64x4};

use crate::{Lab, Xyz};

/// Four lights.
#[derive(Clone, Copy, Debug)]
pub struct XyzQuad([f64x4; 3]);

/// Four chromaticities. Black's is NaN.
#[derive(Clone, Copy, Debug)]
pub struct UvQuad(f64x4, f64x4);

/// Four [`Lab`]s.
#[derive(Clone, Copy, Debug)]
pub struct LabQuad {
    l: f64x4,
    a: f64x4,
    b: f64x4,
    chroma: f64x4,
}

/// Four pairs of colours as CIEDE2000 sees them (Sharma, Wu and Dalal, Eq. 8 to 14).
///
/// The formula is one long chain, so a loop over each half lets the processor overlap more colours.
#[derive(Clone, Copy, Debug)]
pub struct PairQuad {
    /// ΔL′ ÷ Sₗ.
    lightness_term: f64x4,
    chroma_gap: f64x4,
    /// ΔH′ squared, with its sign.
    hue_gap_squared: f64x4,
    chroma: f64x4,
    hue: Hue,
}

/// Hue angles as their cosines and sines, which spares all trigonometry.
#[derive(Clone, Copy, Debug)]
struct Hue(f64x4, f64x4);

impl From<[Xyz; 4]> for XyzQuad {
    #[inline(always)]
    fn from([a, b, c, d]: [Xyz; 4]) -> Self {
        let along = |axis: usize| f64x4::from_array([a.0[axis], b.0[axis], c.0[axis], d.0[axis]]);
        Self([along(0), along(1), along(2)])
    }
}

impl XyzQuad {
    /// As [`Xyz::luminance`].
    #[inline(always)]
    pub fn luminances(&self) -> [f64; 4] {
        self.0[1].to_array()
    }

    /// As [`Xyz::uv`].
    #[inline(always)]
    pub fn uv(&self) -> UvQuad {
        let [x, y, z] = self.0;
        let sum = x + y * 15.0 + z * 3.0;
        UvQuad(x * 4.0 / sum, y * 9.0 / sum)
    }

    /// As [`Lab::of`].
    #[inline(always)]
    pub fn lab(&self, white: Xyz) -> LabQuad {
        let [x, y, z] = self.0;
        let scale = white.0.recip();
        let (x, y, z) = (compressed(x * scale.x), compressed(y * scale.y), compressed(z * scale.z));
        LabQuad::new(y * 116.0 - 16.0, (x - y) * 500.0, (y - z) * 200.0)
    }
}

impl UvQuad {
    /// Δu′v′; NaN where either light is black.
    #[inline(always)]
    pub fn distances(&self, other: &Self) -> [f64; 4] {
        length(self.0 - other.0, self.1 - other.1).to_array()
    }
}

impl From<[Lab; 4]> for LabQuad {
    fn from(labs: [Lab; 4]) -> Self {
        let [l, a, b] = [0, 1, 2].map(|axis| labs.map(|lab| lab.to_array()[axis]).into());
        Self::new(l, a, b)
    }
}

impl LabQuad {
    #[inline(always)]
    fn new(l: f64x4, a: f64x4, b: f64x4) -> Self {
        Self { l, a, b, chroma: length(a, b) }
    }

    /// The first half of CIEDE2000.
    #[inline(always)]
    pub fn against(&self, other: &Self) -> PairQuad {
        // Eq. 2 to 7.
        let stretch = 1.5 - vividness_squared((self.chroma + other.chroma) * 0.5).sqrt() * 0.5;
        let (a1, a2) = (self.a * stretch, other.a * stretch);
        let (c1, c2) = (length(a1, self.b), length(a2, other.b));

        // Eq. 10 to 14, with both hues as vectors of length C₁C₂. Their chord is 2C₁C₂·sin(Δh/2).
        // Their sum points to their mean, unless they are nearly opposite, and there the chord's
        // normal does. Beside a grey all of these are zero, and so is the hue difference.
        let (h1, h2) = (Hue(a1 * c2, self.b * c2), Hue(a2 * c1, other.b * c1));
        let turn = a1 * other.b - self.b * a2;
        let turn = turn.simd_eq(f64x4::ZERO).select(self.b, turn);
        let chord = [(h2.0 - h1.0).flipsign(turn), (h2.1 - h1.1).flipsign(turn)];
        let gap = (chord[0] * chord[0] + chord[1] * chord[1]) / above_zero(c1 * c2);
        let (x, y) = (h1.0 + h2.0 + chord[1], h1.1 + h2.1 - chord[0]);
        let scale = 1.0 / above_zero(length(x, y));

        // Eq. 18.
        let from_middle = (self.l + other.l) * 0.5 - 50.0;
        let from_middle = from_middle * from_middle;
        let root = (from_middle + 20.0).sqrt();
        PairQuad {
            lightness_term: (other.l - self.l) * root / (from_middle * 0.015 + root),
            chroma_gap: c2 - c1,
            hue_gap_squared: gap.flipsign(turn),
            chroma: (c1 + c2) * 0.5,
            hue: Hue(x * scale, y * scale),
        }
    }
}

impl PairQuad {
    /// As [`Lab::delta_e2000`] (Eq. 15 to 22).
    #[inline(always)]
    pub fn delta_e2000(&self) -> [f64; 4] {
        let Self { lightness_term: l, chroma_gap, hue_gap_squared, chroma, hue } = *self;
        let (for_chroma, for_hue) = (chroma * 0.045 + 1.0, chroma * hue.weight() * 0.015 + 1.0);
        let both = 1.0 / (for_chroma * for_hue);
        let (c, per_hue) = (chroma_gap * for_hue * both, for_chroma * both);
        let h_squared = hue_gap_squared.abs() * per_hue * per_hue;
        let mut sum = l * l + c * c + h_squared;
        if let Some(tilt) = hue.blue_tilt() {
            let vivid_h = (h_squared * vividness_squared(chroma)).sqrt().flipsign(hue_gap_squared);
            sum -= tilt * 2.0 * c * vivid_h;
        }
        sum.sqrt().to_array()
    }
}

impl Hue {
    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self(self.0 * other.0 - self.1 * other.1, self.1 * other.0 + self.0 * other.1)
    }

    /// The cosine of the hue plus an angle that is given by its cosine and sine.
    #[inline(always)]
    fn cos(self, [cos, sin]: [f64; 2]) -> f64x4 {
        self.0 * cos - self.1 * sin
    }

    /// T (Eq. 15).
    #[inline(always)]
    fn weight(self) -> f64x4 {
        const MINUS_30: [f64; 2] = [0.866_025_403_784_438_7, -0.5];
        const PLUS_6: [f64; 2] = [0.994_521_895_368_273_3, 0.104_528_463_267_653_47];
        const MINUS_63: [f64; 2] = [0.453_990_499_739_546_8, -0.891_006_524_188_367_8];
        let twice = self.plus(self);
        1.0 - self.cos(MINUS_30) * 0.17 + twice.0 * 0.24 + twice.plus(self).cos(PLUS_6) * 0.32
            - twice.plus(twice).cos(MINUS_63) * 0.20
    }

    /// sin 2Δθ (Eq. 16 and 21), to 10⁻¹¹; `None` if it is less than that for all four.
    #[inline(always)]
    fn blue_tilt(self) -> Option<f64x4> {
        const MINUS_275: [f64; 2] = [0.087_155_742_747_658_17, 0.996_194_698_091_745_5];
        /// d² ÷ (1 − cos d), in powers of 1 − cos d: the nth is 2ⁿ⁺¹ ÷ (n²·C(2n, n)).
        const ANGLE_SQUARED: [f64; 16] = series!(2.0, |n| n * n / ((n + 1.0) * (2.0 * n + 1.0)));
        const EXP: [f64; 8] = series!(1.0, |n| 1.0 / n);
        /// sin x ÷ x, in powers of x².
        const SINC: [f64; 7] = series!(1.0, |n| -1.0 / (2.0 * n * (2.0 * n + 1.0)));
        let versine = 1.0 - self.cos(MINUS_275);
        // Hues are not wrapped here, so those just above 0° are far from 275°.
        let wraps = self.1.simd_ge(f64x4::ZERO) & self.0.simd_gt(f64x4::ZERO);
        let is_near = versine.simd_lt(f64x4::splat(1.6)) & !wraps;
        is_near.any().then(|| {
            let from_blue = versine * polynomial(versine, &ANGLE_SQUARED);
            // eˣ is e^(x/64) squared six times.
            let exponent = from_blue * (-1.0 / 64.0 / 25.0_f64.to_radians().powi(2));
            let bell = (0..6).fold(polynomial(exponent, &EXP), |root, _| root * root);
            let angle = bell * 60.0_f64.to_radians();
            is_near & (angle * polynomial(angle * angle, &SINC))
        })
    }
}

/// A power series' coefficients, from its first and the ratio of each to the nth before it.
macro_rules! series {
    ($first:expr, |$n:ident| $ratio:expr) => {{
        let mut terms = [$first; _];
        let mut index = 1;
        while index < terms.as_slice().len() {
            let $n = index as f64;
            terms[index] = terms[index - 1] * $ratio;
            index += 1;
        }
        terms
    }};
}
use series;

/// Even and odd powers are summed apart, which halves the chain.
#[inline(always)]
fn polynomial<const TERMS: usize>(x: f64x4, coefficients: &[f64; TERMS]) -> f64x4 {
    let square = x * x;
    let mut sums = [f64x4::ZERO; 2];
    for power in (0..TERMS).rev() {
        let (sum, own) = (&mut sums[power % 2], f64x4::splat(coefficients[power]));
        *sum = if power + 2 < TERMS { *sum * square + own } else { own };
    }
    sums[0] + sums[1] * x
}

/// CIELAB's f of a share of white.
#[inline(always)]
fn compressed(share: f64x4) -> f64x4 {
    let is_bright = share.simd_gt(f64x4::splat(216.0 / 24389.0));
    is_bright.select(cube_root(share), share * (841.0 / 108.0) + 4.0 / 29.0)
}

/// Of positive, normal numbers. It needs no division, and so is twice as quick as `wide`'s.
#[inline(always)]
fn cube_root(x: f64x4) -> f64x4 {
    // A float's bits are nearly its logarithm, so minus a third of them is within 4% of 1/∛x.
    let quarter = cast::<_, u64x4>(x) >> 2_u32;
    let third = [2_u32, 4, 8].into_iter().fold(quarter, |sum, shift| sum + (sum >> shift));
    let mut inverse: f64x4 = cast(u64x4::splat(0x553E_DBAA_0000_0000) - third);
    for _ in 0..2 {
        // The series of (1 − miss)^(−1/3). Each round raises the error to its fourth power.
        let miss = 1.0 - x * inverse * (inverse * inverse);
        inverse += inverse * miss * ((miss * (14.0 / 81.0) + 2.0 / 9.0) * miss + 1.0 / 3.0);
    }
    x * inverse * inverse
}

#[inline(always)]
fn length(x: f64x4, y: f64x4) -> f64x4 {
    (x * x + y * y).sqrt()
}

/// A divisor that turns 0 ÷ 0 into 0.
#[inline(always)]
fn above_zero(x: f64x4) -> f64x4 {
    x.fast_max(f64x4::splat(f64::MIN_POSITIVE))
}

/// C⁷ ÷ (C⁷ + 25⁷).
#[inline(always)]
fn vividness_squared(chroma: f64x4) -> f64x4 {
    let cube = chroma * chroma * chroma;
    let seventh = cube * cube * chroma;
    seventh / (seventh + 25.0_f64.powi(7))
}
