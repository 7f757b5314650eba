//! The converters. Each is one file here and one line of the registry.
//!
//! In formulas c is any of r, g and b on 0..1, m and M are their least and greatest, C and W are
//! outputs, w is the luminance of full W, and a is the RGB drive whose light equals full W.

mod circuits;
mod operations;
mod ranges;
mod rule;

pub use crate::driver::Mix;
pub use operations::Operations;
pub use ranges::kind_on;
pub(crate) use rule::{Rule, Setup};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use subpixel_settings::{Setting, Value, ValueType, choices};

/// Declares each file, and lists its converters in [`CONVERTERS`].
macro_rules! registry {
    ($($file:ident: $($converter:ident),+;)+) => {
        $(pub mod $file;)+

        /// Every converter, in the picker's order; the first is the default.
        pub static CONVERTERS: &[&Converter] = &[$($(&$file::$converter),+),+];
    };
}

registry! {
    ce_rrc: CE_RRC;
    canon: CANON;
    kodak: KODAK;
    philips: PHILIPS;
    samsung: SAMSUNG;
    optimal: OPTIMAL;
    canon_lut: CANON_LUT;
    canon_matrix: CANON_MATRIX;
    kodak_lut: KODAK_LUT;
    wang: WANG1, WANG2, WANG3, WANG4;
    adaptive_gain: ADAPTIVE_GAIN;
    hsv_boost: HSV_BOOST;
    luma_boost: LUMA_BOOST;
    fastled: FASTLED_BOOSTED;
    wled: WLED_BRIGHTER, WLED_MAX;
    home_assistant: HOME_ASSISTANT;
    hyperion: HYPERION_WARM, HYPERION_COOL;
    rgb_only: RGB_ONLY;
}

choices! {
    /// A converter's heading in the picker.
    Family {
        Main = "main", "Main converters";
        SavePower = "save-power", "Save power";
        AddBrightness = "add-brightness", "Add brightness";
        Firmware = "firmware", "LED firmware";
        Baseline = "baseline", "Baseline";
    }
}

choices! {
    /// How closely a converter follows its source.
    Fidelity {
        Exact = "exact", "Exact";
        Reconstructed = "reconstructed", "Reconstructed";
        After = "after", "After the idea";
        Ours = "ours", "Ours";
        Baseline = "baseline", "Baseline";
    }
}

impl Fidelity {
    /// What the label promises.
    pub fn meaning(self) -> &'static str {
        match self {
            Self::Exact => "Tested against the source's own numbers or output.",
            Self::Reconstructed => {
                "The steps are published; the formulas that fill them in are ours."
            }
            Self::After => "Only the idea is known; the rule is ours.",
            Self::Ours => "New here, and tested against a brute-force search.",
            Self::Baseline => "What every figure compares with.",
        }
    }
}

/// A rule that turns RGB into RGBW, with all that the page and the command line say of it.
#[derive(Debug)]
pub struct Converter {
    /// As written in links and flags.
    pub id: &'static str,
    /// As shown.
    pub name: &'static str,
    /// Its heading in the picker.
    pub family: Family,
    /// How closely it follows its source, on that source's own settings.
    pub fidelity: Fidelity,
    /// What it does, in plain words.
    pub summary: &'static str,
    /// The rule, a line for each step.
    pub formula: &'static str,
    /// Where it is published.
    pub source: &'static str,
    /// Its own settings.
    pub parameters: &'static [&'static Setting],
    /// The entries of its look-up tables at 8 bits, apart from gamma tables and CE-RRC's weights.
    pub table_entries: usize,
    pub(crate) prepare: fn(&Setup) -> Rule,
}

impl Converter {
    /// The converter with this id.
    pub fn find(id: &str) -> Option<&'static Self> {
        CONVERTERS.iter().copied().find(|converter| converter.id == id)
    }
}

impl PartialEq for Converter {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl ValueType for &'static Converter {
    fn to_value(self) -> Value {
        Value::Word(self.id)
    }

    fn from_value(value: Value) -> Option<Self> {
        Converter::find(ValueType::from_value(value)?)
    }
}

/// As its id.
impl Serialize for Converter {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.id)
    }
}

impl<'de> Deserialize<'de> for &'static Converter {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Converter::find(&String::deserialize(deserializer)?)
            .ok_or(de::Error::custom("no such converter"))
    }
}
