//! Between light and whole levels, by tables.

use std::sync::LazyLock;

use crate::Response;

/// Turns light into the nearest whole drive level, halves up, without a power function.
#[derive(Clone, Debug)]
pub struct Encoder {
    /// The least light that rounds above each level. No light reaches the last.
    ceilings: Vec<f64>,
    /// A level at or below the answer, by the light's leading bits from `first_step` on.
    starts: Vec<u16>,
    first_step: i64,
    /// How many of the light's bits are not leading.
    shift: u32,
}

impl Encoder {
    /// In levels. It lets an exact half round up although floats leave it a hair short.
    const HALF_SLACK: f64 = 1e-9;

    /// For levels from 0 to `full_scale`.
    pub fn new(response: Response, full_scale: u16) -> Self {
        let ceiling = |level: u16| {
            response.light((f64::from(level) + 0.5 - Self::HALF_SLACK) / f64::from(full_scale))
        };
        let ceilings: Vec<f64> = (0..full_scale).map(ceiling).chain([f64::NAN]).collect();
        let (least, most) = (bits(ceilings[0].min(0.5)) - 1, bits(1.0));
        // Some thousands of steps, and more for many levels, so that few hold a ceiling.
        let shift =
            ((most - least) >> (u32::from(full_scale) + 1).ilog2().clamp(11, 15)).ilog2() - 2;
        let mut level = 0;
        let start = |step: i64| {
            level = climb(&ceilings, level, f64::from_bits((step << shift).cast_unsigned()));
            level
        };
        let first_step = least >> shift;
        Self {
            starts: (first_step..=most >> shift).map(start).collect(),
            ceilings,
            first_step,
            shift,
        }
    }

    /// The level for `light`, which is first clipped to 0..1.
    #[inline]
    pub fn level(&self, light: f64) -> u16 {
        if light.is_nan() {
            return 0;
        }
        let step = (bits(light) >> self.shift) - self.first_step;
        let step = usize::try_from(step.max(0)).unwrap_or(usize::MAX).min(self.starts.len() - 1);
        climb(&self.ceilings, self.starts[step], light)
    }

    /// As [`Self::level`], for a full scale of at most 255.
    #[inline]
    pub fn code(&self, light: f64) -> u8 {
        u8::try_from(self.level(light)).unwrap_or(u8::MAX)
    }
}

/// These rise with a positive float, and are negative for a negative one.
#[inline]
fn bits(light: f64) -> i64 {
    light.to_bits().cast_signed()
}

#[inline]
fn climb(ceilings: &[f64], mut level: u16, light: f64) -> u16 {
    while light >= ceilings[usize::from(level)] {
        level += 1;
    }
    level
}

/// The linear light of an 8-bit sRGB code.
#[inline]
pub fn srgb_light(code: u8) -> f64 {
    static LIGHTS: LazyLock<[f64; 256]> =
        LazyLock::new(|| std::array::from_fn(|code| Response::Srgb.light(code as f64 / 255.0)));
    LIGHTS[usize::from(code)]
}

/// The 8-bit sRGB code for linear light, clipped to 0..1.
#[inline]
pub fn srgb_code(light: f64) -> u8 {
    static ENCODER: LazyLock<Encoder> = LazyLock::new(|| Encoder::new(Response::Srgb, 255));
    ENCODER.code(light)
}
