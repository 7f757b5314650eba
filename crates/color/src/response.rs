//! Transfer curves between drive and light.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use crate::quantize::floor_index;

/// How light follows drive. Both are on 0..1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Response {
    /// Light equals drive.
    Linear,
    /// The piecewise curve of IEC 61966-2-1.
    Srgb,
    /// Light is drive to this power.
    Gamma(f64),
}

impl Response {
    /// The light of a drive.
    pub fn light(self, drive: f64) -> f64 {
        match self {
            Self::Linear => drive,
            Self::Srgb if drive <= 0.04045 => drive / 12.92,
            Self::Srgb => ((drive + 0.055) / 1.055).powf(2.4),
            Self::Gamma(gamma) => drive.powf(gamma),
        }
    }

    /// The drive for a light, unrounded.
    pub fn drive(self, light: f64) -> f64 {
        match self {
            Self::Linear => light,
            Self::Srgb if light <= 0.04045 / 12.92 => light * 12.92,
            Self::Srgb => 1.055 * light.powf(1.0 / 2.4) - 0.055,
            Self::Gamma(gamma) => light.powf(1.0 / gamma),
        }
    }
}

/// Turns light into the nearest whole drive level, halves up, without a power function.
#[derive(Clone, Debug)]
pub struct Encoder {
    /// The least light that rounds above each level. The last is infinite.
    ceilings: Vec<f64>,
    /// A level at or below the answer, by equal steps of √light.
    starts: Vec<u16>,
}

impl Encoder {
    /// In levels. It lets an exact half round up although floats leave it a hair short.
    const HALF_SLACK: f64 = 1e-9;

    /// For levels from 0 to `full_scale`.
    pub fn new(response: Response, full_scale: u16) -> Self {
        let ceiling = |level: u16| {
            response.light((f64::from(level) + 0.5 - Self::HALF_SLACK) / f64::from(full_scale))
        };
        let ceilings: Vec<f64> = (0..full_scale).map(ceiling).chain([f64::INFINITY]).collect();
        let steps = ceilings.len().max(4096);
        let mut level = 0;
        let start = |step: usize| {
            level = climb(&ceilings, level, (step as f64 / steps as f64).powi(2));
            level
        };
        Self { starts: (0..=steps).map(start).collect(), ceilings }
    }

    /// The level for `light`, which is first clipped to 0..1.
    #[inline]
    pub fn level(&self, light: f64) -> u16 {
        let light = light.clamp(0.0, 1.0);
        let step = floor_index(light.sqrt() * (self.starts.len() - 1) as f64);
        climb(&self.ceilings, self.starts[step], light)
    }

    /// As [`Self::level`], for a full scale of at most 255.
    #[inline]
    pub fn code(&self, light: f64) -> u8 {
        u8::try_from(self.level(light)).unwrap_or(u8::MAX)
    }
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
