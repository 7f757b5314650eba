//! How a teacher writes a lesson. A step that is being edited follows the page.

use std::sync::Arc;

use subpixel_course::{Place, built_in, marking};
use subpixel_formats::lesson::{Kind, Lesson, Step};
use subpixel_jobs::Measure;
use subpixel_scenario::{LINK_LIMIT, pack};
use subpixel_settings::Named;

use super::action::{CourseAction, action};
use super::error::CourseError;
use super::records::lesson_in;
use super::{controls, quantities};
use crate::core::work::{Shelf, Work};
use crate::core::{Notice, Topic};
use crate::places::{Embed, Tab};
use crate::state::State;
use crate::tabs::learn::LearnPage;

impl Work {
    /// The lesson that steps are added to: the last that was written or opened in this visit.
    pub fn draft(&self) -> Option<&Arc<Lesson>> {
        self.in_use().find_map(|it| lesson_in(it, Shelf::Draft))
    }
}

/// The students' copy as a link's fragment.
///
/// # Errors
/// Says why it cannot be one.
pub fn students_link(lesson: &Lesson) -> Result<String, CourseError> {
    marking::check_finished(lesson)?;
    if !lesson.files().is_empty() {
        return Err(CourseError::ImagesInLink);
    }
    let link = format!("v=1&lesson-data={}", pack(lesson.students_copy().write().as_bytes()));
    (link.len() < LINK_LIMIT).then_some(link).ok_or(CourseError::TooLongForLink)
}

/// A step with a task keeps its view, since the task and its key were made for that.
pub fn is_fixed(step: &Step) -> bool {
    step.question.as_ref().is_some_and(|it| !it.then.is_empty())
}

impl State {
    /// Changes the draft, or a new one. A change that `loses` something says so, and can be undone.
    fn change_draft(
        &mut self,
        loses: Option<String>,
        change: impl FnOnce(&mut Lesson),
    ) -> Result<(), CourseError> {
        let open = self
            .place
            .as_ref()
            .filter(|it| it.is_edited)
            .and_then(|it| self.work.lesson_item_at(it));
        let old = open
            .or_else(|| self.work.in_use().find(|it| lesson_in(it, Shelf::Draft).is_some()))
            .cloned();
        let mut lesson = match old.as_ref().and_then(|it| lesson_in(it, Shelf::Draft)) {
            Some(lesson) => Lesson::clone(lesson),
            None => Lesson::new(self.work.new_id(), "My lesson".into()),
        };
        change(&mut lesson);
        lesson.check()?;
        let item = self.item_of_lesson(Shelf::Draft, lesson);
        match loses {
            _ if old.as_ref().is_some_and(|it| it.content == item.content) => {}
            Some(text) => {
                self.work.change(old.as_ref(), Some(item));
                self.offer_undo(text);
            }
            None => drop(self.work.put(old.as_ref(), item)),
        }
        // The page already shows this change.
        self.course.seen = None;
        self.course.is_writing = true;
        Ok(())
    }

    pub(super) fn try_change(&mut self, loses: Option<String>, change: impl FnOnce(&mut Lesson)) {
        match self.change_draft(loses, change) {
            Ok(()) => self.clear(Topic::Settings),
            Err(cause) => self.notify(Notice::error(
                Topic::Settings,
                format!("The lesson was not changed: {cause}."),
            )),
        }
    }

    pub(super) fn add_step(&mut self) -> Result<(), CourseError> {
        let own = self.own_images();
        let question = self.what_if().question();
        let is_only_screen = self.view.tab != Tab::WhatIf
            || question.screens.len() == 1 && own.contains(&question.screens[0].image);
        match &own[..] {
            _ if self.view.tab == Tab::WhatIf && question.tokens.is_some() => {
                return Err(CourseError::Tokens);
            }
            [] => {}
            [only] if is_only_screen => self.choose(only.clone(), true),
            _ => return Err(CourseError::SeveralImages),
        }
        let figure = self.likeliest_figure();
        let step = Step {
            id: self.work.new_id(),
            title: figure.choice().label.into(),
            setup: self.as_setup(),
            control: controls::of(figure, self.view.tab)
                .first()
                .filter(|_| figure.tab() == Some(Tab::Learn))
                .map_or("", |it| it.choice().id)
                .into(),
            ..Step::default()
        };
        self.place = None;
        self.change_draft(None, |lesson| lesson.steps.push(step))?;
        let last = |it: &Arc<Lesson>| Place {
            lesson: it.id.clone(),
            is_draft: true,
            step: it.steps.len() - 1,
            is_edited: true,
        };
        self.place = self.work.draft().map(last);
        (self.view.figure, self.view.presentation, self.view.editor) =
            (figure, self.view.presentation.as_page(), None);
        Ok(())
    }

    /// Takes the page into the step, copies an image of the teacher's, and has the engine compute a number's key.
    pub(super) fn follow_editing(&mut self, place: &Place) {
        let Some(before) = self.step().map(|it| it.1.clone()).filter(|it| !is_fixed(it)) else {
            return;
        };
        let lacks_image =
            before.image.as_ref().is_some_and(|it| self.lesson_image(&it.file).is_none());
        if lacks_image && self.own_images().is_empty() {
            return;
        }
        let image = self.image_for_step(&before.id);
        let mut step = Step { setup: self.as_setup(), image, ..before.clone() };
        let has_moved = (&step.setup, &step.image) != (&before.setup, &before.image);
        if let Some(question) = step.question.as_mut().filter(|it| it.kind == Kind::Number) {
            let key = question.key.get_or_insert_default();
            let offered = quantities::of(self.alone(), self.view.tab);
            let own = offered.iter().find(|it| it.name == key.quantity).or(offered.first());
            let is_other = own.is_none_or(|it| it.name != key.quantity);
            (key.quantity, question.unit) =
                own.map(|it| (it.name.into(), it.unit.into())).unwrap_or_default();
            key.margin = key.margin.filter(|_| !is_other);
            let request = self.measuring(&key.quantity);
            let measured = request.as_ref().and_then(|it| self.answers.cached::<Measure>(it));
            let kept = key.number.filter(|_| !has_moved && !is_other);
            key.number = measured.map_or(kept, |it| {
                it.as_ref().map(|it| marking::with_digits(it.0, 6)).filter(|it| it.is_finite())
            });
            self.course.requests.extend(request);
        }
        if step != before {
            let place = place.step;
            self.try_change(None, move |lesson| lesson.steps[place] = step);
        }
    }
}

/// Changes the draft's title, its summary or its notes.
pub fn edit(change: impl FnOnce(&mut Lesson) + 'static) -> CourseAction {
    action(move |state| state.try_change(None, change))
}

/// Changes the step that is being edited. What it `loses` is said, and can be undone.
pub fn edit_step(
    loses: Option<&'static str>,
    change: impl FnOnce(&mut Step) + 'static,
) -> CourseAction {
    action(move |state| {
        if let Some(place) = state.place.as_ref().filter(|it| it.is_edited).map(|it| it.step) {
            state.try_change(loses.map(String::from), move |lesson| {
                change(&mut lesson.steps[place]);
            });
        }
    })
}

/// Gives it another figure of its tab, and drops a control that does not suit that.
pub fn show_figure(figure: Embed) -> CourseAction {
    action(move |state| {
        state.view.figure = figure;
        let (offered, place) =
            (controls::of(figure, state.view.tab), state.place.as_ref().map_or(0, |it| it.step));
        state.try_change(None, |lesson| {
            let unsuited = lesson
                .steps
                .get_mut(place)
                .filter(|step| offered.iter().all(|it| it.choice().id != step.control));
            if let Some(step) = unsuited {
                step.control.clear();
            }
        });
    })
}

/// Swaps a step with the one after it.
pub fn move_down(place: usize) -> CourseAction {
    edit(move |lesson| {
        if place + 1 < lesson.steps.len() {
            lesson.steps.swap(place, place + 1);
        }
    })
}

pub fn remove_step(place: usize) -> CourseAction {
    action(move |state| {
        let remove = move |lesson: &mut Lesson| {
            if place < lesson.steps.len() {
                lesson.steps.remove(place);
            }
        };
        state.try_change(Some(format!("Removed step {}.", place + 1)), remove);
    })
}

/// Copies a step of one of our lessons, by that lesson's number.
pub fn take_step(lesson: usize, place: usize) -> CourseAction {
    action(move |state| {
        let id = state.work.new_id();
        let step = built_in::lessons()
            .get(lesson)
            .and_then(|it| it.steps.get(place))
            .map(|it| Step { id, ..it.clone() });
        state.try_change(None, |lesson| lesson.steps.extend(step));
    })
}

/// Begins a new draft with all the chapters of the story.
pub fn copy_story() -> CourseAction {
    action(|state| {
        let story = Lesson::clone(&built_in::lessons()[0]);
        let mut lesson = Lesson::new(state.work.new_id(), story.title);
        lesson.steps = story.steps;
        let item = state.item_of_lesson(Shelf::Draft, lesson);
        state.work.put(None, item);
        state.open_page(LearnPage::Write);
    })
}

/// Goes on with another draft, or with `None` begins a new one.
pub fn choose(id: Option<String>) -> CourseAction {
    action(move |state| {
        if let Some(item) = id.and_then(|id| state.work.lesson_item(Shelf::Draft, &id)).cloned() {
            return state.work.mark_opened(&item.id);
        }
        let lesson = Lesson::new(state.work.new_id(), "My lesson".into());
        let item = state.item_of_lesson(Shelf::Draft, lesson);
        state.work.put(None, item);
    })
}

/// Whether every tab offers to add its view as a step.
pub fn offer_steps(is_writing: bool) -> CourseAction {
    action(move |state| state.course.is_writing = is_writing)
}

/// Saves a lesson with its images, as one file whose name begins so.
pub fn save(stem: String, lesson: Lesson) -> CourseAction {
    action(move |state| state.save_lesson(&stem, lesson))
}

/// Keeps the keys of the draft as it is handed out, and saves the teacher's copy, whose name begins so.
pub fn hand_out(stem: String) -> CourseAction {
    action(move |state| {
        state.try_change(None, Lesson::keep_keys);
        let keyed = state.work.draft().filter(|it| !it.handed_out.is_empty());
        if let Some(lesson) = keyed.map(|it| Lesson::clone(it)) {
            state.save_lesson(&stem, lesson);
        }
    })
}
