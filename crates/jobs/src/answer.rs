//! From the engine to the page.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subpixel_color::{Codes, Uv};
use subpixel_formats::Sample;
use subpixel_formats::set::Content;
use subpixel_rgbw::cil::{Group, WeightTable};
use subpixel_rgbw::steps::Step;

use super::{Bounds, Lane, Ticket};
use crate::compare::Comparison;
use crate::passive::Finding;

/// What the engine sends.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// A lane's work, in words, and the share of it that is done.
    Progress(Lane, String, f64),
    /// As much of a request's result as there is so far.
    Interim(Lane, Ticket, Answer),
    /// A request's result, or why there is none.
    Finished(Lane, Ticket, Result<Answer, String>),
}

/// The result of the [`Task`](super::Task) of the same name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    /// The image as understood.
    Opened(ImageInfo),
    /// The rasters, and whether every visible source pixel went into them.
    Picture(Vec<Rc<Raster>>, bool),
    /// The colour, and the converter's arithmetic.
    Probe(Box<Swatch>, Vec<Step>),
    /// The figures.
    Figures(Box<subpixel_rgbw::Figures>),
    /// The fill.
    Backdrop(Rc<Raster>),
    /// The dots and arrows.
    Cloud(Plotted),
    /// That part.
    Passive(Rc<Finding>),
    /// Both walls.
    Cut(subpixel_led::wall::Lit),
    /// The table, and each colour with what the converter makes of it.
    Circuit(Rc<WeightTable>, Vec<subpixel_rgbw::hardware::Vector>),
    /// The animation is ready.
    Animation,
    /// The frame on both displays.
    Frame(Rc<crate::video::Moment>),
    /// The value, and how it prints.
    Measured(f64, String),
    /// The counts.
    Histograms(Histograms),
    /// The table, and each of its slots' share of the image in percent.
    Groups(Rc<WeightTable>, Vec<f64>),
    /// The colours, in order.
    Swatches(Vec<Swatch>),
    /// Each resolution's saving.
    Sweep(Vec<(u8, Option<f64>)>),
    /// Each drawn sample's thumbnail.
    Thumbnails(Vec<(Sample, Rc<Raster>)>),
    /// The comparison.
    Comparison(Rc<Comparison>),
    /// A file's content, and a note if it holds less than was asked.
    File(#[serde(with = "serde_bytes")] Vec<u8>, Option<String>),
}

/// An sRGB picture with straight alpha.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Raster {
    /// Width and height.
    pub size: [u32; 2],
    /// Four bytes a pixel, row by row.
    #[serde(with = "serde_bytes")]
    pub rgba: Vec<u8>,
}

impl Raster {
    /// Transparent everywhere.
    pub fn clear(size: [u32; 2]) -> Self {
        Self { size, rgba: vec![0; 4 * size[0] as usize * size[1] as usize] }
    }

    /// One row of pixels.
    pub fn row_mut(&mut self, row: usize) -> &mut [[u8; 4]] {
        let width = self.size[0] as usize;
        &mut self.rgba.as_chunks_mut().0[row * width..][..width]
    }
}

/// An image that was opened.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImageInfo {
    /// Width and height.
    pub size: [u32; 2],
    /// How many distinct colours it has.
    pub colours: usize,
    /// What was done to make it 8-bit sRGB.
    pub notes: Vec<String>,
    /// Whether the backdrop shows anywhere.
    pub transparent: bool,
    /// The group that it looks like.
    pub content: Content,
    /// Its middle, small.
    pub thumbnail: Rc<Raster>,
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
