//! A colour as designers write it.

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use subpixel_color::Codes;

/// Prints and serialises as `#2563eb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hex(pub Codes);

impl fmt::Display for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:06x}", self.0.packed())
    }
}

impl Serialize for Hex {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.to_string())
    }
}

impl<'de> Deserialize<'de> for Hex {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map(Self).map_err(de::Error::custom)
    }
}
