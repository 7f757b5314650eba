//! Undo and redo, over the settings, the crops, and each image's screen time and group.

use std::collections::VecDeque;
use std::rc::Rc;

use subpixel_formats::intake::Crop;
use subpixel_formats::set::Entry;
use subpixel_scenario::Scenario;

use super::{Source, State};

/// How many changes can be undone.
const DEPTH: usize = 200;

#[derive(Clone, PartialEq)]
pub struct Snapshot {
    scenario: Scenario,
    crops: Vec<(Source, Crop)>,
    /// The files that were open. Going back leaves the crops of later ones alone.
    own: Vec<Source>,
    entries: Vec<(Source, Entry)>,
}

#[derive(Clone, Default)]
pub struct History {
    done: VecDeque<Rc<Snapshot>>,
    undone: Vec<Rc<Snapshot>>,
    /// What is being dragged. A drag is one change, however many steps it has.
    dragging: Option<&'static str>,
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }
}

impl State {
    pub(super) fn snapshot(&self) -> Snapshot {
        let entries = self.set.members.iter().map(|it| (it.source.clone(), it.entry.clone()));
        Snapshot {
            scenario: self.scenario.clone(),
            crops: self.images.crops.clone(),
            own: self.images.own.iter().map(|own| own.0.clone()).collect(),
            entries: entries.collect(),
        }
    }

    /// Remembers how things were `before` an edit, if it changed anything.
    pub(super) fn record(&mut self, before: Snapshot, dragged: Option<&'static str>) {
        let edited = |(source, entry): &(Source, Entry)| {
            self.set.members.iter().any(|it| it.source == *source && it.entry != *entry)
        };
        if before.scenario == self.scenario
            && before.crops == self.images.crops
            && !before.entries.iter().any(edited)
        {
            return;
        }
        let history = &mut self.history;
        if std::mem::replace(&mut history.dragging, dragged)
            .is_none_or(|last| dragged != Some(last))
        {
            history.done.push_front(before.into());
            history.done.truncate(DEPTH);
        }
        history.undone.clear();
    }

    pub(super) fn undo(&mut self) {
        if let Some(earlier) = self.history.done.pop_front() {
            self.history.undone.push(self.snapshot().into());
            self.return_to(&earlier);
        }
    }

    pub(super) fn redo(&mut self) {
        if let Some(later) = self.history.undone.pop() {
            self.history.done.push_front(self.snapshot().into());
            self.return_to(&later);
        }
    }

    fn return_to(&mut self, snapshot: &Snapshot) {
        self.history.dragging = None;
        self.adopt((snapshot.scenario.clone(), Vec::new()));
        let shown_crop = |state: &Self| state.images.crop(&state.images.shown()?.source);
        let before = shown_crop(self);
        self.images
            .crops
            .retain(|(source, _)| source.own().is_some() && !snapshot.own.contains(source));
        for (source, crop) in &snapshot.crops {
            self.images.set_crop(source, Some(*crop));
        }
        if shown_crop(self) != before {
            self.view.forget_image();
        }
        for (source, entry) in &snapshot.entries {
            self.set.edit(source, |member| member.entry = entry.clone());
        }
    }
}
