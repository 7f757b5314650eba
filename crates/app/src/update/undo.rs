//! How edits are recorded, undone and redone.

use subpixel_formats::set::Entry;
use subpixel_settings::Setting;

use crate::history::Snapshot;
use crate::source::Source;
use crate::state::State;

/// How many changes can be undone.
const DEPTH: usize = 200;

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
    pub(super) fn record(&mut self, before: Snapshot, dragged: Option<&'static Setting>) {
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
