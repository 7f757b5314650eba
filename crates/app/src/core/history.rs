//! Undo and redo, over the settings, the set, each image's crop, each tab's own work, and the list of work.

use std::any::Any;
use std::collections::VecDeque;
use std::rc::Rc;

use subpixel_course::Place;
use subpixel_formats::intake::Crop;
use subpixel_formats::set::Entry;
use subpixel_scenario::Scenario;
use subpixel_settings::Setting;

use super::address::Motion;
use super::data::Core;
use super::source::Source;
use super::work::Swap;

/// How many changes can be undone.
const DEPTH: usize = 200;

/// What an action is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    /// It only brings a result or news. Nobody did anything.
    News,
    /// Someone did something that asks for no result.
    Glance,
    /// They changed something that Undo leaves alone.
    Input(Motion),
    /// They changed something that Undo takes back.
    Edit(Motion),
    /// The same in one step of a drag.
    Drag(Dragged),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Dragged {
    Setting(&'static Setting),
    /// Something of the tab's own.
    Content,
}

impl Kind {
    /// An edit, or with [`Motion::Glide`] a step of a drag.
    pub fn edit(motion: Motion, dragged: Dragged) -> Self {
        if motion == Motion::Glide { Self::Drag(dragged) } else { Self::Edit(motion) }
    }
}

/// What Undo covers of one tab.
pub(crate) trait Part: Any {
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<T: PartialEq + 'static> Part for T {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

#[derive(Clone)]
pub(crate) struct Snapshot {
    scenario: Scenario,
    crops: Vec<(Source, Crop)>,
    /// The files that were open. Going back leaves the crops of later ones alone.
    own: Vec<Source>,
    entries: Vec<(Source, Entry)>,
    /// The files that the loaded scenario named.
    loaded: Option<Vec<Entry>>,
    /// Whether the edit changed which images are in the set. Undoing any other leaves that alone.
    pub moves_images: bool,
    /// The step that was open.
    place: Option<Place>,
    /// For each tab whose code had come.
    pub parts: Vec<Option<Rc<dyn Part>>>,
}

/// What Undo or Redo does next. Doing it gives the step that takes it back.
#[derive(Clone)]
pub(crate) struct Step {
    pub snapshot: Option<Rc<Snapshot>>,
    pub swaps: Vec<Swap>,
}

#[derive(Clone, Default)]
pub struct History {
    /// Both have the next step first.
    pub(crate) done: VecDeque<Step>,
    pub(crate) undone: VecDeque<Step>,
    /// A drag is one change, however many steps it has.
    pub(crate) dragging: Option<Dragged>,
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    /// Takes the step that undoes what was just done.
    pub(crate) fn remember(&mut self, step: Step, dragged: Option<Dragged>) {
        if dragged.is_some() && self.dragging == dragged {
            return self.extend_last(step.swaps);
        }
        self.done.push_front(step);
        self.done.truncate(DEPTH);
        self.undone.clear();
        self.dragging = dragged;
    }

    /// For what follows from the last step.
    pub(crate) fn extend_last(&mut self, swaps: Vec<Swap>) {
        if let Some(last) = self.done.front_mut() {
            for it in swaps {
                it.join(&mut last.swaps);
            }
        }
    }
}

impl Core {
    pub(crate) fn snapshot(&self, parts: Vec<Option<Rc<dyn Part>>>) -> Snapshot {
        Snapshot {
            scenario: self.scenario.clone(),
            crops: self.images.crops.clone(),
            own: self.images.files(),
            entries: self
                .set
                .members
                .iter()
                .map(|it| (it.source.clone(), it.entry.clone()))
                .collect(),
            loaded: self.set.loaded.clone(),
            moves_images: false,
            place: self.place.clone(),
            parts,
        }
    }

    /// Whether an edit has changed its part of how things were `before`.
    pub(crate) fn differs_from(&self, before: &mut Snapshot) -> bool {
        let edited = |(source, entry): &(Source, Entry)| {
            self.set.members.iter().any(|it| it.source == *source && it.entry != *entry)
        };
        let members = self.set.members.iter().map(|member| &member.source);
        before.moves_images =
            before.loaded != self.set.loaded || !members.eq(before.entries.iter().map(|it| &it.0));
        before.scenario != self.scenario
            || before.moves_images
            || before.crops != self.images.crops
            || before.entries.iter().any(edited)
    }

    pub(crate) fn return_to(&mut self, snapshot: &Snapshot) {
        // A step that is edited follows the page, and these are not its settings.
        self.place.take_if(|it| it.is_edited && snapshot.place.as_ref() != Some(it));
        self.adopt(snapshot.scenario.clone());
        let shown_crop = |core: &Self| core.images.crop(&core.images.shown()?.source);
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
        if snapshot.moves_images {
            self.set.return_to(&snapshot.entries, &snapshot.own);
            self.set.loaded.clone_from(&snapshot.loaded);
        }
        for (source, entry) in &snapshot.entries {
            self.set.edit(source, |member| member.entry = entry.clone());
        }
    }
}
