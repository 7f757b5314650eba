//! What the browser keeps of the course, each thing under a key of its own.

use std::rc::Rc;
use std::sync::Arc;

use subpixel_course::experiment::Sheet;
use subpixel_course::{Place, built_in};
use subpixel_formats::lesson::{Lesson, Step, is_id};
use subpixel_formats::lesson_answers::LessonAnswers;

use crate::effect::Effect;
use crate::history;
use crate::learning::{Course, Record, Records};
use crate::notice::Topic;
use crate::source::{FileHandle, OwnFile, Source};
use crate::state::State;
use crate::view::Embed;

/// Whose a lesson is, if it is not ours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shelf {
    /// A teacher's own, with its key.
    Draft,
    /// One that was handed out.
    Received,
}

impl Shelf {
    pub(super) fn key(self, id: &str) -> String {
        format!("{}:{id}", if self == Self::Draft { "draft" } else { "lesson" })
    }
}

pub(super) fn read(key: &str, text: &str) -> Option<Record> {
    Some(match key.split(':').next()? {
        "draft" | "lesson" => Record::Lesson(Lesson::read(text).ok()?.into()),
        "answers" => Record::Answers(LessonAnswers::read(text).ok()?.into()),
        "sheet" | "subject" => Record::Sheet(Sheet::read(text).ok()?.into()),
        "writing" | "finished" => Record::Id(is_id(text).then(|| text.into())?),
        _ => return None,
    })
}

/// A subject who has judged nothing yet has no file.
fn write(record: &Record) -> Option<String> {
    match record {
        Record::Lesson(lesson) => Some(lesson.write()),
        Record::Answers(answers) => Some(answers.write()),
        Record::Sheet(sheet) => (!sheet.answers.is_empty()).then(|| sheet.write()),
        Record::Id(id) => Some(id.clone()),
    }
}

impl Course {
    /// Those whose keys begin so.
    pub(super) fn under(&self, prefix: &str) -> impl Iterator<Item = (&String, &Record)> {
        self.records.iter().filter(move |it| it.0.starts_with(prefix))
    }

    pub fn lessons(&self, shelf: Shelf) -> Vec<&Arc<Lesson>> {
        let prefix = shelf.key("");
        let all =
            self.records.keys().filter_map(|key| self.lesson(shelf, key.strip_prefix(&prefix)?));
        let mut all: Vec<_> = all.collect();
        all.sort_by(|a, b| a.title.cmp(&b.title));
        all
    }

    pub fn lesson(&self, shelf: Shelf, id: &str) -> Option<&Arc<Lesson>> {
        if let Record::Lesson(lesson) = self.records.get(&shelf.key(id))? {
            Some(lesson)
        } else {
            None
        }
    }

    /// Ours, the teacher's own or one that was handed out.
    pub fn lesson_at(&self, place: &Place) -> Option<&Arc<Lesson>> {
        if place.is_draft {
            return self.lesson(Shelf::Draft, &place.lesson);
        }
        let ours = built_in::number(&place.lesson).map(|number| &built_in::lessons()[number]);
        ours.or_else(|| self.lesson(Shelf::Received, &place.lesson))
    }

    pub(super) fn id(&self, key: &str) -> Option<&str> {
        if let Record::Id(id) = self.records.get(key)? { Some(id) } else { None }
    }

    /// The file of a lesson's image.
    pub fn image(&self, path: &str) -> Option<&Rc<OwnFile>> {
        self.images.get(path)?.own()
    }
}

impl State {
    pub(super) fn course_mut(&mut self) -> &mut Course {
        Rc::make_mut(&mut self.learning.course)
    }

    /// The lesson and the step on show.
    pub fn step(&self) -> Option<(&Arc<Lesson>, &Step)> {
        let place = self.learning.place.as_ref()?;
        let lesson = self.learning.course.lesson_at(place)?;
        Some((lesson, lesson.steps.get(place.step)?))
    }

    /// Twelve hexadecimal digits.
    pub(super) fn new_id(&mut self) -> String {
        let mut random = fastrand::Rng::with_seed(self.learning.course.seed);
        self.course_mut().seed = random.u64(..);
        format!("{:012x}", random.u64(..1 << 48))
    }

    /// Undo can no longer put an older one back, since that would lose this change.
    pub(super) fn put(&mut self, key: String, record: Option<Record>) {
        if self.learning.course.records.get(&key) == record.as_ref() {
            return;
        }
        let is_kept = |step: &history::Step| !matches!(step, history::Step::UseRecords(all) if all.iter().any(|it| it.0 == key));
        if self.history.done.front().is_some_and(|it| !is_kept(it)) {
            self.clear(Topic::Undo);
        }
        self.history.done.retain(is_kept);
        self.history.undone.retain(is_kept);
        self.exchange(key, record);
    }

    pub(super) fn put_all(&mut self, records: Records) {
        for (key, record) in records {
            self.put(key, record);
        }
    }

    /// Gives what it replaces. An embedded view stores nothing.
    fn exchange(&mut self, key: String, record: Option<Record>) -> Option<Record> {
        if self.learning.course.records.get(&key) == record.as_ref() {
            return record;
        }
        if self.view.presentation.embed == Embed::Off {
            self.effects.push(Effect::StoreRecord(key.clone(), record.as_ref().and_then(write)));
        }
        let records = &mut self.course_mut().records;
        match record {
            Some(record) => records.insert(key, record),
            None => records.remove(&key),
        }
    }

    pub(super) fn swap_records(&mut self, records: Records) -> Records {
        self.under_editor(|state| {
            records
                .into_iter()
                .map(|(key, record)| (key.clone(), state.exchange(key, record)))
                .collect()
        })
    }

    /// For a change that does not come from the editor. If that has a step open, it shows what the step now is.
    pub(super) fn under_editor<T>(&mut self, change: impl FnOnce(&mut Self) -> T) -> T {
        let step = |state: &Self| state.step().map(|it| it.1.clone());
        let (before, result) = (step(self), change(self));
        if let Some(place) =
            self.learning.place.clone().filter(|it| it.is_edited && step(self) != before)
        {
            self.set_up(place, "");
        }
        result
    }

    /// The same for a change that loses something, which it says with the offer of Undo.
    pub(super) fn replace_records(&mut self, records: Records, text: String) {
        self.delete(history::Step::UseRecords(records), text);
    }

    /// Its id is its path, so that it is one image of the gallery in every visit.
    pub(super) fn know_image(&mut self, path: &str, handle: FileHandle) {
        let lessons =
            [Shelf::Draft, Shelf::Received].map(|it| self.learning.course.lessons(it)).concat();
        let mut images = lessons.iter().flat_map(|it| &it.steps).filter_map(|it| it.image.as_ref());
        let name = images.find(|it| it.file == path).map_or(path, |it| &it.name).to_owned();
        let file = OwnFile { id: path.into(), name, handle: handle.into() };
        self.course_mut().images.entry(path.into()).or_insert(Source::Own(file.into()));
    }

    /// Keeps an image, after the lesson that names it.
    pub(super) fn keep_image(&mut self, path: &str, file: Vec<u8>) {
        self.know_image(path, Rc::new(file));
        let stored = self
            .learning
            .course
            .image(path)
            .map(|it| Effect::StoreLessonImage(path.into(), it.clone()));
        self.effects.extend(stored);
    }
}

/// Named after its content, so that two lessons' images cannot be taken for each other.
pub(super) fn image_path(file: &[u8], checksum: u32) -> String {
    format!("images/{checksum:08x}-{}.png", file.len())
}
