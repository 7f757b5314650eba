//! Takes in steps from links, and lessons and answers from files.

use std::sync::Arc;

use subpixel_course::experiment::Sheet;
use subpixel_course::marking::check_finished;
use subpixel_course::{Place, built_in};
use subpixel_formats::lesson::{self, Lesson};
use subpixel_formats::lesson_answers::{self, LessonAnswers};
use subpixel_jobs::CourseFile;
use subpixel_scenario::unpack_text;
use subpixel_settings::one_of;

use super::records::{Shelf, image_path};
use super::setup;
use crate::learning::{Arrival, Record};
use crate::notice::{Notice, Topic};
use crate::state::State;
use crate::view::LearnPage;

/// The most answer files at one time.
const MAX_HANDED_IN: usize = 2000;

impl State {
    pub(super) fn take_arrival(&mut self, arrival: Arrival) {
        let (topic, lead, taken) = match arrival {
            Arrival::NewStep => (Topic::Settings, "No step was added".into(), self.add_step()),
            Arrival::Step(place) => {
                (Topic::Link, "The link was not understood".into(), self.open_step(place))
            }
            Arrival::Linked { place, names_sample } => (
                Topic::Link,
                "The link was not understood".into(),
                self.resume_step(place, names_sample),
            ),
            Arrival::Packed(text) => {
                let file = unpack_text("lesson-data", &text)
                    .map(|text| CourseFile { text, images: Vec::new() });
                (
                    Topic::Link,
                    "Could not open the lesson in this link".into(),
                    file.and_then(|it| self.take_lesson(&it)),
                )
            }
            Arrival::File(name, file) => {
                (Topic::Files, format!("Could not load “{name}”"), self.take_file(&file))
            }
        };
        if let Err(cause) = taken {
            self.notify_beside(Notice::error(topic, format!("{lead}: {cause}.")));
        }
    }

    fn count_steps(&self, place: &Place) -> Result<usize, String> {
        self.learning.course.lesson_at(place).map(|it| it.steps.len()).ok_or_else(|| {
            let ours: Vec<&str> = built_in::lessons().iter().map(|it| &*it.id).collect();
            format!(
                "the lesson “{}” is not in this browser. Drop its file on the page, or choose {}",
                place.lesson,
                one_of(&ours)
            )
        })
    }

    /// A step that the lesson lacks opens its first.
    fn open_step(&mut self, place: Place) -> Result<(), String> {
        let count = self.count_steps(&place)?;
        if place.step >= count {
            self.set_up(place.at(0), "");
            return Err(format!("step must be from 1 to {count}, not {}", place.step + 1));
        }
        // What was wrong with the link that named the step is still news.
        let of_link: Vec<Notice> =
            self.notices.extract_if(.., |it| it.topic == Topic::Link).collect();
        self.set_up(place, "");
        self.notices.extend(of_link);
        Ok(())
    }

    fn resume_step(&mut self, place: Place, names_sample: bool) -> Result<(), String> {
        // A step that is edited follows the page, so an old link must not become its view.
        if place.is_edited || place.step >= self.count_steps(&place)? {
            return self.open_step(place);
        }
        self.learning.place = Some(place);
        if let Some(step) = self.step().map(|it| it.1.clone()).filter(|_| !names_sample) {
            self.show_image_of(&step);
        }
        Ok(())
    }

    fn take_file(&mut self, file: &CourseFile) -> Result<(), String> {
        match subpixel_formats::format_of(&file.text).as_deref() {
            Some(lesson::FORMAT) => self.take_lesson(file),
            Some(lesson_answers::FORMAT) => self.take_answers(LessonAnswers::read(&file.text)?),
            _ => self.take_sheet(Sheet::read(&file.text)?),
        }
    }

    /// A students' copy is played, and a teacher's becomes a draft.
    fn take_lesson(&mut self, file: &CourseFile) -> Result<(), String> {
        let mut lesson = Lesson::read(&file.text)?;
        if built_in::number(&lesson.id).is_some() {
            lesson.id += "-own";
        }
        if lesson.for_students {
            check_finished(&lesson)?;
        }
        let mut images = Vec::new();
        for (number, step) in (1..).zip(&mut lesson.steps) {
            setup::check(step).map_err(|cause| format!("in step {number}, {cause}"))?;
            let Some(image) = step.image.as_mut().filter(|it| !it.file.is_empty()) else {
                continue;
            };
            let (_, bytes, checksum) = (file.images.iter().find(|it| it.0 == image.file))
                .ok_or_else(|| {
                    format!(
                        "step {number} needs the image “{}”. Drop the whole lesson file",
                        image.name
                    )
                })?;
            image.file = image_path(bytes, *checksum);
            images.push((image.file.clone(), bytes));
        }
        let shelf = if lesson.for_students { Shelf::Received } else { Shelf::Draft };
        let (id, lesson) = (lesson.id.clone(), Arc::new(lesson));
        let replaced = self
            .learning
            .course
            .lesson(shelf, &id)
            .filter(|it| shelf == Shelf::Draft && **it != lesson);
        let records = vec![(shelf.key(&id), Some(Record::Lesson(lesson)))];
        match replaced.map(|it| format!("This replaced your draft of “{}”.", it.title)) {
            Some(text) => self.replace_records(records, text),
            None => self.put_all(records),
        }
        for (path, bytes) in images {
            if self.learning.course.image(&path).is_none() {
                self.keep_image(&path, bytes.to_vec());
            }
        }
        if shelf == Shelf::Received {
            let first = Place::first_of(&id);
            self.set_up(first.at(self.learning.course.first_open_step(&first)), "");
            return Ok(());
        }
        self.put("writing".into(), Some(Record::Id(id.clone())));
        let is_marking = self.learning.course.handed_in.iter().any(|it| it.lesson == id);
        self.open_page(if is_marking { LearnPage::Results } else { LearnPage::Write });
        Ok(())
    }

    /// Of two files from one student in one sitting, the later counts.
    fn take_answers(&mut self, answers: LessonAnswers) -> Result<(), String> {
        self.open_page(LearnPage::Results);
        let all = &mut self.course_mut().handed_in;
        let is_same = |it: &&mut Arc<LessonAnswers>| {
            (&it.id, &it.student, &it.lesson) == (&answers.id, &answers.student, &answers.lesson)
        };
        if let Some(earlier) = all.iter_mut().find(is_same) {
            let text = format!(
                "“{}” handed in more than once, and the latest file counts.",
                answers.student
            );
            if earlier.revision < answers.revision {
                *earlier = answers.into();
            }
            self.notify_beside(Notice::remark(Topic::Files, text));
        } else if all.len() < MAX_HANDED_IN {
            all.push(answers.into());
        } else {
            return Err(format!("that would be over the limit of {MAX_HANDED_IN} answer files"));
        }
        Ok(())
    }
}
