//! The answer files that a class has handed in.

use std::rc::Rc;
use std::sync::Arc;

use subpixel_course::Place;
use subpixel_course::gradebook::{Gradebook, Marked, latest};
use subpixel_formats::lesson_answers::LessonAnswers;

use super::action::{CourseAction, action};
use super::error::{CourseError, MAX_HANDED_IN};
use crate::core::work::{Content, Item, Shelf, Work};
use crate::core::{Notice, Topic};
use crate::state::State;
use crate::tabs::learn::LearnPage;

impl Work {
    fn marked_classes(&self) -> impl Iterator<Item = (&Rc<Item>, &Vec<Arc<LessonAnswers>>)> {
        self.in_use().filter_map(|it| {
            if let Content::Results(all) = &it.content { Some((it, all)) } else { None }
        })
    }

    /// The answer files of the classes that are open, by their lessons.
    pub fn handed_in(&self) -> Vec<Arc<LessonAnswers>> {
        latest(self.marked_classes().flat_map(|it| it.1).cloned().collect())
    }

    /// One for each lesson that answers were handed in for.
    pub fn gradebooks(&self, marked: Marked) -> Vec<Gradebook> {
        let of_lesson = |own: &[Arc<LessonAnswers>]| {
            let place = Place::first_of(&own[0].lesson);
            let lesson =
                self.lesson(Shelf::Draft, &place.lesson).or_else(|| self.lesson_at(&place));
            Gradebook::of(lesson.map(|it| &**it), own, marked)
        };
        self.handed_in().chunk_by(|a, b| a.lesson == b.lesson).map(of_lesson).collect()
    }
}

impl State {
    /// It waits for the rest of its drop, so that the class is stored and drawn once.
    pub(crate) fn take_answers(&mut self, text: &str) -> Result<(), CourseError> {
        self.course.arriving.push(LessonAnswers::read(text)?.into());
        self.open_page(LearnPage::Results);
        Ok(())
    }

    /// Those that waited join the class that is open for their lesson.
    pub(super) fn join_classes(&mut self) {
        let mut arrived = std::mem::take(&mut self.course.arriving);
        arrived.sort_by(|a, b| a.lesson.cmp(&b.lesson));
        for new in arrived.chunk_by(|a, b| a.lesson == b.lesson) {
            let open = self
                .work
                .marked_classes()
                .find(|it| it.1.iter().any(|own| own.lesson == new[0].lesson));
            let (old, before) = open.map(|it| (it.0.clone(), it.1.clone())).unzip();
            let both = [before.as_deref().unwrap_or_default(), new].concat();
            let (count, all) = (both.len(), latest(both));
            if all.len() > MAX_HANDED_IN {
                let text = format!("The answers were not added: {}.", CourseError::TooManyAnswers);
                self.notify_beside(Notice::error(Topic::Files, text));
                continue;
            }
            if all.len() < count {
                let text = "Some students handed in more than once, and their latest files count.";
                self.notify_beside(Notice::remark(Topic::Files, text.into()));
            }
            if before.as_ref() != Some(&all) {
                self.put_record(old.as_ref(), Content::Results(all));
            }
        }
    }
}

/// Takes a student's row out of the classes that are open. It can be undone.
pub fn remove(file: Arc<LessonAnswers>) -> CourseAction {
    action(move |state| {
        let classes = state
            .work
            .marked_classes()
            .filter(|it| it.1.iter().any(|own| own.is_same_student(&file)));
        let classes: Vec<_> = classes.map(|it| (it.0.clone(), it.1.clone())).collect();
        for (item, mut all) in classes {
            all.retain(|it| !it.is_same_student(&file));
            state
                .work
                .change(Some(&item), (!all.is_empty()).then(|| item.with(Content::Results(all))));
        }
        state.offer_undo(format!("Removed the answers of “{}”.", file.student));
    })
}

/// Chooses which attempt is marked.
pub fn mark(marked: Marked) -> CourseAction {
    action(move |state| state.course.marked = marked)
}
