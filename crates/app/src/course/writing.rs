//! How a teacher writes a lesson. A step that is being edited follows the page.

use std::sync::Arc;

use subpixel_course::gradebook::Gradebook;
use subpixel_course::{Place, built_in, marking};
use subpixel_formats::lesson::{Image, Kind, Lesson, Step};
use subpixel_formats::lesson_answers::LessonAnswers;
use subpixel_jobs::{CopyImage, Measure, Request};
use subpixel_scenario::{LINK_LIMIT, Scenario, pack};
use subpixel_settings::{Named, six_digits};

use super::records::{Shelf, image_path};
use super::{action, controls, quantities};
use crate::action::Action;
use crate::learning::{Course, Record};
use crate::notice::{Notice, Topic};
use crate::source::Source;
use crate::state::State;
use crate::view::{Embed, Tab};

impl Course {
    /// The lesson that steps are added to.
    pub fn draft(&self) -> Option<&Arc<Lesson>> {
        let chosen = self.id("writing").and_then(|id| self.lesson(Shelf::Draft, id));
        chosen.or_else(|| self.lessons(Shelf::Draft).first().copied())
    }

    /// One for each lesson that answers were handed in for.
    pub fn gradebooks(&self) -> Vec<Gradebook> {
        let mut files: Vec<&LessonAnswers> = self.handed_in.iter().map(|it| &**it).collect();
        files.sort_by(|a, b| a.lesson.cmp(&b.lesson));
        let of_lesson = |own: &[&LessonAnswers]| {
            let place = Place::first_of(&own[0].lesson);
            let lesson =
                self.lesson(Shelf::Draft, &place.lesson).or_else(|| self.lesson_at(&place));
            Gradebook::of(lesson.map(|it| &**it), own)
        };
        files.chunk_by(|a, b| a.lesson == b.lesson).map(of_lesson).collect()
    }
}

/// The students' copy as a link's fragment.
///
/// # Errors
/// Says why it cannot be one, as a clause.
pub fn students_link(lesson: &Lesson) -> Result<String, String> {
    marking::check_finished(lesson)?;
    if !lesson.files().is_empty() {
        return Err("a link cannot carry your own images, so hand out the file".into());
    }
    let link = format!("v=1&lesson-data={}", pack(lesson.students_copy().write().as_bytes()));
    (link.len() < LINK_LIMIT)
        .then_some(link)
        .ok_or("it is too long for a link, so hand out the file".into())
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
    ) -> Result<(), String> {
        let open = self
            .learning
            .place
            .as_ref()
            .filter(|it| it.is_edited)
            .and_then(|it| self.learning.course.lesson_at(it));
        let mut lesson = match open.or(self.learning.course.draft()) {
            Some(lesson) => Lesson::clone(lesson),
            None => Lesson::new(self.new_id(), "My lesson".into()),
        };
        change(&mut lesson);
        lesson.check()?;
        self.put("writing".into(), Some(Record::Id(lesson.id.clone())));
        let records = vec![(Shelf::Draft.key(&lesson.id), Some(Record::Lesson(lesson.into())))];
        match loses {
            Some(text) => self.replace_records(records, text),
            None => self.put_all(records),
        }
        self.course_mut().is_writing = true;
        Ok(())
    }

    fn try_change(&mut self, loses: Option<String>, change: impl FnOnce(&mut Lesson)) {
        match self.change_draft(loses, change) {
            Ok(()) => self.clear(Topic::Settings),
            Err(cause) => self.notify(Notice::error(
                Topic::Settings,
                format!("The lesson was not changed: {cause}."),
            )),
        }
    }

    /// The user's own images that the tab shows.
    fn own_images_on_show(&self) -> Vec<Source> {
        let all: Vec<Source> = match self.view.tab {
            Tab::WhatIf => self.question().all_screens().map(|it| it.image.clone()).collect(),
            Tab::Compare => self.set.members.iter().map(|it| it.source.clone()).collect(),
            _ => self
                .images
                .chosen()
                .filter(|_| self.shows_own_images())
                .cloned()
                .into_iter()
                .collect(),
        };
        all.into_iter().filter(|it| it.own().is_some()).collect()
    }

    pub(super) fn add_step(&mut self) -> Result<(), String> {
        let own = self.own_images_on_show();
        let question = self.question();
        let is_only_screen = self.view.tab != Tab::WhatIf
            || question.screens.len() == 1 && own.contains(&question.screens[0].image);
        match &own[..] {
            [] => {}
            [only] if is_only_screen => self.choose(only.clone(), true),
            _ => return Err("a step carries one image of your own, and this view needs more. Take the others out first".into()),
        }
        let figure = self.view.likeliest_figure();
        let step = Step {
            id: self.new_id(),
            title: figure.choice().label.into(),
            setup: self.as_setup(),
            control: controls::of(figure, self.view.tab)
                .first()
                .filter(|_| figure.tab() == Some(Tab::Learn))
                .map_or("", |it| it.choice().id)
                .into(),
            ..Step::default()
        };
        self.learning.place = None;
        self.change_draft(None, |lesson| lesson.steps.push(step))?;
        let last = |it: &Arc<Lesson>| Place {
            lesson: it.id.clone(),
            is_draft: true,
            step: it.steps.len() - 1,
            is_edited: true,
        };
        self.learning.place = self.learning.course.draft().map(last);
        (self.view.figure, self.view.presentation, self.editing_panel) =
            (figure, self.view.presentation.as_page(), false);
        Ok(())
    }

    /// Takes the page into the step, copies an image of the teacher's, and has the engine compute a number's key.
    pub(super) fn follow_editing(&mut self, place: &Place) {
        let Some(before) = self.step().map(|it| it.1.clone()).filter(|it| !is_fixed(it)) else {
            return;
        };
        let lacks_image =
            before.image.as_ref().is_some_and(|it| self.learning.course.image(&it.file).is_none());
        if lacks_image && self.own_images_on_show().is_empty() {
            return;
        }
        let (image, copy) = self.image_for_step();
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
                it.as_ref().map(|it| six_digits(it.0)).filter(|it| it.is_finite())
            });
            self.learning.requests.extend(request);
        }
        if step != before {
            let place = place.step;
            self.try_change(None, move |lesson| lesson.steps[place] = step);
        }
        if let Some((path, file)) = copy {
            self.keep_image(&path, file);
        }
    }

    /// The teacher's image on show, and its copy with the path for that if it has just been made.
    fn image_for_step(&mut self) -> (Option<Image>, Option<(String, Vec<u8>)>) {
        let Some(source) = self.own_images_on_show().into_iter().next() else {
            return (None, None);
        };
        let course = &self.learning.course;
        let named = |file: &str| Some(Image { name: source.name(), file: file.into() });
        let known =
            course.images.iter().find(|it| *it.1 == source && self.images.crop(&source).is_none());
        let shown = self
            .images
            .shown()
            .filter(|it| it.source == source && self.images.opening().is_none())
            .map(|it| it.id);
        if let Some(path) = known.map(|it| it.0).or(course
            .copied
            .as_ref()
            .filter(|it| Some(it.0) == shown)
            .map(|it| &it.1))
        {
            return (named(path), None);
        }
        let Some(id) = shown else { return (named(""), None) };
        let request: Request = self.request_under(Scenario::default(), CopyImage);
        let copy = self
            .answers
            .cached::<CopyImage>(&request)
            .map(|(file, checksum)| (image_path(file, *checksum), file.to_vec()));
        self.learning.requests.push(request);
        self.course_mut().copied = copy.as_ref().map(|it| (id, it.0.clone()));
        (named(copy.as_ref().map_or("", |it| &it.0)), copy)
    }
}

/// Changes the draft's title, its summary or its notes.
pub fn edit(change: impl FnOnce(&mut Lesson) + 'static) -> Action {
    action(move |state| state.try_change(None, change))
}

/// Changes the step that is being edited. What it `loses` is said, and can be undone.
pub fn edit_step(loses: Option<&'static str>, change: impl FnOnce(&mut Step) + 'static) -> Action {
    action(move |state| {
        if let Some(place) =
            state.learning.place.as_ref().filter(|it| it.is_edited).map(|it| it.step)
        {
            state.try_change(loses.map(String::from), move |lesson| {
                change(&mut lesson.steps[place]);
            });
        }
    })
}

/// Gives it another figure of its tab, and drops a control that does not suit that.
pub fn show_figure(figure: Embed) -> Action {
    action(move |state| {
        state.view.figure = figure;
        let (offered, place) = (
            controls::of(figure, state.view.tab),
            state.learning.place.as_ref().map_or(0, |it| it.step),
        );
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
pub fn move_down(place: usize) -> Action {
    edit(move |lesson| {
        if place + 1 < lesson.steps.len() {
            lesson.steps.swap(place, place + 1);
        }
    })
}

pub fn remove_step(place: usize) -> Action {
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
pub fn take_step(lesson: usize, place: usize) -> Action {
    action(move |state| {
        let id = state.new_id();
        let step = built_in::lessons()
            .get(lesson)
            .and_then(|it| it.steps.get(place))
            .map(|it| Step { id, ..it.clone() });
        state.try_change(None, |lesson| lesson.steps.extend(step));
    })
}

/// Goes on with another draft, or with `None` begins a new one.
pub fn choose(id: Option<String>) -> Action {
    action(move |state| {
        let id = id.unwrap_or_else(|| {
            let lesson = Lesson::new(state.new_id(), "My lesson".into());
            let id = lesson.id.clone();
            state.put(Shelf::Draft.key(&id), Some(Record::Lesson(lesson.into())));
            id
        });
        state.put("writing".into(), Some(Record::Id(id)));
    })
}

/// Whether every tab offers to add its view as a step.
pub fn offer_steps(is_writing: bool) -> Action {
    action(move |state| state.course_mut().is_writing = is_writing)
}
