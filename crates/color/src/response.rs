//! Transfer curves between drive and light.

use serde::{Deserialize, Serialize};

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
