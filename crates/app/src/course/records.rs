//! Lessons and their images in the list of work.

use std::rc::Rc;
use std::sync::Arc;

use subpixel_course::{Place, built_in};
use subpixel_formats::lesson::{Lesson, Step};
use subpixel_formats::set::Entry;

use crate::core::work::{Content, Item, Shelf, Work};
use crate::core::{FileHandle, KeptImage, OwnFile, Source};
use crate::state::State;

const IMAGES: &str = "images/";

/// That of a new item of the course.
pub(crate) fn name_of(content: &Content) -> String {
    match content {
        Content::Lesson(_, lesson) => lesson.title.clone(),
        Content::Answers(Shelf::Draft, answers) => format!("Your trial of “{}”", answers.title),
        Content::Answers(Shelf::Received, answers) => {
            format!("Your answers to “{}”", answers.title)
        }
        Content::Results(all) => {
            format!("A class’s answers to “{}”", all.first().map_or("", |it| &it.title))
        }
        Content::Subject(_) => "The experiment, half done".into(),
        _ => "A class’s experiment".into(),
    }
}

/// Whether a file's id is that of a lesson's image.
pub(crate) fn is_lesson_image(id: &str) -> bool {
    id.starts_with(IMAGES)
}

/// Named after its content, so that two lessons' images cannot be taken for each other.
pub(super) fn image_path(file: &[u8], checksum: u32) -> String {
    format!("{IMAGES}{checksum:08x}-{}.png", file.len())
}

pub(super) fn shelf_of(place: &Place) -> Shelf {
    if place.is_draft { Shelf::Draft } else { Shelf::Received }
}

pub(super) fn lesson_in(item: &Item, shelf: Shelf) -> Option<&Arc<Lesson>> {
    match &item.content {
        Content::Lesson(own, lesson) if *own == shelf => Some(lesson),
        _ => None,
    }
}

impl Work {
    /// Those that may be named in the page, by their titles. Of two versions of one, the one in use counts.
    pub fn lessons(&self, shelf: Shelf) -> Vec<&Arc<Lesson>> {
        let mut all: Vec<_> =
            self.visible().filter_map(|it| self.lesson(shelf, &lesson_in(it, shelf)?.id)).collect();
        all.sort_by(|a, b| (&a.title, &a.id).cmp(&(&b.title, &b.id)));
        all.dedup_by(|a, b| a.id == b.id);
        all
    }

    pub(super) fn lesson_item(&self, shelf: Shelf, id: &str) -> Option<&Rc<Item>> {
        self.find(|it| lesson_in(it, shelf).is_some_and(|it| it.id == id))
    }

    pub(super) fn lesson_item_at(&self, place: &Place) -> Option<&Rc<Item>> {
        self.lesson_item(shelf_of(place), &place.lesson)
    }

    pub fn lesson(&self, shelf: Shelf, id: &str) -> Option<&Arc<Lesson>> {
        lesson_in(self.lesson_item(shelf, id)?, shelf)
    }

    /// The teacher's own, one that was handed out, or ours. One that was kept before we took its id still opens.
    pub fn lesson_at(&self, place: &Place) -> Option<&Arc<Lesson>> {
        let ours = built_in::number(&place.lesson)
            .filter(|_| !place.is_draft)
            .map(|number| &built_in::lessons()[number]);
        self.lesson(shelf_of(place), &place.lesson).or(ours)
    }
}

impl State {
    /// The lesson and the step on show.
    pub fn step(&self) -> Option<(&Arc<Lesson>, &Step)> {
        let place = self.place.as_ref()?;
        let lesson = self.work.lesson_at(place)?;
        Some((lesson, lesson.steps.get(place.step)?))
    }

    /// Its file's id is its path, so that it is one image of the gallery in every visit.
    pub fn lesson_image(&self, path: &str) -> Option<&Source> {
        let mut new = self.course.images.iter();
        new.find(|it| it.own().is_some_and(|it| it.id == path))
            .or_else(|| Some(&self.work.image(path)?.source))
    }

    /// Before the lesson that names it is kept.
    pub(super) fn add_lesson_image(&mut self, path: &str, name: &str, file: &[u8]) {
        if self.lesson_image(path).is_none() {
            let handle: FileHandle = Rc::new(file.to_vec());
            let own = OwnFile {
                id: path.into(),
                name: name.into(),
                bytes: file.len() as u64,
                handle: handle.into(),
            };
            self.course.images.push(Source::Own(own.into()));
        }
    }

    pub(super) fn item_of_lesson(&self, shelf: Shelf, lesson: Lesson) -> Item {
        let kept = |source: &Source| KeptImage {
            source: source.clone(),
            entry: Entry::new(source.name()),
            in_set: true,
        };
        let images = lesson
            .files()
            .into_iter()
            .filter_map(|path| self.lesson_image(path))
            .map(kept)
            .collect();
        Item::new(&lesson.title.clone(), Content::Lesson(shelf, lesson.into())).with_images(images)
    }

    /// Keeps the next version of an item of the course, or the first.
    pub(super) fn put_record(&mut self, old: Option<&Rc<Item>>, content: Content) {
        let item = match old {
            Some(old) => old.with(content),
            None => Item::new(&name_of(&content), content),
        };
        self.work.put(old, item);
    }

    /// Says so, with the offer of Undo.
    pub(super) fn delete_records(&mut self, items: &[Rc<Item>], text: String) {
        for it in items {
            self.work.change(Some(it), None);
        }
        if !items.is_empty() {
            self.offer_undo(text);
        }
    }
}
