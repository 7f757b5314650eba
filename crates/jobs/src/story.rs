//! What the story's figures get from the engine. Their pictures are of a small copy of the image.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_rgbw::cil::{Bands, WeightTable};
use subpixel_rgbw::converters::{Converter, canon::CANON, ce_rrc::CE_RRC, kodak::KODAK};
use subpixel_rgbw::{Figures, Shift};

use crate::raster::Raster;

/// The three ways to live with a tinted white.
pub static METHODS: [&Converter; 3] = [&CANON, &KODAK, &CE_RRC];

/// White, and the colours at the corners of the cube.
pub const PURE_COLOURS: [(&str, Codes); 7] = [
    ("White", Codes([255, 255, 255])),
    ("Yellow", Codes([255, 255, 0])),
    ("Cyan", Codes([0, 255, 255])),
    ("Green", Codes([0, 255, 0])),
    ("Magenta", Codes([255, 0, 255])),
    ("Red", Codes([255, 0, 0])),
    ("Blue", Codes([0, 0, 255])),
];

/// A close-up of the image.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Dots {
    pub picture: Rc<Raster>,
    /// The same as sub-pixels, once they are large enough to draw, with how far they have faded in, 0..1.
    pub subpixels: Option<(Rc<Raster>, f64)>,
    /// All of the image.
    pub whole: Rc<Raster>,
    /// The left, top, width and height of the close-up, as shares of that.
    pub part: [f64; 4],
}

/// The image as the sum of two lights.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Split {
    /// The image, its grey part, and the rest.
    pub rasters: [Rc<Raster>; 3],
    /// The grey part's share of the luminance, in sRGB; `None` for a black image.
    pub grey_percent: Option<f64>,
}

/// What a tinted W does under Canon's rule.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tinted {
    /// A light grey from R+G+B, and from W.
    pub patches: [Codes; 2],
    pub raster: Rc<Raster>,
    /// Of the picture.
    pub shift: Option<Shift>,
}

/// One converter on the image.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Method {
    pub figures: Figures,
    /// Whether they are of every colour, and not of a sample.
    pub is_exact: bool,
    pub raster: Rc<Raster>,
}

/// CE-RRC's table as boxes of the colour cube, of which one is chosen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Boxes {
    pub table: Rc<WeightTable>,
    pub chosen: Bands,
    /// The share of the image's pixels that lie in that box.
    pub pixels_percent: f64,
    /// Its picture has those pixels lit, and the rest dark.
    pub method: Method,
}

/// One panel with the image at a white that both panels can give. No load limit acts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bright {
    pub white_nits: f64,
    pub raster: Rc<Raster>,
    /// For each of [`PURE_COLOURS`]: how it looks, and its luminance in percent of what was asked.
    pub colours: [(Codes, f64); 7],
}

/// One of the two other displays.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OtherDisplay {
    pub raster: Rc<Raster>,
    /// As it is usually driven, and with the saving.
    pub power_mw: [f64; 2],
    /// The second's luminance in percent of the first's, where the two differ.
    pub light_percent: Option<f64>,
}

/// An image's own colours in the u′v′ diagram.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Placed {
    /// The middles of the small squares that hold any.
    pub squares: Vec<subpixel_color::Uv>,
    /// The shares of the lit pixels that lie outside each standard gamut; `None` for a black image.
    pub outside_percent: Option<[f64; 3]>,
}
