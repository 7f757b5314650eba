//! Four numbers in double precision or eight in single, so that a formula is written once for both.

use std::ops::{Add, BitAnd, Div, Mul, Not, Sub};

use bytemuck::cast;
use wide::{f32x8, f64x4, u32x8, u64x4};

use crate::quantize::single;

/// A comparison gives all of a lane's bits or none, for `&`, `!`, [`Self::pick`] and [`Self::has_any`].
pub trait Lanes:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + BitAnd<Output = Self>
    + Not<Output = Self>
{
    /// The least positive normal number.
    const TINY: f64;

    /// In each lane.
    fn of(value: f64) -> Self;
    /// The square root.
    fn root(self) -> Self;
    /// Without its sign.
    fn size(self) -> Self;
    /// Negated where `other` is negative.
    fn times_sign_of(self, other: Self) -> Self;
    /// The larger of it and `least`.
    fn at_least(self, least: f64) -> Self;
    /// A comparison.
    fn is_below(self, other: Self) -> Self;
    /// A comparison.
    fn is_zero(self) -> Self;
    /// `yes` where this comparison holds.
    fn pick(self, yes: Self, no: Self) -> Self;
    /// Whether this comparison holds anywhere.
    fn has_any(self) -> bool;
    /// Within 4% of 1/∛x: a float's bits are nearly its logarithm, so this is minus a third of them.
    fn rough_inverse_cube_root(self) -> Self;
}

macro_rules! shared_methods {
    ($number:expr) => {
        #[inline(always)]
        fn of(value: f64) -> Self {
            Self::splat($number(value))
        }

        #[inline(always)]
        fn root(self) -> Self {
            self.sqrt()
        }

        #[inline(always)]
        fn size(self) -> Self {
            self.abs()
        }

        #[inline(always)]
        fn times_sign_of(self, other: Self) -> Self {
            self.flipsign(other)
        }

        #[inline(always)]
        fn at_least(self, least: f64) -> Self {
            self.fast_max(Self::of(least))
        }

        #[inline(always)]
        fn is_below(self, other: Self) -> Self {
            self.simd_lt(other)
        }

        #[inline(always)]
        fn is_zero(self) -> Self {
            self.simd_eq(Self::ZERO)
        }

        #[inline(always)]
        fn pick(self, yes: Self, no: Self) -> Self {
            self.select(yes, no)
        }

        #[inline(always)]
        fn has_any(self) -> bool {
            self.any()
        }
    };
}

impl Lanes for f64x4 {
    const TINY: f64 = f64::MIN_POSITIVE;

    shared_methods!(f64::from);

    #[inline(always)]
    fn rough_inverse_cube_root(self) -> Self {
        let quarter = cast::<_, u64x4>(self) >> 2_u32;
        let third = [2_u32, 4, 8].into_iter().fold(quarter, |sum, shift| sum + (sum >> shift));
        cast(u64x4::splat(0x553E_DBAA_0000_0000) - third)
    }
}

impl Lanes for f32x8 {
    const TINY: f64 = f32::MIN_POSITIVE as f64;

    shared_methods!(single);

    #[inline(always)]
    fn rough_inverse_cube_root(self) -> Self {
        let quarter = cast::<_, u32x8>(self) >> 2_u32;
        let third = [2_u32, 4, 8].into_iter().fold(quarter, |sum, shift| sum + (sum >> shift));
        cast(u32x8::splat(0x54A1_F99A) - third)
    }
}
