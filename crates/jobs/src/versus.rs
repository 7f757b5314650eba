//! What is asked of two panels, and what comes back.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_settings::choices;
use subpixel_versus::text::Screen;

use crate::raster::Raster;

choices! {
    /// What a panel's picture shows.
    Shading {
        Picture = "picture", "Picture";
        Short = "short", "Where it falls short";
        Nits = "nits", "Nits";
    }
}

/// A pixel that is too bright for the panel.
pub const BEYOND: Codes = Codes([255, 176, 32]);

/// One that is only outside its gamut.
pub const OUTSIDE: Codes = Codes([80, 150, 255]);

/// Any other lit pixel, in a picture that the load limit dims.
pub const LIMITED: Codes = Codes([150, 90, 190]);

/// A load limit that leaves less than this percentage of the light is pointed out.
pub const NOTED_LOAD_PERCENT: f64 = 95.0;

/// The ends of the map of nits, as powers of ten.
pub const NITS_DECADES: [f64; 2] = [0.0, 4.0];

/// The colour at a share of the way along that map.
pub fn nits_colour(share: f64) -> Codes {
    Codes(colorous::TURBO.eval_continuous(share).into_array())
}

/// Both sides' pictures.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pictures {
    pub rasters: Vec<Rc<Raster>>,
    /// The nits that the monitor's white stands for.
    pub white_nits: f64,
}

/// u′, v′ and nits.
pub type Point = [f32; 3];

/// The image's colours.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SourceColours {
    /// For each patch of u′v′ that has any of the image's colours, their middle and their mean luminance.
    pub patches: Vec<Point>,
    /// Pixels from all over the image.
    pub dots: Vec<Point>,
}

/// What is typed until someone types something else.
pub const FIRST_TEXT: &str = "Hello, little fringe";

/// What the slide takes from the page's view.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SlideView {
    /// In stops.
    pub exposure: f64,
    pub text: String,
    /// The middle of the image's part that stands in for text, if one was chosen.
    pub text_at: Option<[u32; 2]>,
}

impl Default for SlideView {
    fn default() -> Self {
        Self { exposure: 0.0, text: FIRST_TEXT.into(), text_at: None }
    }
}

/// Text on one panel.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OnScreen {
    pub screen: Screen,
    pub fringe: f64,
    /// The start of the text, sub-pixel by sub-pixel.
    pub close: Rc<Raster>,
    /// More of it, as the eye sees it, enlarged.
    pub seen: Rc<Raster>,
    /// The same, with its fringes [`STRESS`] times as strong.
    pub stressed: Rc<Raster>,
}

/// Enough for a just noticeable fringe to be plain in a small picture.
pub const STRESS: f64 = 6.0;

/// Text on each panel.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fringes {
    pub screens: Vec<OnScreen>,
    /// The letters that the font lacks.
    pub missing: String,
    /// The image, small, and the left, top, width and height of the part that is used, as shares of it.
    pub part: Option<(Rc<Raster>, [f64; 4])>,
}

/// One panel's wear. Its serialised form is in the command line's JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Worn {
    /// Of R, G, B and W, as multiples of the shortest. An emitter that is never lit has none.
    pub relative_life: [Option<f64>; 4],
    /// How far the whole screen's white has moved, and how far its worst place has.
    pub drift_uv: [f64; 2],
}
