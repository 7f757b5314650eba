//! The jobs. Each is a type with its own `Output`, and a line of the list here.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use subpixel_color::Codes;
use subpixel_formats::Sample;
use subpixel_led::wall::Lit;
use subpixel_pmoled::Scheme;
use subpixel_pmoled::frame::Cost;
use subpixel_rgbw::Figures;
use subpixel_rgbw::cil::WeightTable;
use subpixel_rgbw::hardware::Vector;
use subpixel_rgbw::steps::Step;
use subpixel_scenario::Pair;
use subpixel_versus::figures::Versus;
use subpixel_whatif::ContentChange;
use subpixel_whatif::question::Question;

use crate::bytes::{Tagged, decode, encode};
use crate::compare::{Comparison, Recommended};
use crate::fit::{Fit, FitError, FitInput};
use crate::input::{
    Cloud, Export, FileKind, ImageId, ImageSet, Opening, Picture, Quantity, Target,
};
use crate::lens::Lens;
use crate::output::{Histograms, ImageInfo, Loaded, Painted, Plotted, Swatch, Written};
use crate::passive::{
    Bitmap, ByScheme, Colour, Curves, Decay, Lifetime, Overview, Power, Rebuilt, Scanned, Scope,
};
use crate::plot::Plot;
use crate::raster::Raster;
use crate::story::{Boxes, Bright, Dots, Method, OtherDisplay, Split, Tinted};
use crate::versus::{Fringes, Pictures, Shading, SourceColours, Worn};
use crate::video::AnalysedFrame;
use crate::view::Window;
use crate::what_if::{Answer, Recoloured};

/// One thing that the engine can be asked.
pub trait Job: Into<AnyJob> {
    /// What comes back.
    type Output;

    /// The job inside, if it is of this type.
    fn from_any(job: &AnyJob) -> Option<&Self>;

    /// The output inside, if it is this job's.
    fn output(output: &AnyOutput) -> Option<&Self::Output>;

    /// Makes the engine's result ready to send.
    fn answer(&self, output: Self::Output) -> AnyOutput;
}

/// Declares each job from `Name(fields) -> Output;`, under the least worker that does it. Also declares the
/// two enums that carry any of them.
macro_rules! jobs {
    ($($worker:ident { $($(#[$doc:meta])* $name:ident $(($($field:ty),+))? -> $output:ty;)+ })+) => {
        $($(
            $(#[$doc])*
            #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
            pub struct $name $(($(pub $field),+))?;

            impl From<$name> for AnyJob {
                fn from(job: $name) -> Self {
                    Self::$name(job)
                }
            }

            impl Job for $name {
                type Output = $output;

                fn from_any(job: &AnyJob) -> Option<&Self> {
                    if let AnyJob::$name(job) = job { Some(job) } else { None }
                }

                fn output(output: &AnyOutput) -> Option<&$output> {
                    if let AnyOutput::$name(output) = output { Some(output) } else { None }
                }

                fn answer(&self, output: $output) -> AnyOutput {
                    AnyOutput::$name(output.into())
                }
            }
        )+)+

        /// A job of any type.
        #[derive(Clone, Debug, PartialEq)]
        pub enum AnyJob { $($($name($name),)+)+ }

        /// The output of any job.
        #[derive(Debug, PartialEq)]
        pub enum AnyOutput { $($($name(Box<$output>),)+)+ }

        /// Tells on the wire which job is meant.
        #[derive(Clone, Copy)]
        enum Tag { $($($name,)+)+ }

        impl AnyJob {
            fn listed_worker(&self) -> WorkerKind {
                match self { $($(Self::$name(_))|+ => WorkerKind::$worker,)+ }
            }
        }

        wire!(AnyJob: $($($worker $name)+)+);
        wire!(AnyOutput: $($($worker $name)+)+);
    };
}

/// Writes and reads either enum. Unless it is `FULL`, a program holds no code for the full worker's jobs.
macro_rules! wire {
    ($any:ident: $($worker:ident $name:ident)+) => {
        impl $any {
            pub(crate) fn encode<const FULL: bool>(&self) -> Option<Tagged> {
                match self {
                    $(Self::$name(it) if const { FULL || WorkerKind::$worker.is_basic() } => {
                        Some(Tagged(Tag::$name as u8, encode(it).into()))
                    })+
                    _ => None,
                }
            }

            pub(crate) fn decode<const FULL: bool>(Tagged(tag, bytes): &Tagged) -> Option<Self> {
                $(if const { FULL || WorkerKind::$worker.is_basic() } && *tag == Tag::$name as u8 {
                    return decode(bytes).map(Self::$name);
                })+
                None
            }
        }
    };
}

jobs! {
    Basic {
        /// Decodes the attached file, or draws a sample.
        OpenImage(Opening) -> ImageInfo;
        /// Draws the thumbnails of the samples that have no file.
        DrawThumbnails -> Vec<(Sample, Rc<Raster>)>;
        /// Computes the figures on the RGBW panel.
        ComputeFigures -> Figures;
        /// Estimates them from a sample of the colours, with a picture at that brightness.
        Estimate(Option<Picture>) -> (Figures, Vec<Rc<Raster>>);
        /// Computes them for a converter's card, and says whether they are exact.
        RateConverter -> (Figures, bool);
        /// Reads the sub-pixels around a pixel.
        ReadLens([u32; 2]) -> Lens;
        /// Estimates the 95th percentile of CIEDE2000 at each.
        SweepErrors -> Vec<(u8, Option<f64>)>;
        /// Paints the main picture.
        PaintPicture(Picture) -> Painted;
        /// Paints it again from every source pixel. Nobody waits for this.
        SharpenPicture(Picture) -> Painted;
        /// Paints the loupe.
        PaintLoupe(Picture) -> Painted;
        /// Explains one colour, with the converter's arithmetic.
        ProbeColour(Target) -> (Swatch, Vec<Step>);
        /// Converts these colours.
        ConvertColours(Vec<Codes>) -> Vec<Swatch>;
        /// Paints a diagram's fill, this many pixels a side.
        PaintDiagramFill(Window, u32) -> Rc<Raster>;
        /// Plots the image's colours.
        PlotColours(Cloud) -> Plotted;
        /// Counts codes and drive levels.
        CountLevels -> Histograms;
        /// Gives CE-RRC's table, and each of its slots' share of the image in percent.
        CountGroups -> (Rc<WeightTable>, Vec<f64>);
        /// Finds the saving at each CIL resolution.
        SweepResolutions -> Vec<(u8, Option<f64>)>;
        /// Gives the circuit its table, and a colour and others of this row to work on.
        FeedCircuit(Target, u32) -> (Rc<WeightTable>, Vec<Vector>);
        /// The passive OLED's figures, with the bitmaps of this scheme.
        OledOverview(Scheme) -> Overview;
    }
    Full {
        /// Reads the attached file, which has this id. Gives it with the notes on how it was read.
        ReadFile(FileKind, String) -> (Loaded, Vec<String>);
        /// Writes a file to save.
        WriteFile(Export) -> Written;
        /// Computes a number that a lesson states: its value, and how that prints.
        Measure(Quantity) -> Option<(f64, String)>;
        /// Writes the image as it was understood, as a PNG file of at most [`STEP_PIXELS`](crate::STEP_PIXELS), with its checksum.
        CopyImage -> (ByteBuf, u32);

        /// Paints the image from whole, at 0, down to the few pixels around this one, at 100.
        ShowDots(f64, [u32; 2]) -> Dots;
        /// Splits it into its grey part and the rest.
        SplitGrey -> Split;
        /// Shows it as it is, and as a viewer with a deficiency sees it.
        SimulateDeficiency(subpixel_color::figures::deficiency::Deficiency) -> [std::rc::Rc<crate::Raster>; 2];
        /// Finds where its own colours lie, against the standard gamuts.
        PlaceColours -> crate::story::Placed;
        /// Shows it with a W that is this Δu′v′ towards blue, or below 0 towards green.
        TintWhite(f64) -> Tinted;
        /// Shows it under each of the story's three converters.
        ShowMethods -> [Method; 3];
        /// Finds the pixels in this colour's box, or in a well-filled one.
        ShowBoxes(Option<Codes>) -> Boxes;
        /// Shows it as bright as both of the two panels go.
        ShowBright -> [Bright; 2];
        /// Shows it on the passive OLED, and on the LED wall.
        ShowElsewhere -> [OtherDisplay; 2];

        /// Draws the figures as an SVG slide, for the image of this name with the lens at this pixel.
        DrawRgbwSlide(String, [u32; 2]) -> Rc<str>;

        /// The scan of conventional driving, and of the scheme beside it.
        OledScan -> [Rc<Scanned>; 2];
        /// What each scheme costs.
        OledSchemes -> ByScheme<Cost>;
        /// A pixel, and this many rows around it.
        OledScope([u16; 2], u16) -> Scope;
        /// The transfer functions and the tables.
        OledCurves -> Curves;
        /// Where the power goes.
        OledPower -> Power;
        /// The errors on a faulty display, with the target, the rebuilt picture, and their difference.
        OledRobustness -> (ByScheme<Rebuilt>, [Rc<Bitmap>; 3]);
        /// A wrong start voltage, from this pixel on.
        OledDecay([u16; 2]) -> (Decay, Plot);
        /// How much longer the display lives.
        OledLifetime -> (Lifetime, Plot);
        /// The display in colour, with the levels of its R, G, B and W columns.
        OledColour -> (Colour, [Rc<Bitmap>; 4]);

        /// Fits a panel to readings, or says as a clause why they give none.
        FitPanel(FitInput) -> Result<Fit, FitError>;

        /// Lights the LED wall.
        LightWall -> Lit;
        /// Paints the small picture in which the wall's cut is moved.
        PaintWholeImage(Picture) -> Painted;

        /// Takes the attached GIF or WebP as the source of frames.
        OpenAnimation -> ();
        /// Analyses the attached frame or the animation's, at this many seconds from the start.
        AnalyseFrame(f64) -> AnalysedFrame;

        /// Compares every converter on a set. Digests that are not in it are forgotten.
        Compare(ImageSet) -> Comparison;
        /// The same up to its decision, with pictures of that.
        Recommend(ImageSet) -> Recommended;

        /// Answers a what-if question. Screens that are not in it are forgotten.
        AskWhatIf(Question<ImageId>) -> Answer;
        /// Paints one of today's screens and its heat map, and gives its commonest colours.
        PaintToday(ImageId) -> ([Rc<Raster>; 2], Vec<Codes>);
        /// Paints a screen with its tokens in other colours, and after these changes.
        PaintChanged(ImageId, Option<Recoloured>, Vec<ContentChange>) -> Rc<Raster>;

        /// Computes two sides' figures on the image's own light.
        RateSides(Pair) -> Versus;
        /// Paints them, this many stops brighter than the exposure at which their highlights just fit.
        PaintSides(Pair, Shading, f64) -> Pictures;
        /// Plots the image's own colours.
        PlotSource -> SourceColours;
        /// Puts this text, or the image around a pixel, on each layout.
        ShowText(String, Option<[u32; 2]>) -> Fringes;
        /// Ages both sides over digests with their screen times, or else over the image, and paints a grey field on each.
        AgeSides(Pair, Vec<(ImageId, f64)>) -> Vec<(Worn, Rc<Raster>)>;
    }
}

/// The two builds of the worker. The page starts on the first, which is far less to download.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum WorkerKind {
    /// It opens the samples that are drawn or in PNG, and serves the RGBW tab.
    #[default]
    Basic,
    /// It does every job.
    Full,
}

impl WorkerKind {
    const fn is_basic(self) -> bool {
        matches!(self, Self::Basic)
    }
}

impl AnyJob {
    /// The least worker that can do it.
    pub fn worker(&self) -> WorkerKind {
        match self {
            Self::OpenImage(OpenImage(Opening { sample, purpose, .. }))
                if purpose.digest
                    || purpose.screen
                    || !sample.is_some_and(Sample::is_drawn_or_png) =>
            {
                WorkerKind::Full
            }
            _ => self.listed_worker(),
        }
    }

    /// Whether it waits for an [`Order::Attach`](crate::Order::Attach).
    pub fn takes_attachment(&self) -> bool {
        match self {
            Self::OpenImage(OpenImage(opening)) => {
                opening.sample.is_none_or(|sample| sample.file().is_some())
            }
            _ => matches!(self, Self::ReadFile(_) | Self::OpenAnimation(_) | Self::AnalyseFrame(_)),
        }
    }
}
