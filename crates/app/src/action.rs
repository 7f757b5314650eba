//! Everything that can happen to the state.

use std::rc::Rc;

use subpixel_course::Place;
use subpixel_formats::intake::Crop;
use subpixel_formats::set::Entry;
use subpixel_jobs::{Export, FileKind, Reply};
use subpixel_pmoled::tables::Measured;
use subpixel_rgbw::cil::WeightTable;
use subpixel_rgbw::panel::{Description, Scale};
use subpixel_scenario::settings::{PANEL, what_if};
use subpixel_scenario::{ConverterChoice, Saved};
use subpixel_settings::{Change, Setting};
use subpixel_whatif::question::Question;

use crate::address::{ImageNumber, Motion};
use crate::notice::Notice;
use crate::source::{OwnFile, Source};
use crate::state::{Offline, State};
use crate::video::VideoAction;
use crate::view::{FitView, Tab, View, WhatIfView};
use crate::visits::Earlier;

type ViewChange = Box<dyn FnOnce(&State, &mut View)>;
type QuestionChange = Box<dyn FnOnce(&mut Question<Source>, &mut WhatIfView)>;

/// What dropped images are to a what-if question.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// People see them in turn, with today's other screens.
    Mix,
    /// Each is an option. If there are no other screens, the first is today's.
    Alternatives,
    /// Together they are one option.
    Version,
    /// They are today's screens, in place of the others.
    Replacement,
}

pub enum Action {
    /// The address changed to this fragment, with the image that its entry in the history names.
    Follow(String, Option<ImageNumber>),
    /// Sets a setting to what was typed or chosen.
    Set(&'static Setting, String, Motion),
    /// Changes that the page itself makes.
    Change(Vec<Change>),
    /// The same, on the way to another tab's overview.
    OpenTabWith(Tab, Vec<Change>),
    /// The same for one step of a drag.
    Drag(Change),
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
    /// Opens the editor on the panel of one of two sides.
    EditSide(usize),
    ShowEditor(bool),
    /// The menu that exports code has opened or closed.
    ShowCode(bool),
    /// The Share menu has begun or ceased to show its picture.
    ShowSharedPicture(bool),
    /// Makes the fit on show the panel of every tab.
    UseFit,
    /// Changes the typed readings, or how any are fitted.
    EditReadings(Box<dyn FnOnce(&mut FitView)>),
    /// Says what the dropped readings are of.
    DescribeReadings(Scale),
    /// Says what the milliwatts of the panel on show are of.
    DescribePanel(Scale),
    /// Forgets a file of readings, by its place.
    RemoveReadings(usize),
    Choose(Source),
    AddImages(Vec<Source>),
    /// Images that took a while to find, so that something else may have been chosen since.
    FoundImages(Vec<Source>),
    /// Puts an image into the set, or takes it out.
    ToggleMember(Source),
    EditMember(Source, Entry),
    /// Changes the what-if question as it is by then, and what is on show of it.
    Ask(QuestionChange, Motion),
    /// Adds these images to the question, as another version of its screens.
    AddVersion(Vec<Source>),
    /// Says what the images are that were last dropped on the question.
    GiveRole(Role),
    /// Pins the comparison's decision under a name, which gets a number if it is among the others.
    Pin(String, Vec<String>),
    Unpin(String),
    /// The browser would not store a pin.
    PinRefused,
    Restore(Box<Saved>),
    /// Has the worker make a file of this name.
    Export(String, Export),
    /// Keeps a part of the image on screen, or with `None` all of it.
    Crop(Option<Crop>),
    Video(VideoAction),
    /// Opens a step of a lesson.
    Lesson(Place),
    /// Adds the view on show to the lesson that is being written.
    AddStep,
    /// One of [`crate::course`]'s own. It is a function, so that its code is not in the first download.
    Course(Box<dyn FnOnce(&mut State)>, Motion),
    /// The course's code could not be loaded.
    CourseFailed,
    Offline(Offline),
    /// Someone is about to read whether the page works offline.
    CheckOffline,
    /// Reloads into the version that is waiting.
    Update,
    Undo,
    Redo,
    /// What the browser had kept when the page opened.
    Earlier(Vec<Earlier>),
    /// How many images the browser keeps now.
    StoredImages(usize),
    /// The browser would not store this visit, or one of its files.
    StorageRefused,
    /// An earlier visit, by its place.
    BringBack(usize),
    /// Clears what the browser keeps.
    Forget,
    /// A file or a folder is being read; `Read` follows.
    Reading,
    Read(Option<Notice>),
    /// Files that came together and are no images, each with what it is expected to be.
    Load(Vec<(FileKind, Rc<OwnFile>)>),
    /// The stage's size in CSS pixels, and the drawn pixels for each.
    StageSize([f64; 2], f64),
    /// The same for the diagram's side.
    PlotSize(f64, f64),
    /// The pointer was lifted, so the next drag is another one.
    Release,
    /// A drag or a zoom has paused.
    Rest,
    /// Whether files are being dragged over the page.
    Hover(bool),
    /// The file chooser was opened.
    ExpectFiles,
    Notify(Notice),
    Dismiss(usize),
    DismissAll,
    Cancel,
    /// Takes up a comparison that was cancelled.
    Resume,
    Worker(Signal),
}

/// What a worker does.
pub enum Signal {
    Started { same_build: bool },
    Replied(Reply),
    Died,
}

impl Action {
    /// Whether it only brings a result or news. Nobody did anything.
    pub fn is_report(&self) -> bool {
        matches!(
            self,
            Self::Worker(_)
                | Self::StoredImages(_)
                | Self::Offline(_)
                | Self::Earlier(_)
                | Self::StorageRefused
                | Self::PinRefused
                | Self::Release
                | Self::Rest
                | Self::ExpectFiles
                | Self::CheckOffline
                | Self::Video(VideoAction::Frame(..) | VideoAction::Ended(..))
        )
    }

    /// Whether someone wants a result again, after they cancelled one.
    pub(crate) fn asks_anew(&self) -> bool {
        !self.is_report()
            && !matches!(
                self,
                Self::Hover(_)
                    | Self::Notify(_)
                    | Self::Dismiss(_)
                    | Self::DismissAll
                    | Self::ShowEditor(_)
                    | Self::ShowSharedPicture(_)
            )
    }

    /// Whether Undo takes it back.
    pub(crate) fn is_edit(&self) -> bool {
        matches!(
            self,
            Self::Follow(..)
                | Self::EditSide(_)
                | Self::Set(..)
                | Self::Change(_)
                | Self::OpenTabWith(..)
                | Self::Drag(_)
                | Self::Inspect(..)
                | Self::EditNumber(..)
                | Self::EditPanel(..)
                | Self::EditWeights(_)
                | Self::UseTables(_)
                | Self::UseFit
                | Self::EditReadings(_)
                | Self::DescribeReadings(_)
                | Self::DescribePanel(_)
                | Self::RemoveReadings(_)
                | Self::EditMember(..)
                | Self::Ask(..)
                | Self::AddVersion(_)
                | Self::GiveRole(_)
                | Self::Restore(_)
                | Self::Crop(_)
                | Self::BringBack(_)
                | Self::Cancel
                | Self::Lesson(_)
        )
    }

    /// Whether it changes the panel or the weights that are in use, rather than bringing others.
    pub(crate) fn edits_in_place(&self) -> bool {
        matches!(
            self,
            Self::EditNumber(..)
                | Self::EditPanel(..)
                | Self::EditWeights(_)
                | Self::DescribePanel(_)
        )
    }

    /// What it drags, if it is one step of a drag.
    pub(crate) fn dragged(&self) -> Option<&'static Setting> {
        match self {
            Self::Set(setting, _, Motion::Glide) | Self::Drag(Change { setting, .. }) => {
                Some(setting)
            }
            Self::EditPanel(_, Motion::Glide) => Some(&PANEL),
            Self::Ask(_, Motion::Glide) => Some(&what_if::DEVICE),
            _ => None,
        }
    }

    pub(crate) fn motion(&self) -> Motion {
        match self {
            Self::Follow(fragment, _) if !fragment.is_empty() => Motion::Followed,
            Self::Set(.., motion)
            | Self::Look(_, motion)
            | Self::EditPanel(_, motion)
            | Self::Ask(_, motion)
            | Self::Course(_, motion) => *motion,
            Self::Drag(_) => Motion::Glide,
            Self::Follow(..) | Self::Worker(_) => Motion::Settle,
            _ => Motion::Step,
        }
    }
}
