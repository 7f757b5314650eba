//! The lights behind the teaching figures. The lamps' and filters' spectra are made up, and the eye's tables are measured.

pub mod big_pixel;
pub mod deficiency;
pub mod drawn;
pub mod filters;
pub mod pairs;
pub mod spectral;
pub mod standards;

use serde::{Deserialize, Serialize};

use crate::lamps::LampPair;

/// What the figures' controls are set to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lights {
    /// The three LEDs, and what they shine on.
    pub lamps: LampPair,
    /// The pixel of four sub-pixels.
    pub pixel: big_pixel::BigPixel,
    /// The spectrum that was drawn.
    pub drawn: drawn::Drawn,
    /// The two filters.
    pub filters: filters::FilterPair,
    /// The two colours whose difference is measured.
    pub pair: pairs::ColourPair,
    /// The light of one wavelength.
    pub spectral: spectral::Spectral,
    /// The gamut that is picked out.
    pub standard: standards::Standard,
    /// The grey beside the checkerboard.
    pub grey: Grey,
    /// The two colours in CIELAB.
    pub picked: pairs::Picked,
    /// The viewer.
    pub deficiency: deficiency::Deficiency,
}

/// An sRGB code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Grey(pub u8);

impl Default for Grey {
    fn default() -> Self {
        Self(128)
    }
}
