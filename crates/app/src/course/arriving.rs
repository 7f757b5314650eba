//! Takes in steps from links, and lessons from files.

use subpixel_course::marking::check_finished;
use subpixel_course::{Place, built_in};
use subpixel_formats::lesson::Lesson;
use subpixel_jobs::LessonFile;
use subpixel_scenario::{Fields, unpack_text};

use super::error::CourseError;
use super::records::image_path;
use crate::core::work::Shelf;
use crate::core::{Notice, Topic};
use crate::state::State;
use crate::tabs::learn::LearnPage;

/// What a link holds of a lesson.
pub(crate) enum LinkedStep {
    /// A step, which is still to be set up.
    Named(Place),
    /// The same in a link that sets the page up itself. It may name a sample.
    SetUp { place: Place, names_sample: bool },
    /// A whole lesson, packed.
    Packed(String),
}

impl LinkedStep {
    /// A link that names no figure stands for its step's set-up.
    pub fn take_from(fields: &mut Fields) -> Option<Self> {
        let (is_set_up, names_sample) = (fields.has("figure"), fields.has("sample"));
        let step = Place::take_from(fields).map(|place| {
            // Version 1 of links names a tour, which had other steps.
            if place.lesson == "tour" && !place.is_draft {
                return Self::Named(Place::first_of(Place::STORY));
            }
            if is_set_up { Self::SetUp { place, names_sample } } else { Self::Named(place) }
        });
        fields.take_text("lesson-data").map(Self::Packed).or(step)
    }
}

impl State {
    pub(crate) fn take_linked_step(&mut self, step: LinkedStep) {
        let (lead, taken) = match step {
            LinkedStep::Named(place) => ("The link was not understood", self.open_step(place)),
            LinkedStep::SetUp { place, names_sample } => {
                ("The link was not understood", self.resume_step(place, names_sample))
            }
            LinkedStep::Packed(text) => {
                let file = unpack_text("lesson-data", &text)
                    .map(|text| LessonFile { text, images: Vec::new() });
                (
                    "Could not open the lesson in this link",
                    file.map_err(Into::into).and_then(|it| self.take_lesson(&it)),
                )
            }
        };
        if let Err(cause) = taken {
            self.notify_beside(Notice::error(Topic::Link, format!("{lead}: {cause}.")));
        }
    }

    pub(super) fn go_to_step(&mut self, place: Place) {
        self.clear(Topic::Link);
        if let Err(cause) = self.open_step(place) {
            self.notify(Notice::error(
                Topic::Link,
                format!("That step cannot be opened: {cause}."),
            ));
        }
    }

    /// At the first question that has no answer.
    pub(crate) fn go_on_with(&mut self, first: &Place) {
        self.go_to_step(first.at(self.work.first_open_step(first)));
    }

    /// A link that names a lesson opens it, even before the list of work has been opened.
    fn count_steps(&mut self, place: &Place) -> Result<usize, CourseError> {
        if let Some(id) = self.work.lesson_item_at(place).map(|it| it.id.clone()) {
            self.work.mark_opened(&id);
        }
        self.work
            .lesson_at(place)
            .map(|it| it.steps.len())
            .ok_or_else(|| CourseError::NoLesson(place.lesson.clone()))
    }

    /// A step that the lesson lacks opens its first.
    fn open_step(&mut self, place: Place) -> Result<(), CourseError> {
        let count = self.count_steps(&place)?;
        if place.step >= count {
            self.set_up(place.at(0), "");
            return Err(CourseError::NoStep { step: place.step + 1, count });
        }
        // What was wrong with the link that named the step is still news.
        let of_link: Vec<Notice> =
            self.notices.extract_if(.., |it| it.topic == Topic::Link).collect();
        self.set_up(place, "");
        self.notices.extend(of_link);
        Ok(())
    }

    fn resume_step(&mut self, place: Place, names_sample: bool) -> Result<(), CourseError> {
        // A step that is edited follows the page, so an old link must not become its view.
        if place.is_edited || place.step >= self.count_steps(&place)? {
            return self.open_step(place);
        }
        self.place = Some(place);
        if let Some(step) = self.step().map(|it| it.1.clone()).filter(|_| !names_sample) {
            self.show_image_of(&step);
        }
        Ok(())
    }

    /// A students' copy is played, in place of an earlier one. A teacher's becomes a draft, beside any earlier one.
    pub(crate) fn take_lesson(&mut self, file: &LessonFile) -> Result<(), CourseError> {
        let mut lesson = Lesson::read(&file.text)?;
        if built_in::number(&lesson.id).is_some() || lesson.id == "tour" {
            lesson.id += "-own";
        }
        if lesson.for_students {
            check_finished(&lesson)?;
        }
        for (number, step) in (1..).zip(&mut lesson.steps) {
            self.check_step(number, step)?;
            let Some(image) = step.image.as_mut().filter(|it| !it.file.is_empty()) else {
                continue;
            };
            let found = file.images.iter().find(|it| it.0 == image.file);
            let (_, bytes, checksum) =
                found.ok_or_else(|| CourseError::NoImage(number, image.name.clone()))?;
            image.file = image_path(bytes, *checksum);
            self.add_lesson_image(&image.file, &image.name, bytes);
        }
        let (shelf, id) =
            (if lesson.for_students { Shelf::Received } else { Shelf::Draft }, lesson.id.clone());
        let (item, earlier) =
            (self.item_of_lesson(shelf, lesson), self.work.lesson_item(shelf, &id).cloned());
        match earlier
            .filter(|it| it.content != item.content && self.work.holder_of(&item.content).is_none())
        {
            Some(earlier) if shelf == Shelf::Received => drop(self.work.put(Some(&earlier), item)),
            Some(earlier) => {
                self.work.put(None, item);
                self.notify_beside(Notice::remark(
                    Topic::Files,
                    format!("Your earlier draft of “{}” is still under Your work.", earlier.name),
                ));
            }
            None => self.work.keep(item),
        }
        if shelf == Shelf::Received {
            self.go_on_with(&Place::first_of(&id));
        } else {
            let is_marking =
                self.work.handed_in().iter().chain(&self.course.arriving).any(|it| it.lesson == id);
            self.open_page(if is_marking { LearnPage::Results } else { LearnPage::Write });
        }
        Ok(())
    }
}
