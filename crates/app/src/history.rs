//! Undo and redo, over the settings, the set, each image's crop, the question, and whatever can be deleted.

use std::collections::VecDeque;
use std::rc::Rc;

use subpixel_course::Place;
use subpixel_formats::intake::Crop;
use subpixel_formats::set::Entry;
use subpixel_scenario::{LinkedQuestion, Saved, Scenario};
use subpixel_settings::Setting;

use crate::fitting::Dropped;
use crate::learning::Records;
use crate::source::Source;
use crate::video::Totals;
use crate::view::{FitView, WhatIfView};
use crate::visits::Cleared;

/// What Undo or Redo does next. Doing it gives the step that takes it back.
#[derive(Clone)]
pub(crate) enum Step {
    ReturnTo(Rc<Snapshot>),
    Pin(Box<Saved>),
    /// By its name.
    Unpin(String),
    RestoreVisits(Rc<Cleared>),
    ClearVisits,
    /// Puts these in place of the course's records.
    UseRecords(Records),
    /// Puts these in place of a video's totals.
    UseTotals(Rc<Totals>),
}

#[derive(Clone, PartialEq)]
pub struct Snapshot {
    pub(crate) scenario: Scenario,
    pub(crate) crops: Vec<(Source, Crop)>,
    /// The files that were open. Going back leaves the crops of later ones alone.
    pub(crate) own: Vec<Source>,
    pub(crate) brought_back: Vec<usize>,
    pub(crate) entries: Vec<(Source, Entry)>,
    /// The files that the loaded scenario named.
    pub(crate) loaded: Option<Vec<Entry>>,
    /// Whether the edit changed which images are in the set. Undoing any other leaves that alone.
    pub(crate) moves_images: bool,
    pub(crate) question: LinkedQuestion,
    pub(crate) question_view: WhatIfView,
    pub(crate) typed_readings: FitView,
    pub(crate) dropped_readings: Dropped,
    /// The step that was open.
    pub(crate) place: Option<Place>,
}

#[derive(Clone, Default)]
pub struct History {
    pub(crate) done: VecDeque<Step>,
    pub(crate) undone: Vec<Step>,
    /// What is being dragged. A drag is one change, however many steps it has.
    pub(crate) dragging: Option<&'static Setting>,
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }
}
