//! Tristimulus values and the two chromaticity planes.

use std::ops::{Add, AddAssign, Mul, Sub};

use glam::DVec3;
use serde::{Deserialize, Serialize};

/// CIE 1931 tristimulus values, on any luminance scale.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Xyz(pub(crate) DVec3);

/// CIE 1931 chromaticity.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Xy {
    /// X ÷ (X + Y + Z).
    pub x: f64,
    /// Y ÷ (X + Y + Z).
    pub y: f64,
}

/// CIE 1976 u′v′ chromaticity.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Uv {
    /// 4X ÷ (X + 15Y + 3Z).
    pub u: f64,
    /// 9Y ÷ (X + 15Y + 3Z).
    pub v: f64,
}

impl Xyz {
    /// From X, Y and Z.
    pub const fn new(x: f64, y: f64, z: f64) -> Self {
        Self(DVec3::new(x, y, z))
    }

    /// X, Y and Z.
    pub const fn to_array(self) -> [f64; 3] {
        self.0.to_array()
    }

    /// Y.
    #[inline(always)]
    pub const fn luminance(self) -> f64 {
        self.0.y
    }

    /// The numerators of u′ and v′ and their denominator. Unlike u′v′, these add across lights.
    #[inline(always)]
    pub fn uv_terms(self) -> [f64; 3] {
        let DVec3 { x, y, z } = self.0;
        [4.0 * x, 9.0 * y, x + 15.0 * y + 3.0 * z]
    }

    /// `None` for black, which has no chromaticity.
    #[inline(always)]
    pub fn uv(self) -> Option<Uv> {
        let [u, v, sum] = self.uv_terms();
        (sum > 0.0).then(|| Uv { u: u / sum, v: v / sum })
    }

    /// `None` for black, which has no chromaticity.
    pub fn xy(self) -> Option<Xy> {
        let sum = self.0.element_sum();
        (sum > 0.0).then(|| Xy { x: self.0.x / sum, y: self.0.y / sum })
    }
}

impl Add for Xyz {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl AddAssign for Xyz {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl Sub for Xyz {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Mul<f64> for Xyz {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        Self(self.0 * factor)
    }
}

impl Xy {
    /// The white of sRGB and Display P3.
    pub const D65: Self = Self::new(0.3127, 0.3290);

    /// From x and y.
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The light of this chromaticity at a luminance. Needs y > 0.
    pub fn with_luminance(self, luminance: f64) -> Xyz {
        Xyz::new(self.x, self.y, 1.0 - self.x - self.y) * (luminance / self.y)
    }

    /// The same chromaticity in u′v′.
    pub fn uv(self) -> Uv {
        let sum = 12.0 * self.y - 2.0 * self.x + 3.0;
        Uv { u: 4.0 * self.x / sum, v: 9.0 * self.y / sum }
    }
}

impl Uv {
    /// The same chromaticity in xy.
    pub fn xy(self) -> Xy {
        let sum = 6.0 * self.u - 16.0 * self.v + 12.0;
        Xy::new(9.0 * self.u / sum, 4.0 * self.v / sum)
    }

    /// Δu′v′.
    #[inline(always)]
    pub fn distance(self, other: Self) -> f64 {
        let (du, dv) = (self.u - other.u, self.v - other.v);
        (du * du + dv * dv).sqrt()
    }
}
