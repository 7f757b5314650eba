//! Affine arithmetic: bounds on a quantity over a box, which keep how it follows each side.

use std::ops::{Add, Mul, Sub};

use glam::DVec3;

/// Within `error` of `centre` + `slopes`·p, where p runs from −1 to 1 along each side of the box.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Affine {
    pub centre: f64,
    pub slopes: DVec3,
    pub error: f64,
}

impl Affine {
    /// What runs from `low` to `high` along one side.
    pub(super) fn along(axis: usize, low: f64, high: f64) -> Self {
        Self {
            centre: low.midpoint(high),
            slopes: DVec3::AXES[axis] * (high - low) * 0.5,
            error: 0.0,
        }
    }

    /// What may be anywhere between two numbers.
    pub(super) fn between(one: f64, other: f64) -> Self {
        Self { centre: 0.5 * (one + other), slopes: DVec3::ZERO, error: 0.5 * (other - one).abs() }
    }

    /// How far it can be from its centre.
    pub(super) fn radius(self) -> f64 {
        self.slopes.abs().element_sum() + self.error
    }

    /// Its value at each corner, without the error.
    pub(super) fn corners(self) -> [f64; 8] {
        let DVec3 { x, y, z } = self.slopes;
        let [low, high] = [self.centre - z, self.centre + z];
        let [a, b, c, d] = [low - y, low + y, high - y, high + y];
        [a - x, b - x, c - x, d - x, a + x, b + x, c + x, d + x]
    }
}

impl Add for Affine {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let (centre, slopes) = (self.centre + other.centre, self.slopes + other.slopes);
        Self { centre, slopes, error: self.error + other.error }
    }
}

impl Sub for Affine {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + Self { centre: -other.centre, slopes: -other.slopes, error: other.error }
    }
}

impl Mul<f64> for Affine {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        let error = self.error * factor.abs();
        Self { centre: self.centre * factor, slopes: self.slopes * factor, error }
    }
}

impl Mul for Affine {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        let product = self * other.centre + Self { centre: 0.0, ..other } * self.centre;
        Self { error: product.error + self.radius() * other.radius(), ..product }
    }
}
