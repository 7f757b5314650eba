//! Undo and redo, over the settings, the crops, and each image's screen time and group.

use std::collections::VecDeque;
use std::rc::Rc;

use subpixel_formats::intake::Crop;
use subpixel_formats::set::Entry;
use subpixel_scenario::Scenario;
use subpixel_settings::Setting;

use crate::source::Source;

#[derive(Clone, PartialEq)]
pub struct Snapshot {
    pub(crate) scenario: Scenario,
    pub(crate) crops: Vec<(Source, Crop)>,
    /// The files that were open. Going back leaves the crops of later ones alone.
    pub(crate) own: Vec<Source>,
    pub(crate) entries: Vec<(Source, Entry)>,
}

#[derive(Clone, Default)]
pub struct History {
    pub(crate) done: VecDeque<Rc<Snapshot>>,
    pub(crate) undone: Vec<Rc<Snapshot>>,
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
