//! Keeps the step on show up to date after each action.

use subpixel_course::Place;

use crate::core::{Notice, Topic};
use crate::state::State;
use crate::tabs::learn::LearnPage;

impl State {
    pub(crate) fn catch_up_course(&mut self) {
        self.course.requests.clear();
        if !self.is_loading() {
            self.join_classes();
        }
        self.stay_on_step();
        if self.course.revealed != self.place {
            self.course.revealed = None;
        }
        if self.place.as_ref().is_none_or(|it| !it.is_edited) {
            self.finish_copying();
        }
        match self.place.clone() {
            Some(_) if self.step().is_none() => self.place = None,
            Some(place) if place.is_edited => self.follow_editing(&place),
            Some(_) => self.follow_playing(),
            None => {}
        }
        let seen = |place: &Place| {
            Some(
                (
                    place.clone(),
                    self.work.lesson_item_at(place)?.id.clone(),
                    self.step()?.1.clone(),
                )
                    .into(),
            )
        };
        self.course.seen = self.place.as_ref().and_then(seen);
    }

    /// Undo or another tab of the browser may have changed the lesson. The step keeps its id, wherever it now is.
    fn stay_on_step(&mut self) {
        let Some(seen) = self.course.seen.take().filter(|it| self.place.as_ref() == Some(&it.0))
        else {
            return;
        };
        let (place, item, step) = &*seen;
        if self.work.lesson_item_at(place).is_some_and(|it| it.id == *item) {
            return;
        }
        let steps = self.work.lesson_at(place).map(|it| it.steps.clone()).unwrap_or_default();
        match steps.iter().position(|it| it.id == step.id) {
            Some(at) if steps[at] == *step => self.place = Some(place.at(at)),
            Some(at) => self.set_up(place.at(at), ""),
            None => {
                self.open_page(if place.is_draft { LearnPage::Write } else { LearnPage::Lessons });
                self.notify(Notice::remark(
                    Topic::Files,
                    format!("The step “{}” is no longer in its lesson.", step.title),
                ));
            }
        }
    }
}
