//! Everything that can happen to the state.

use std::rc::Rc;

use subpixel_formats::intake::Crop;
use subpixel_formats::set::Entry;
use subpixel_jobs::{Answer, Lane, Reply, Request, Task};
use subpixel_pmoled::tables::Measured;
use subpixel_rgbw::cil::WeightTable;
use subpixel_rgbw::panel::Description;
use subpixel_scenario::{ConverterChoice, Saved};
use subpixel_settings::{Change, Setting};

use super::{Earlier, Learn, Notice, Source, State, View};

type ViewChange = Box<dyn FnOnce(&State, &mut View)>;

pub enum Action {
    /// The address changed.
    Follow(String),
    Set(&'static Setting, String, Motion),
    /// Changes that the page itself makes.
    Change(Vec<Change>),
    /// Takes a converter of the comparison, and shows it on an image of the set.
    Inspect(ConverterChoice, Option<Source>),
    /// Changes the view as it is by then, since inputs can come faster than the page is drawn.
    Look(ViewChange, Motion),
    /// One of the panel's numbers, by its key.
    EditNumber(String, f64),
    EditPanel(Box<Description>, Motion),
    EditWeights(WeightTable),
    /// The passive OLED's measured tables.
    UseTables(Measured),
    ShowEditor(bool),
    Choose(Source),
    AddImages(Vec<Source>),
    /// Images that took a while to find, so that something else may have been chosen since.
    FoundImages(Vec<Source>),
    /// Puts an image into the set, or takes it out.
    ToggleMember(Source),
    EditMember(Source, Entry),
    Pins(Rc<[Saved]>),
    Restore(Box<Saved>),
    /// Has the worker make a file of this name.
    Export(String, Task),
    /// Keeps a part of the image on screen, or with `None` all of it.
    Crop(Option<Crop>),
    Play(super::Feed),
    /// What was to play gave no frame.
    Unplay,
    Learn(Learn),
    Offline(Offline),
    /// Reloads into the version that is waiting.
    Update,
    Undo,
    Redo,
    /// What the browser had kept when the page opened.
    Earlier(Vec<Earlier>),
    /// How many images the browser keeps now.
    Kept(usize),
    /// An earlier visit, by its place.
    BringBack(usize),
    /// Clears what the browser keeps.
    Forget,
    /// A file or a folder is being read; `Read` or `Load` follows.
    Reading,
    Read(Option<Notice>),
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
    DismissAll,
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

/// Whether the browser has a copy of the site.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Offline {
    #[default]
    Unknown,
    Ready,
    /// A newer version is ready too.
    Outdated,
    /// The same, and it has been offered.
    Postponed,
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
    /// The passive OLED's 1D or 2D tables.
    Characterisation,
    /// Any of those three: a dropped spreadsheet.
    Either,
    Scenario,
    /// A student's, in the class experiment.
    Answers,
    /// A panel, a scenario or answers.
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
                | Self::DismissAll
                | Self::ShowEditor(_)
                | Self::Progress(..)
                | Self::Kept(_)
                | Self::Offline(_)
                | Self::Earlier(_)
                | Self::Interim(..)
                | Self::Answered(..)
                | Self::Lost(..)
        )
    }

    /// Whether Undo takes it back.
    pub fn is_edit(&self) -> bool {
        matches!(
            self,
            Self::Follow(_)
                | Self::Set(..)
                | Self::Change(_)
                | Self::Inspect(..)
                | Self::EditNumber(..)
                | Self::EditPanel(..)
                | Self::EditWeights(_)
                | Self::UseTables(_)
                | Self::EditMember(..)
                | Self::Restore(_)
                | Self::Load(..)
                | Self::Crop(_)
                | Self::BringBack(_)
                | Self::Cancel
                | Self::Learn(Learn::Go(_) | Learn::ShowMe | Learn::Reset)
        )
    }

    /// Whether it only brings a result or news, and so changes nothing that is kept.
    pub fn is_report(&self) -> bool {
        match self {
            Self::Answered(lane, ..) => *lane != Lane::Open,
            _ => matches!(
                self,
                Self::Progress(..)
                    | Self::Interim(..)
                    | Self::Kept(_)
                    | Self::Offline(_)
                    | Self::Earlier(_)
            ),
        }
    }

    /// What it drags, if it is one step of a drag.
    pub fn dragged(&self) -> Option<&'static str> {
        match self {
            Self::Set(setting, _, Motion::Glide) => Some(setting.name),
            Self::EditPanel(_, Motion::Glide) => Some("panel"),
            _ => None,
        }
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
