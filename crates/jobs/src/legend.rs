//! The colours of planes, dots and bitmaps, shared by the engine that paints them and the page that explains them.

use subpixel_color::quantize::round_u8;
use subpixel_color::{Codes, srgb_code};

/// A colour that the panel's own R, G and B could not give.
pub const CLIPPED: Codes = Codes([255, 0, 255]);

/// In a diagram, a colour as the panel shows it.
pub const DISPLAYED_DOT: Codes = Codes([11, 12, 14]);

/// The colour for an emitter's drive, 0..1. The tints are pale, since pure blue is too dark to read.
pub fn plane(emitter: usize, drive: f64) -> Codes {
    const TINTS: [[u8; 3]; 4] = [[255, 96, 84], [96, 255, 128], [112, 160, 255], [255; 3]];
    Codes(TINTS[emitter].map(|code| round_u8(drive * f64::from(code))))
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
