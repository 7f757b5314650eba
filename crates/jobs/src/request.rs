//! From the page to the engine.

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_color::lamps::LampPair;
use subpixel_formats::Sample;
use subpixel_formats::drive::DriveFile;
use subpixel_formats::intake::Intake;
use subpixel_formats::set::Entry;

use super::{Bounds, Dots, Layer, Paint, Plane, Viewport, Window};
use crate::code::CodeFile;
use crate::passive::Inquiry;

/// Numbers the images that the page opens.
pub type ImageId = u32;

/// Numbers the requests, so that a reply finds its own.
pub type Ticket = u32;

/// A queue of one: a request replaces the unfinished one in its lane. Earlier lanes go first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Lane {
    /// Reading an image.
    Open,
    /// The main picture, quickly.
    Picture,
    /// The loupe.
    Loupe,
    /// The pixel read-out.
    Probe,
    /// The LED wall's part of the image.
    Cut,
    /// The small picture in which that is chosen.
    Whole,
    /// The figures.
    Figures,
    /// Those of the converter left of the divider.
    Versus,
    /// The diagram's coloured fill.
    Backdrop,
    /// The diagram's dots and arrows.
    Cloud,
    /// One column of the passive OLED.
    Scope,
    /// The same from a wrong start voltage.
    Decay,
    /// The passive OLED's figures and bitmaps.
    Pmoled,
    /// All its schemes.
    Schemes,
    /// The open one of the closer looks.
    Detail,
    /// The figures of CE-RRC as a circuit.
    Hardware,
    /// The ColorChecker's patches.
    Checker,
    /// Saving against CIL resolution.
    Sweep,
    /// The answer to a lesson's question.
    Lesson,
    /// The drawn samples' thumbnails.
    Thumbnails,
    /// The comparison.
    Compare,
    /// A file to save.
    Export,
    /// The main picture, from every source pixel.
    Sharpen,
}

/// What the page sends. A file's bytes travel beside it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Order {
    /// Start this in place of whatever the lane is doing.
    Start(Lane, Ticket, Request),
    /// Drop whatever the lane is doing.
    Stop(Lane),
}

/// All that an answer depends on. Equal requests have equal answers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    /// The image.
    pub image: ImageId,
    /// The scenario, as its link.
    pub scenario: String,
    /// What to do.
    pub task: Task,
}

/// A piece of work.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    /// Decode the attached file, or draw a sample. All other images but one are forgotten.
    Open {
        /// The sample to draw.
        drawn: Option<Sample>,
        /// The image that stays on screen if this one fails.
        keep: Option<ImageId>,
        /// What it is opened for.
        purpose: Purpose,
        /// Its backdrop and crop.
        intake: Intake,
    },
    /// Paint the image.
    Picture(Picture),
    /// Explain one colour.
    Probe(Target),
    /// Compute the figures.
    Figures,
    /// Paint a diagram's fill, this many pixels a side.
    Backdrop(Window, u32),
    /// Plot the image's colours.
    Cloud(Cloud),
    /// Find out one thing about the image on the passive OLED.
    Passive(Inquiry),
    /// Write one of the passive OLED's files.
    DriveFile(DriveFile),
    /// Give the LED wall its colours.
    Cut,
    /// Give the circuit its table, and a colour and others of this row to work on.
    Circuit(Target, u32),
    /// Write the converter as code or as a table.
    Code(CodeFile),
    /// Take the attached GIF or WebP as the source of frames.
    Animation,
    /// Analyse the attached frame or the animation's, at this many seconds from the start.
    Frame(f64),
    /// Compute one quantity.
    Measure(Quantity),
    /// Count codes and drive levels.
    Histograms,
    /// Give CE-RRC's table, and each group's share of the image.
    Groups,
    /// Convert these colours.
    Swatches(Vec<Codes>),
    /// Find the saving at each CIL resolution.
    Sweep,
    /// Draw the thumbnails of the samples that have no file.
    Thumbnails,
    /// Compare every converter on a set. Digests that are not in it are forgotten.
    Compare(Question),
    /// Write that comparison's report.
    Report(Question),
    /// Paint the image at full resolution as a PNG file, or as much as fits around a pixel.
    Png(Paint, [u32; 2]),
}

/// What is kept of an opened image.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Purpose {
    /// Its pixels, to show it.
    pub show: bool,
    /// Its digest, to compare on it.
    pub compare: bool,
}

/// What a comparison is made on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    /// The set.
    pub images: Vec<(ImageId, Entry)>,
    /// The pinned scenarios, as their files.
    pub pins: Vec<String>,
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
    /// For `lamps.*`.
    pub lamps: LampPair,
    /// For `cursor.*` and `decay.*`.
    pub oled_pixel: Option<[u32; 2]>,
}
