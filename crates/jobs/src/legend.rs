//! The colours of the maps, shared by the engine that paints them and the page that explains them.

use subpixel_color::quantize::round_u8;
use subpixel_color::{Codes, srgb_code};
use subpixel_rgbw::cil::{Group, Shape};
use subpixel_settings::choices;

/// A pixel too dark for the map's quantity to mean anything.
pub const UNLIT: Codes = Codes([24, 24, 28]);

/// A colour that the panel's own R, G and B could not give.
pub const CLIPPED: Codes = Codes([255, 0, 255]);

/// In a diagram, a colour as the image's file has it.
pub const IMAGE_DOT: Codes = Codes([0, 0, 0]);

/// In a diagram, a colour as the panel shows it.
pub const DISPLAYED_DOT: Codes = Codes([255, 255, 255]);

/// In a diagram, a colour from the selected part of the image.
pub const PICKED_DOT: Codes = Codes([255, 224, 51]);

/// The colour for an emitter's drive, 0..1. The tints are pale, since pure blue is too dark to read.
pub fn plane(emitter: usize, drive: f64) -> Codes {
    const TINTS: [[u8; 3]; 4] = [[255, 96, 84], [96, 255, 128], [112, 160, 255], [255; 3]];
    Codes(TINTS[emitter].map(|code| round_u8(drive * f64::from(code))))
}

/// The colour for a shift of 0 to 2 tolerances. It jumps at 1, so that the limit shows as an edge.
pub fn error(tolerances: f64) -> Codes {
    let colour = if tolerances <= 1.0 {
        colorous::VIRIDIS.eval_continuous(0.15 + 0.35 * tolerances)
    } else {
        colorous::INFERNO.eval_continuous(0.72 + 0.26 * (tolerances - 1.0).min(1.0))
    };
    Codes(colour.into_array())
}

/// The colour for a saving of −100% to 100%.
pub fn saving(percent: f64) -> Codes {
    Codes(colorous::RED_BLUE.eval_continuous(0.5 + percent / 200.0).into_array())
}

choices! {
    /// The thesis's four kinds of group, and the exact greys.
    Class {
        Neutral = "neutral", "Neutral";
        Primary = "primary", "Primary";
        Secondary = "secondary", "Secondary";
        Transition = "transition", "Transition";
        Grey = "grey", "Exact grey";
    }
}

impl Class {
    /// The kind of a group.
    pub fn of(group: Group) -> Self {
        let Group::Colours(mut bands) = group else { return Self::Grey };
        bands.sort_unstable();
        match (bands[0] == bands[1], bands[1] == bands[2]) {
            (true, true) => Self::Neutral,
            (true, false) => Self::Primary,
            (false, true) => Self::Secondary,
            (false, false) => Self::Transition,
        }
    }

    /// Its colour at a lightness on 0..1. The kinds differ from dark to light and from blue to
    /// yellow, which red–green colour blindness keeps, so lightness varies little within one.
    pub fn shade(self, lightness: f64) -> Codes {
        let lightest: [u8; 3] = match self {
            Self::Neutral => [130, 200, 255],
            Self::Primary => [185, 75, 0],
            Self::Secondary => [30, 60, 190],
            Self::Transition => [255, 240, 90],
            Self::Grey => [255, 255, 255],
        };
        Codes(lightest.map(|code| round_u8(f64::from(code) * (0.8 + 0.2 * lightness))))
    }
}

/// The colour for a group: its kind's hue, lighter for higher bands.
pub fn group(shape: Shape, group: Group) -> Codes {
    let sum = match group {
        Group::Colours(bands) => bands.iter().sum(),
        Group::Greys(band) => 3 * band,
    };
    Class::of(group).shade(f64::from(sum) / f64::from(3 * (shape.levels() - 1)))
}

/// How a bitmap's values become colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Shade {
    /// From black to white, evenly in codes.
    Grey,
    /// The same, evenly in light.
    Light,
    /// From blue through black to orange.
    Signed,
    /// From black to an emitter's tint, evenly in light.
    Emitter(usize),
}

impl Shade {
    /// The colour for a share of the range, 0..1.
    pub fn colour(self, share: f64) -> Codes {
        match self {
            Self::Grey => Codes([round_u8(255.0 * share); 3]),
            Self::Light => Codes([srgb_code(share); 3]),
            Self::Emitter(emitter) => plane(emitter, f64::from(srgb_code(share)) / 255.0),
            Self::Signed => {
                let tint: [u8; 3] = if share < 0.5 { [90, 170, 255] } else { [255, 176, 64] };
                Codes(
                    tint.map(|code| round_u8((2.0 * share - 1.0).abs().min(1.0) * f64::from(code))),
                )
            }
        }
    }
}

/// The colour of a curve at a share of the way through its family.
pub fn family(share: f64) -> Codes {
    Codes(colorous::PLASMA.eval_continuous(0.3 + 0.55 * share).into_array())
}
