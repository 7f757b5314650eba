//! The lights behind the teaching figures. Their spectra are made up; all else is computed from those.

pub mod big_pixel;
pub mod drawn;
pub mod filters;
pub mod pairs;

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
}
