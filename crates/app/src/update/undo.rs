//! How edits are recorded, undone and redone.

use subpixel_formats::set::Entry;
use subpixel_scenario::Scenario;
use subpixel_settings::Setting;

use crate::history::{Snapshot, Step};
use crate::notice::{Notice, Topic};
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
            own: self.images.files(),
            brought_back: self.brought_back.clone(),
            entries: entries.collect(),
            loaded: self.set.loaded.clone(),
            moves_images: false,
            question: self.what_if.linked.clone(),
            question_view: self.view.what_if,
            typed_readings: self.view.fit,
            dropped_readings: self.fitting.dropped.clone(),
            place: self.learning.place.clone(),
        }
    }

    /// Remembers how things were `before` an edit, if it changed anything.
    pub(super) fn record(&mut self, mut before: Snapshot, dragged: Option<&'static Setting>) {
        let edited = |(source, entry): &(Source, Entry)| {
            self.set.members.iter().any(|it| it.source == *source && it.entry != *entry)
        };
        let members = self.set.members.iter().map(|member| &member.source);
        before.moves_images =
            before.loaded != self.set.loaded || !members.eq(before.entries.iter().map(|it| &it.0));
        if before.scenario == self.scenario
            && !before.moves_images
            && before.crops == self.images.crops
            && before.question == self.what_if.linked
            && before.typed_readings == self.view.fit
            && before.dropped_readings == self.fitting.dropped
            && !before.entries.iter().any(edited)
        {
            return;
        }
        if dragged.is_none() || self.history.dragging != dragged {
            self.remember(Step::ReturnTo(before.into()));
        }
        self.history.dragging = dragged;
    }

    /// Takes the step that undoes what was just done.
    pub(super) fn remember(&mut self, step: Step) {
        self.clear(Topic::Undo);
        self.history.done.push_front(step);
        self.history.done.truncate(DEPTH);
        self.history.undone.clear();
        self.history.dragging = None;
    }

    /// Does a step that deletes something, says so, and offers Undo.
    pub(crate) fn delete(&mut self, step: Step, text: String) {
        if let Some(back) = self.take_step(step) {
            self.remember(back);
            self.notify(Notice::remark(Topic::Undo, text));
        }
    }

    /// There is room for one panel and one table of each kind. Says if an edit took the place of one.
    pub(super) fn tell_of_replaced(&mut self, before: &Scenario, in_place: bool) {
        let panel = before.own_panel().filter(|&own| {
            self.scenario.own_panel() != Some(own) && !(in_place && before.preset().is_none())
        });
        let weights = before.own_weights().filter(|&own| {
            self.scenario.own_weights() != Some(own)
                && !(in_place && before.edited_weights().is_some())
        });
        let [old, new] = [before, &self.scenario].map(|it| it.display().measured());
        let has_lost_tables = old.curves.is_some() && old.curves != new.curves
            || old.grid.is_some() && old.grid != new.grid;
        let parts = [
            panel.map(|own| format!("your panel “{}”", own.description().name)),
            weights.map(|_| "your weight table".to_owned()),
            has_lost_tables.then(|| "your passive OLED's tables".to_owned()),
        ];
        let lost = parts.into_iter().flatten().collect::<Vec<_>>().join(" and ");
        if !lost.is_empty() {
            self.notify(Notice::remark(Topic::Undo, format!("This replaced {lost}.")));
        }
    }

    pub(super) fn undo(&mut self) {
        let back = self.history.done.pop_front().and_then(|step| self.take_step(step));
        self.history.undone.extend(back);
    }

    pub(super) fn redo(&mut self) {
        if let Some(back) = self.history.undone.pop().and_then(|step| self.take_step(step)) {
            self.history.done.push_front(back);
        }
    }

    /// `None` if there was nothing to do.
    pub(super) fn take_step(&mut self, step: Step) -> Option<Step> {
        self.clear(Topic::Undo);
        self.hold_visit(false);
        Some(match step {
            Step::ReturnTo(snapshot) => {
                let present = Snapshot { moves_images: snapshot.moves_images, ..self.snapshot() };
                self.return_to(&snapshot);
                Step::ReturnTo(present.into())
            }
            Step::Pin(pin) => self.add_pin(*pin, &[]),
            Step::Unpin(name) => self.remove_pin(name)?,
            Step::RestoreVisits(cleared) => self.restore_visits(&cleared),
            Step::ClearVisits => self.clear_visits()?,
            Step::UseRecords(records) => Step::UseRecords((self.course_code?.swap)(self, records)),
            Step::UseTotals(totals) => Step::UseTotals(self.video.replace_totals(totals)?),
        })
    }

    fn return_to(&mut self, snapshot: &Snapshot) {
        self.history.dragging = None;
        // A step that is edited follows the page, and these are not its settings.
        self.learning.place.take_if(|it| it.is_edited && snapshot.place.as_ref() != Some(it));
        self.adopt((snapshot.scenario.clone(), Vec::new()));
        self.brought_back.clone_from(&snapshot.brought_back);
        if self.what_if.linked != snapshot.question {
            self.what_if.linked = snapshot.question.clone();
            self.what_if.arrived.clear();
            self.view.what_if = snapshot.question_view;
        }
        self.view.fit = snapshot.typed_readings;
        self.fitting.dropped.clone_from(&snapshot.dropped_readings);
        self.fitting.is_due = false;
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
        if snapshot.moves_images {
            self.set.return_to(&snapshot.entries, &snapshot.own);
            self.set.loaded.clone_from(&snapshot.loaded);
        }
        for (source, entry) in &snapshot.entries {
            self.set.edit(source, |member| member.entry = entry.clone());
        }
    }
}
