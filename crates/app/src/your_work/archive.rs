//! Items as files, and the archive of all work.

use std::collections::BTreeMap;
use std::rc::Rc;
use subpixel_formats::FileError;

use subpixel_formats::archive::{self, EXTENSION};
use subpixel_formats::lesson::{self, Lesson};
use subpixel_formats::work::{self, Unpacked};

use crate::core::work::{Content, Item};
use crate::core::{Effect, FileHandle, InStore, Notice, OwnFile, Pack, Topic, WorkEffect};
use crate::state::State;

/// Someone's words as part of a file's name.
pub fn file_stem(words: &str) -> String {
    let parts = words.split(|it: char| !it.is_alphanumeric()).filter(|it| !it.is_empty());
    let stem: String =
        parts.collect::<Vec<_>>().join("-").to_lowercase().chars().take(50).collect();
    if stem.is_empty() { "untitled".into() } else { stem }
}

impl State {
    pub(super) fn save_item(&mut self, item: &Rc<Item>) {
        let stem = file_stem(item.name.strip_suffix(".csv").unwrap_or(&item.name));
        let text = |ending: &str| {
            Effect::Save(format!("{stem}.{ending}"), item.content.texts().swap_remove(0).into())
        };
        match &item.content {
            Content::Panel(_, None) | Content::Comparison(_) | Content::Answers(..) => {
                self.ask_browser(text("json"));
            }
            Content::Weights(_) | Content::Tables(_) => self.ask_browser(text("csv")),
            Content::Image(_) => {
                let files: Vec<_> = item.files().cloned().collect();
                let own = files.first().map_or("", |it| &it.name);
                let name = match own.rsplit_once('.') {
                    Some((_, ending)) if own != item.name => format!(
                        "{}.{ending}",
                        file_stem(item.name.strip_suffix(ending).unwrap_or(&item.name))
                    ),
                    _ => own.rsplit('/').next().unwrap_or_default().into(),
                };
                self.save_packed(name, files, Box::new(|read| Ok(read.concat())));
            }
            Content::Lesson(_, lesson) => self.save_lesson(&stem, Lesson::clone(lesson)),
            // Only the engine can write its images as they were understood.
            Content::Question(link) => {
                if self.open_images_of(item) {
                    self.work.mark_opened(&item.id);
                    self.tabs.what_if.open_kept(
                        &mut self.core,
                        link,
                        Some(format!("{stem}.{EXTENSION}")),
                    );
                }
            }
            // A panel file has no place for readings.
            Content::Panel(_, Some(_))
            | Content::Settings(_)
            | Content::Results(_)
            | Content::Sheets(_)
            | Content::Subject(_) => {
                self.save_items(&stem, std::slice::from_ref(item));
            }
        }
    }

    pub(super) fn save_all(&mut self) {
        let items = self.work.items().to_vec();
        self.save_items("your-work", &items);
    }

    fn save_items(&mut self, stem: &str, items: &[Rc<Item>]) {
        let files: BTreeMap<String, Rc<OwnFile>> =
            items.iter().flat_map(|it| it.files()).map(|it| (it.id.clone(), it.clone())).collect();
        if let Err(cause) = archive::check_size(files.values().map(|it| it.bytes).sum()) {
            let text = format!(
                "No archive was saved: {cause}. Save your largest images one by one, and delete them here."
            );
            return self.notify(Notice::error(Topic::Files, text));
        }
        let (records, ids): (_, Vec<String>) =
            (items.iter().map(|it| it.record().into()).collect(), files.keys().cloned().collect());
        let pack = move |read: Vec<Vec<u8>>| {
            Ok(work::pack(&Unpacked { records, files: ids.into_iter().zip(read).collect() })?)
        };
        self.save_packed(
            format!("{stem}.{EXTENSION}"),
            files.into_values().collect(),
            Box::new(pack),
        );
    }

    /// With its images, as one file.
    pub(crate) fn save_lesson(&mut self, stem: &str, lesson: Lesson) {
        let files: Option<Vec<_>> = lesson
            .files()
            .into_iter()
            .map(|path| self.lesson_image(path)?.own().cloned())
            .collect();
        let Some(files) = files else {
            let text = "The lesson was not saved: one of its images is no longer in this browser. Open each step to see which.";
            return self.notify(Notice::error(Topic::Files, text.into()));
        };
        let paths: Vec<String> = files.iter().map(|it| it.id.clone()).collect();
        let pack = move |read: Vec<Vec<u8>>| {
            Ok(lesson::pack(&lesson, &paths.into_iter().zip(read).collect())?)
        };
        self.save_packed(format!("{stem}.{EXTENSION}"), files, Box::new(pack));
    }

    fn save_packed(&mut self, name: String, files: Vec<Rc<OwnFile>>, pack: Pack) {
        self.ask_browser(Effect::Work(WorkEffect::SavePacked(name, files, pack)));
    }

    /// Adds the items of an archive that are not here yet, and says how many. One that is damaged refuses it whole.
    pub(crate) fn take_work(
        &mut self,
        records: &[String],
        files: impl Iterator<Item = (String, Vec<u8>)>,
    ) -> Result<String, FileError> {
        let files: BTreeMap<String, FileHandle> =
            files.map(|(id, bytes)| (id, Rc::new(bytes) as FileHandle)).collect();
        let handle = |id: &str| files.get(id).cloned().unwrap_or_else(|| Rc::new(InStore));
        let items =
            records.iter().map(|it| Item::read(it, handle)).collect::<Result<Vec<_>, _>>()?;
        let added =
            items.into_iter().map(|it| self.work.take_in(it).1).filter(|&is_new| is_new).count();
        (self.showing_work, self.work.is_listed) = (true, true);
        Ok(match records.len() - added {
            0 => format!("Items added: {added}."),
            known => format!("Items added: {added}. Already here: {known}."),
        })
    }
}
