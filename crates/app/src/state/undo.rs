//! How edits are recorded, undone and redone.

use std::any::Any;
use std::rc::Rc;

use super::data::State;
use crate::core::{Dragged, Kind, Notice, Part, Snapshot, Step, Topic};
use crate::tabs::Descriptor;

impl State {
    pub(crate) fn snapshot(&self) -> Snapshot {
        self.core.snapshot(self.descriptors().map(|it| it.part(self)).collect())
    }

    /// After an action. For an edit, it remembers how things were `before`, if anything has changed.
    pub(crate) fn record(&mut self, kind: Kind, before: Option<Snapshot>) {
        let (swaps, offer) = (self.work.take_swaps(), self.take_undo_offer());
        let snapshot = before.and_then(|mut before| {
            let is_same = |(tab, part): (&dyn Descriptor, &Option<Rc<dyn Part>>)| {
                tab.part(self)
                    .zip(part.as_deref())
                    .is_none_or(|(now, then)| then.equals(&*now as &dyn Any))
            };
            (self.differs_from(&mut before) || !self.descriptors().zip(&before.parts).all(is_same))
                .then(|| before.into())
        });
        if kind == Kind::News {
            self.history.extend_last(swaps);
        } else if snapshot.is_some() || !swaps.is_empty() {
            let dragged: Option<Dragged> =
                if let Kind::Drag(dragged) = kind { Some(dragged) } else { None };
            self.history.remember(Step { snapshot, swaps }, dragged);
            self.clear(Topic::Undo);
        }
        if let Some(text) = offer {
            self.notify(Notice::remark(Topic::Undo, text));
        }
        // What has been changed again since cannot be put back, or that change would be lost.
        let is_void = |it: &mut Step| {
            it.snapshot.is_none() && !it.swaps.iter().any(|it| self.core.work.can_take_back(it))
        };
        while self.history.undone.pop_front_if(is_void).is_some() {}
        let count = self.history.done.len();
        while self.history.done.pop_front_if(is_void).is_some() {}
        if self.history.done.len() < count {
            self.clear(Topic::Undo);
        }
    }

    pub(crate) fn undo(&mut self) {
        if let Some(back) = self.history.done.pop_front().map(|it| self.take_step(it)) {
            self.history.undone.push_front(back);
        }
    }

    pub(crate) fn redo(&mut self) {
        if let Some(back) = self.history.undone.pop_front().map(|it| self.take_step(it)) {
            self.history.done.push_front(back);
        }
    }

    /// Gives the step that takes it back.
    fn take_step(&mut self, Step { snapshot, swaps }: Step) -> Step {
        self.clear(Topic::Undo);
        self.history.dragging = None;
        let snapshot = snapshot.map(|earlier| {
            let mut present = self.snapshot();
            present.moves_images = earlier.moves_images;
            self.core.return_to(&earlier);
            let mut parts = earlier.parts.iter();
            self.for_each_tab(&mut |_, tab, core| {
                tab.return_to(core, parts.next().and_then(|it| Some(it.as_deref()? as &dyn Any)));
            });
            present.into()
        });
        Step { snapshot, swaps: self.work.take_back(swaps) }
    }
}
