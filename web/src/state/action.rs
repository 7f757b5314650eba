//! Everything that can happen to the state.

use subpixel_rgbw::cil::WeightTable;
use subpixel_rgbw::panel::Description;
use subpixel_rgbw::setting::Setting;
use subpixel_scenario::protocol::{Answer, Lane, Reply, Request};
use web_sys::File;

use super::{Notice, Source, View};

pub enum Action {
    /// The address changed.
    Follow(String),
    Set(&'static Setting, String, Motion),
    Look(View, Motion),
    EditPanel(Box<Description>, Motion),
    EditWeights(WeightTable),
    ShowEditor(bool),
    Choose(Source),
    AddImages(Vec<File>),
    /// A panel or a table is being read; `Load` follows.
    Reading,
    /// A file's kind, name and bytes.
    Load(Table, String, Result<Vec<u8>, String>),
    /// The stage's size, in CSS pixels.
    StageSize([f64; 2]),
    /// The diagram's side, in CSS pixels.
    PlotSize(f64),
    /// Whether files are being dragged over the page.
    Hover(bool),
    Notify(Notice),
    Dismiss(usize),
    Cancel,
    /// For the bridge, which turns it into one of the last three.
    Worker(Signal),
    Progress(String, f64),
    Answered(Lane, Request, Result<Answer, String>),
    /// The worker stopped, for this cause, and whether a new one was started.
    Lost(&'static str, bool),
}

/// What a worker does.
pub enum Signal {
    Started { same_build: bool },
    Replied(Reply),
    Died,
}

/// The kinds of file that are not images.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Table {
    Panel,
    Measurements,
    Weights,
    /// Measurements or weights: a dropped spreadsheet.
    Either,
}

/// How a change enters the browser's history.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    /// It gets an entry.
    Step,
    /// It is part of a drag or a zoom, and a run of those shares an entry.
    Glide,
    /// It follows from an earlier change, whose entry it corrects.
    Settle,
    /// It came from the address bar.
    Followed,
}

impl Action {
    pub fn motion(&self) -> Motion {
        match self {
            Self::Follow(_) => Motion::Followed,
            Self::Set(.., motion) | Self::Look(_, motion) | Self::EditPanel(_, motion) => *motion,
            Self::Answered(..) | Self::Lost(..) => Motion::Settle,
            _ => Motion::Step,
        }
    }
}
