//! Everything that can happen to the state.

use std::rc::Rc;

use subpixel_rgbw::cil::WeightTable;
use subpixel_rgbw::panel::Description;
use subpixel_rgbw::setting::Setting;
use subpixel_scenario::compare::Entry;
use subpixel_scenario::files::scenario::Saved;
use subpixel_scenario::protocol::{Answer, Lane, Reply, Request, Task};
use web_sys::File;

use super::{Notice, Source, View};

pub enum Action {
    /// The address changed.
    Follow(String),
    Set(&'static Setting, String, Motion),
    /// Sets what a part of a link holds.
    Overlay(String),
    /// The same, and shows the result on an image of the set.
    Inspect(String, Option<Source>),
    Look(Box<View>, Motion),
    /// One of the panel's numbers, by its key.
    EditNumber(String, f64),
    EditPanel(Box<Description>, Motion),
    EditWeights(WeightTable),
    ShowEditor(bool),
    Choose(Source),
    AddImages(Vec<File>),
    /// Puts an image into the set, or takes it out.
    ToggleMember(Source),
    EditMember(Source, Entry),
    Pins(Rc<[Saved]>),
    Restore(Box<Saved>),
    /// Has the worker make a file of this name.
    Export(String, Task),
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
    /// Takes up a comparison that was cancelled.
    Resume,
    /// For the bridge, which turns it into one of the last four.
    Worker(Signal),
    Progress(String, f64),
    Interim(Request, Answer),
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
    Scenario,
    /// A panel or a scenario.
    Json,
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
    /// Whether someone wants a result again, after they cancelled one.
    pub fn asks_anew(&self) -> bool {
        !matches!(
            self,
            Self::Hover(_)
                | Self::Notify(_)
                | Self::Dismiss(_)
                | Self::ShowEditor(_)
                | Self::Progress(..)
                | Self::Interim(..)
                | Self::Answered(..)
                | Self::Lost(..)
        )
    }

    pub fn motion(&self) -> Motion {
        match self {
            Self::Follow(_) => Motion::Followed,
            Self::Set(.., motion) | Self::Look(_, motion) | Self::EditPanel(_, motion) => *motion,
            Self::Answered(..) | Self::Lost(..) => Motion::Settle,
            _ => Motion::Step,
        }
    }
}
