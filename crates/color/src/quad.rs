//! Colour differences on four colours at once, in vector instructions. [`Lab`] and
//! [`Uv`](crate::Uv) are the scalar forms.

use wide::f64x4;

use crate::lanes::Lanes;
use crate::{Lab, Xyz};

/// Four lights.
#[derive(Clone, Copy, Debug)]
pub struct XyzQuad([f64x4; 3]);

/// Four chromaticities. Black's is NaN.
#[derive(Clone, Copy, Debug)]
pub struct UvQuad(f64x4, f64x4);

/// Four [`Lab`]s, or eight in single precision.
#[derive(Clone, Copy, Debug)]
pub struct LabQuad<V = f64x4> {
    l: V,
    a: V,
    b: V,
    chroma: V,
}

/// Four pairs of colours as CIEDE2000 sees them (Sharma, Wu and Dalal, Eq. 8 to 14).
///
/// The formula is one long chain, so a loop over each half lets the processor overlap more colours.
#[derive(Clone, Copy, Debug)]
pub struct PairQuad<V = f64x4> {
    /// ΔL′ ÷ Sₗ.
    lightness_term: V,
    chroma_gap: V,
    /// ΔH′ squared, with its sign.
    hue_gap_squared: V,
    chroma: V,
    hue: Hue<V>,
}

/// Hue angles as their cosines and sines, which spares all trigonometry.
#[derive(Clone, Copy, Debug)]
struct Hue<V>(V, V);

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
        LabQuad::of_shares(x * scale.x, y * scale.y, z * scale.z)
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

impl<V: Lanes> LabQuad<V> {
    #[inline(always)]
    fn new(l: V, a: V, b: V) -> Self {
        Self { l, a, b, chroma: length(a, b) }
    }

    /// From X, Y and Z as shares of white's.
    #[inline(always)]
    pub(crate) fn of_shares(x: V, y: V, z: V) -> Self {
        let (x, y, z) = (compressed(x), compressed(y), compressed(z));
        Self::new(y * V::of(116.0) - V::of(16.0), (x - y) * V::of(500.0), (y - z) * V::of(200.0))
    }

    /// Whether moving a\* and b\* by `margin` could make any two hues exactly opposite. CIEDE2000 jumps there.
    #[inline(always)]
    pub(crate) fn is_any_opposite(&self, other: &Self, margin: f64) -> bool {
        let (along, across) =
            (self.a * other.a + self.b * other.b, self.a * other.b - self.b * other.a);
        let reach = (self.chroma + other.chroma) * V::of(margin);
        (along.is_below(V::of(0.0)) & across.size().is_below(reach)).has_any()
    }

    /// The first half of CIEDE2000.
    #[inline(always)]
    pub fn against(&self, other: &Self) -> PairQuad<V> {
        // Eq. 2 to 7.
        let half = V::of(0.5);
        let vividness = vividness_squared((self.chroma + other.chroma) * half).root();
        let stretch = V::of(1.5) - vividness * half;
        let (a1, a2) = (self.a * stretch, other.a * stretch);
        let (c1, c2) = (length(a1, self.b), length(a2, other.b));

        // Eq. 10 to 14, with both hues as vectors of length C₁C₂. Their chord is 2C₁C₂·sin(Δh/2).
        // Their sum points to their mean, unless they are nearly opposite, and there the chord's
        // normal does. Beside a grey all of these are zero, and so is the hue difference.
        let (h1, h2) = (Hue(a1 * c2, self.b * c2), Hue(a2 * c1, other.b * c1));
        let turn = a1 * other.b - self.b * a2;
        let turn = turn.is_zero().pick(self.b, turn);
        let chord = [(h2.0 - h1.0).times_sign_of(turn), (h2.1 - h1.1).times_sign_of(turn)];
        let gap = (chord[0] * chord[0] + chord[1] * chord[1]) / above_zero(c1 * c2);
        let (x, y) = (h1.0 + h2.0 + chord[1], h1.1 + h2.1 - chord[0]);
        let scale = V::of(1.0) / above_zero(length(x, y));

        // Eq. 18.
        let from_middle = (self.l + other.l) * half - V::of(50.0);
        let from_middle = from_middle * from_middle;
        let root = (from_middle + V::of(20.0)).root();
        PairQuad {
            lightness_term: (other.l - self.l) * root / (from_middle * V::of(0.015) + root),
            chroma_gap: c2 - c1,
            hue_gap_squared: gap.times_sign_of(turn),
            chroma: (c1 + c2) * half,
            hue: Hue(x * scale, y * scale),
        }
    }
}

impl PairQuad {
    /// As [`Lab::delta_e2000`].
    #[inline(always)]
    pub fn delta_e2000(&self) -> [f64; 4] {
        self.differences().to_array()
    }
}

impl<V: Lanes> PairQuad<V> {
    /// Eq. 15 to 22.
    #[inline(always)]
    pub(crate) fn differences(&self) -> V {
        let Self { lightness_term: l, chroma_gap, hue_gap_squared, chroma, hue } = *self;
        let for_chroma = chroma * V::of(0.045) + V::of(1.0);
        let for_hue = chroma * hue.weight() * V::of(0.015) + V::of(1.0);
        let both = V::of(1.0) / (for_chroma * for_hue);
        let (c, per_hue) = (chroma_gap * for_hue * both, for_chroma * both);
        let h_squared = hue_gap_squared.size() * per_hue * per_hue;
        let mut sum = l * l + c * c + h_squared;
        if let Some(tilt) = hue.blue_tilt() {
            let vivid_h = (h_squared * vividness_squared(chroma)).root();
            sum = sum - tilt * V::of(2.0) * c * vivid_h.times_sign_of(hue_gap_squared);
        }
        sum.root()
    }
}

impl<V: Lanes> Hue<V> {
    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self(self.0 * other.0 - self.1 * other.1, self.1 * other.0 + self.0 * other.1)
    }

    /// The cosine of the hue plus an angle that is given by its cosine and sine.
    #[inline(always)]
    fn cos(self, [cos, sin]: [f64; 2]) -> V {
        self.0 * V::of(cos) - self.1 * V::of(sin)
    }

    /// T (Eq. 15).
    #[inline(always)]
    fn weight(self) -> V {
        const MINUS_30: [f64; 2] = [0.866_025_403_784_438_7, -0.5];
        const PLUS_6: [f64; 2] = [0.994_521_895_368_273_3, 0.104_528_463_267_653_47];
        const MINUS_63: [f64; 2] = [0.453_990_499_739_546_8, -0.891_006_524_188_367_8];
        let twice = self.plus(self);
        V::of(1.0) - self.cos(MINUS_30) * V::of(0.17)
            + twice.0 * V::of(0.24)
            + twice.plus(self).cos(PLUS_6) * V::of(0.32)
            - twice.plus(twice).cos(MINUS_63) * V::of(0.20)
    }

    /// sin 2Δθ (Eq. 16 and 21), to 10⁻¹¹; `None` if it is less than that for all four.
    #[inline(always)]
    fn blue_tilt(self) -> Option<V> {
        const MINUS_275: [f64; 2] = [0.087_155_742_747_658_17, 0.996_194_698_091_745_5];
        /// d² ÷ (1 − cos d), in powers of 1 − cos d: the nth is 2ⁿ⁺¹ ÷ (n²·C(2n, n)).
        const ANGLE_SQUARED: [f64; 16] = series!(2.0, |n| n * n / ((n + 1.0) * (2.0 * n + 1.0)));
        const EXP: [f64; 8] = series!(1.0, |n| 1.0 / n);
        /// sin x ÷ x, in powers of x².
        const SINC: [f64; 7] = series!(1.0, |n| -1.0 / (2.0 * n * (2.0 * n + 1.0)));
        let (versine, zero) = (V::of(1.0) - self.cos(MINUS_275), V::of(0.0));
        // Hues are not wrapped here, so those just above 0° are far from 275°.
        let wraps = !self.1.is_below(zero) & zero.is_below(self.0);
        let is_near = versine.is_below(V::of(1.6)) & !wraps;
        if !is_near.has_any() {
            return None;
        }
        let from_blue = is_near & (versine * polynomial(versine, &ANGLE_SQUARED));
        // eˣ is e^(x/64) squared six times.
        let exponent = from_blue * V::of(-1.0 / 64.0 / 25.0_f64.to_radians().powi(2));
        let bell = (0..6).fold(polynomial(exponent, &EXP), |root, _| root * root);
        let angle = is_near & (bell * V::of(60.0_f64.to_radians()));
        Some(angle * polynomial(angle * angle, &SINC))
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
fn polynomial<V: Lanes, const TERMS: usize>(x: V, coefficients: &[f64; TERMS]) -> V {
    let square = x * x;
    let mut sums = [V::of(0.0); 2];
    for power in (0..TERMS).rev() {
        let (sum, own) = (&mut sums[power % 2], V::of(coefficients[power]));
        *sum = if power + 2 < TERMS { *sum * square + own } else { own };
    }
    sums[0] + sums[1] * x
}

/// CIELAB's f of a share of white.
#[inline(always)]
fn compressed<V: Lanes>(share: V) -> V {
    let is_bright = V::of(216.0 / 24389.0).is_below(share);
    is_bright.pick(cube_root(share), share * V::of(841.0 / 108.0) + V::of(4.0 / 29.0))
}

/// Of positive, normal numbers. It needs no division, and so is twice as quick as `wide`'s.
#[inline(always)]
fn cube_root<V: Lanes>(x: V) -> V {
    let mut inverse = x.rough_inverse_cube_root();
    for _ in 0..2 {
        // The series of (1 − miss)^(−1/3). Each round raises the error to its fourth power.
        let miss = V::of(1.0) - x * inverse * (inverse * inverse);
        let series = (miss * V::of(14.0 / 81.0) + V::of(2.0 / 9.0)) * miss + V::of(1.0 / 3.0);
        inverse = inverse + inverse * miss * series;
    }
    x * inverse * inverse
}

#[inline(always)]
fn length<V: Lanes>(x: V, y: V) -> V {
    (x * x + y * y).root()
}

/// A divisor that turns 0 ÷ 0 into 0.
#[inline(always)]
fn above_zero<V: Lanes>(x: V) -> V {
    x.at_least(V::TINY)
}

/// C⁷ ÷ (C⁷ + 25⁷).
#[inline(always)]
fn vividness_squared<V: Lanes>(chroma: V) -> V {
    let cube = chroma * chroma * chroma;
    let seventh = cube * cube * chroma;
    seventh / (seventh + V::of(25.0_f64.powi(7)))
}
