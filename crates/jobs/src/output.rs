//! What the jobs on an image give back.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use subpixel_color::{Codes, Uv};
use subpixel_formats::image::Range;
use subpixel_formats::readings::Reading;
use subpixel_formats::set::Content;
use subpixel_rgbw::cil::Group;
use subpixel_scenario::{Saved, Scenario};
use subpixel_whatif::Look;
use subpixel_whatif::question::Question;

use crate::raster::Raster;
use crate::view::Bounds;

/// An image that was opened.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImageInfo {
    /// Width and height.
    pub size: [u32; 2],
    /// How many distinct colours it has.
    pub colours: usize,
    /// What was done to make it 8-bit sRGB.
    pub notes: Vec<String>,
    /// Those that bear on an answer on its own colours.
    pub source_notes: Vec<String>,
    /// Whether the backdrop shows anywhere.
    pub transparent: bool,
    /// How far its own colours reach.
    pub range: Range,
    /// How far its file's colours reach, if the browser handed over less.
    pub lost_range: Option<Range>,
    /// The group that it looks like.
    pub content: Content,
    /// Its file's CRC-32; `None` for a sample.
    pub checksum: Option<u32>,
    /// The pixel where the lens starts.
    pub lens: [u32; 2],
    /// Its middle, small.
    pub thumbnail: Rc<Raster>,
    /// If it was opened as a screen of a question: its look, and the bytes that it takes.
    pub screen: Option<(Rc<Look>, u64)>,
}

/// One colour on the panel, with W off and with W on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Swatch {
    /// The image's codes.
    pub codes: Codes,
    /// Its chromaticity as sRGB.
    pub image_uv: Option<Uv>,
    /// With W off.
    pub before: Shown,
    /// With W on.
    pub after: Shown,
    /// The shift; `None` for black.
    pub delta_uv: Option<f64>,
    /// Whether it is bright enough for the shift to count.
    pub lit: bool,
    /// The saving at its own equal brightness, leaving out idle power.
    pub saving_percent: Option<f64>,
    /// Its CE-RRC group and weight.
    pub group: Option<(Group, u8)>,
    /// The highest drive level.
    pub full_scale: u16,
}

impl Swatch {
    /// Its luminance with W on ÷ with W off; `None` for black.
    pub fn gain(&self) -> Option<f64> {
        (self.before.luminance > 0.0).then(|| self.after.luminance / self.before.luminance)
    }
}

/// A pixel's drive, light and power.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shown {
    /// Drive levels of R, G, B and W.
    pub levels: [u16; 4],
    /// The reference's white has 1.
    pub luminance: f64,
    /// `None` for black.
    pub uv: Option<Uv>,
    /// If the whole panel showed it, as driven.
    pub power_mw: f64,
    /// How to draw it, with the request's colours at the reference's mean brightness.
    pub appearance: Codes,
}

/// An image's lit colours in a diagram.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plotted {
    /// Their density.
    pub raster: Rc<Raster>,
    /// From W off to W on, for the commonest colour in each part of the window.
    pub arrows: Vec<[Uv; 2]>,
    /// Where the displayed colours lie; `None` if none is lit.
    pub extent: Option<Bounds>,
}

/// Pixel counts by code and by drive level.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Histograms {
    /// r, g and b, by code.
    pub input: [Vec<u64>; 3],
    /// R, G, B and W, in at most 256 bins.
    pub output: [Vec<u64>; 4],
    /// The highest drive level.
    pub full_scale: u16,
}

/// A picture's layers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Painted {
    /// One for each layer.
    pub rasters: Vec<Rc<Raster>>,
    /// Whether every visible source pixel went into them.
    pub is_sharp: bool,
}

/// A file to save.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Written {
    /// Its content.
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    /// If it holds less than was asked for, a sentence that says so.
    pub note: Option<String>,
}

/// What a file that is no image held.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Loaded {
    /// The request's settings, with the file's panel.
    Panel(Scenario),
    /// The same with its measured tables in the request's panel.
    Measurements(Scenario),
    /// The same with its weights.
    Weights(Scenario),
    /// The same with its tables for the passive OLED.
    Characterisation(Scenario),
    /// A display's readings.
    Readings(Vec<Reading>),
    /// A scenario file.
    Scenario(Saved),
    /// A lesson.
    Lesson(LessonFile),
    /// The text of a student's answers to a lesson, which the page reads itself.
    Answers(String),
    /// The same for the class experiment.
    Sheet(String),
    /// Work that was saved: each item's record, and each file by its id.
    Work(Vec<String>, Vec<(String, ByteBuf)>),
    /// A question file.
    Question(QuestionFile),
    /// The text of a file of tokens, which can be read.
    Tokens(String),
}

/// What a question file held.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct QuestionFile {
    /// With each image's file, and a checksum of that.
    pub question: Question<(ByteBuf, u32)>,
    /// Its settings.
    pub scenario: Scenario,
    /// The place of the option that was on show, if one was picked.
    pub chosen: Option<usize>,
}

/// What a lesson's file held.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LessonFile {
    /// The page reads it itself.
    pub text: String,
    /// A lesson's images, each by its path, with a checksum. All of them can be decoded.
    pub images: Vec<(String, ByteBuf, u32)>,
}
