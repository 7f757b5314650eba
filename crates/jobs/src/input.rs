//! What the jobs are given.

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_color::figures::Lights;
use subpixel_formats::Sample;
use subpixel_formats::drive::DriveFile;
use subpixel_formats::intake::Intake;
use subpixel_formats::set::Entry;
use subpixel_scenario::{Pair, Saved};
use subpixel_whatif::question::Question;

use crate::code::CodeFile;
use crate::view::{Bounds, Dots, Layer, Paint, Plane, Viewport, Window};

/// Numbers the images that the page opens.
pub type ImageId = u32;

/// How an image is opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Opening {
    /// Which sample it is, if any. One that has no file is drawn; any other image is attached.
    pub sample: Option<Sample>,
    /// The image that stays on screen if this one fails. All others are forgotten.
    pub keep: Option<ImageId>,
    /// What it is opened for.
    pub purpose: Purpose,
    /// Its backdrop and crop.
    pub intake: Intake,
}

/// What is kept of an opened image.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Purpose {
    /// Its pixels, to show it.
    pub show: bool,
    /// Its digest, to compare on it.
    pub digest: bool,
    /// Its pixels, as one of several screens.
    pub screen: bool,
}

/// What a comparison is made on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImageSet {
    /// The set.
    pub images: Vec<(ImageId, Entry)>,
    /// The pinned scenarios.
    pub pins: Vec<Saved>,
}

/// Rasters of one viewport.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    /// One for each raster.
    pub layers: Vec<Layer>,
    /// The visible part.
    pub viewport: Viewport,
    /// Dims every pixel that has no dot in this part of a diagram.
    pub highlight: Option<(Plane, Bounds, Dots)>,
    /// Whether to read every visible source pixel, however many there are.
    pub thorough: bool,
}

/// A colour to explain.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Target {
    /// That of a pixel, by column and row.
    Pixel([u32; 2]),
    /// One that was typed.
    Colour(Codes),
}

/// The image's colours in a diagram.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cloud {
    /// The visible part.
    pub window: Window,
    /// The raster's side, in pixels.
    pub side: u32,
    /// Which colours.
    pub dots: Dots,
    /// Picks out the colours of this part of the image.
    pub region: Option<Bounds>,
}

/// One number that a lesson states, and what it is measured on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Quantity {
    /// Such as `rgbw.saving_percent`.
    pub name: String,
    /// For `colour.*`.
    pub colour: Option<Codes>,
    /// For `macadam.*`.
    pub plane: Plane,
    /// For `lamps.*`, `pixel.*`, `drawn.*`, `filters.*` and `pair.*`.
    pub lights: Lights,
    /// For `fringe.*`.
    pub text: String,
    /// For `cursor.*` and `decay.*`.
    pub oled_pixel: Option<[u32; 2]>,
}

/// A file that the engine writes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Export {
    /// The image at full resolution, or as much as fits around a pixel.
    Png(Paint, [u32; 2]),
    /// The converter as code or as a table.
    Code(CodeFile),
    /// One of the passive OLED's files.
    Drive(DriveFile),
    /// A comparison's report.
    Report(ImageSet),
    /// A file about a what-if question, with the places of the option and the screen on show.
    WhatIf(WhatIfFile, Question<ImageId>, Option<usize>, usize),
    /// The slide of two sides on the image of this name, and whether the browser is to draw it into a PNG file.
    SidesSlide(Pair, String, crate::versus::SlideView, bool),
}

/// The files about a what-if question.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum WhatIfFile {
    /// The slide, as SVG.
    Slide,
    /// The same, for the browser to draw into a PNG file.
    SlideToDraw,
    /// The option's screens: one PNG file, or a zip archive of several.
    Screens,
    /// The question with its images.
    Question,
    /// Today's token file, with the option's colours.
    Tokens,
}

/// The kinds of file that are not images.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum FileKind {
    /// A panel, a scenario, a lesson or answers, by its `format` field.
    Json,
    /// An emitter's light and power by drive level.
    Measurements,
    /// CE-RRC's table.
    Weights,
    /// The passive OLED's 1D or 2D tables.
    Characterisation,
    /// A display's power or light, for solid colours.
    Readings,
    /// Any of those four, by its header.
    Spreadsheet,
    /// A what-if question, a lesson or all of someone's work, with the images.
    Archive,
    /// CSS or XML with named colours. As JSON they are known by having no `format` of ours.
    Tokens,
}

impl Export {
    /// Whether it is a slide that the page has yet to draw as a PNG.
    pub fn is_to_draw(&self) -> bool {
        matches!(self, Self::WhatIf(WhatIfFile::SlideToDraw, ..) | Self::SidesSlide(.., true))
    }
}
