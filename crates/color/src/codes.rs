//! Encoded colours, as an image file holds them.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use subpixel_settings::{Value, ValueType, typed_colour};

/// The weights of r, g and b in luma (ITU-R BT.601).
pub const LUMA_WEIGHTS: [f64; 3] = [0.299, 0.587, 0.114];

/// Three 8-bit code values: red, green, blue. They are encoded, not proportional to light.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Codes(pub [u8; 3]);

impl Codes {
    /// The smallest of the three.
    #[inline]
    pub fn min(self) -> u8 {
        self.0[0].min(self.0[1]).min(self.0[2])
    }

    /// The largest of the three.
    #[inline]
    pub fn max(self) -> u8 {
        self.0[0].max(self.0[1]).max(self.0[2])
    }

    /// Whether r = g = b exactly.
    #[inline]
    pub fn is_grey(self) -> bool {
        self.min() == self.max()
    }

    /// As `0xRRGGBB`.
    #[inline]
    pub fn packed(self) -> u32 {
        u32::from_be_bytes([0, self.0[0], self.0[1], self.0[2]])
    }

    /// From `0xRRGGBB`; the top byte is ignored.
    #[inline]
    pub fn from_packed(packed: u32) -> Self {
        let [_, r, g, b] = packed.to_be_bytes();
        Self([r, g, b])
    }
}

/// Prints `r, g, b`.
impl fmt::Display for Codes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, {}, {}", self.0[0], self.0[1], self.0[2])
    }
}

/// Reads `200, 100, 37`, `rgb(200 100 37)`, `#c86425` or `#c62`.
impl FromStr for Codes {
    type Err = NotAColour;

    fn from_str(text: &str) -> Result<Self, NotAColour> {
        typed_colour(text).map(Self).ok_or_else(|| NotAColour(text.into()))
    }
}

/// A text that gives no [`Codes`]. It prints as a clause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("“{0}” is not a colour: write three whole numbers from 0 to 255, or #c86425")]
pub struct NotAColour(pub String);

impl ValueType for Codes {
    fn to_value(self) -> Value {
        Value::Colour(self.0)
    }

    fn from_value(value: Value) -> Option<Self> {
        let Value::Colour(codes) = value else { return None };
        Some(Self(codes))
    }
}
