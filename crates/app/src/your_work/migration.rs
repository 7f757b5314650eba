//! Turns what a browser stored before there was a list of work into items: visits, pins and the course's records.
//!
//! Nothing is deleted until every item is stored, and what is here already is not added again. So a migration that
//! is interrupted is simply done again.

use std::collections::BTreeMap;
use std::rc::Rc;

use subpixel_formats::set::Entry;
use subpixel_formats::work::{self, Kind};
use subpixel_formats::{scenario, visit};
use subpixel_scenario::{Fields, LinkedQuestion, Saved, Scenario};

use crate::core::work::{Content, Item, Work, kept_image};
use crate::core::{FileHandle, KeptImage};
use crate::course::name_of;
use crate::tabs::what_if;

/// What was stored under a key. `docs/formats.md` lists the keys.
#[derive(Clone)]
pub enum Earlier {
    Text(String),
    /// With its size in bytes.
    File(FileHandle, u64),
}

struct Migration<'a> {
    work: &'a mut Work,
    all: &'a BTreeMap<String, Earlier>,
    /// The date of the items that are being made.
    date: u64,
    taken: Vec<String>,
    sheets: Vec<String>,
}

/// Gives the keys of all that the list now holds. What cannot be read is left alone.
pub(crate) fn migrate(work: &mut Work, all: &BTreeMap<String, Earlier>, now: u64) -> Vec<String> {
    let mut migration = Migration { work, all, date: now, taken: Vec::new(), sheets: Vec::new() };
    // The newest visit comes first, and so gives each image its settings.
    for (key, value) in all.iter().rev() {
        let (Earlier::Text(text), Some((place, name))) = (value, key.split_once(':')) else {
            continue;
        };
        migration.date = now;
        let taken = match place {
            "visit" => migration.visit(name, text),
            "pin" => migration.pin(name, text),
            "course" => migration.record(name, text),
            _ => None,
        };
        migration.taken.extend(taken.map(|()| key.clone()));
    }
    if let Some(content) = Content::read(Kind::Sheets, &migration.sheets) {
        migration.date = now;
        migration.add(Item::new(&name_of(&content), content));
    }
    migration.taken
}

impl Migration<'_> {
    fn add(&mut self, mut item: Item) {
        (item.made, item.changed) = (self.date, self.date);
        self.work.take_in(item);
    }

    fn image(
        &mut self,
        key: String,
        visit::Image { id, name, entry, in_set }: visit::Image,
    ) -> Option<KeptImage> {
        let Earlier::File(handle, bytes) = self.all.get(&key)? else { return None };
        self.taken.push(key);
        Some(kept_image(
            handle.clone(),
            work::Image { id, name, bytes: *bytes, entry, checksum: None, in_set },
        ))
    }

    /// Adds the panels and the tables, and gives the scenario.
    fn own_data(&mut self, fields: &mut Fields) -> Scenario {
        let panels = Scenario::panels_in(fields).into_iter().map(|it| Item::of_panel(it, None));
        let scenario = Scenario::take_from(fields);
        for item in panels.chain(Item::of_tables(&scenario, None)) {
            if self.work.holder_of(&item.content).is_none() {
                self.add(item);
            }
        }
        scenario
    }

    fn visit(&mut self, began: &str, text: &str) -> Option<()> {
        let (visit::Visit { link, images }, began) = (visit::read(text).ok()?, began.parse().ok()?);
        self.date = began;
        let images: Vec<KeptImage> =
            images.into_iter().filter_map(|it| self.image(format!("file:{}", it.id), it)).collect();
        let mut fields = Fields::read_unlimited(&link);
        let scenario = self.own_data(&mut fields);
        for image in &images {
            self.add(
                Item::new(&image.source.name(), Content::Image(link.clone()))
                    .with_images(vec![image.clone()]),
            );
        }
        let linked = LinkedQuestion::take_from(&mut fields);
        if linked != LinkedQuestion::default() {
            let is_asked =
                |it: &KeptImage| linked.question.images().any(|own| *own.1 == it.source.key());
            // A question without screens is about the image on show.
            let is_implied = |at: usize| at == 0 && linked.question.screens.is_empty();
            let asked: Vec<_> = images
                .iter()
                .enumerate()
                .filter(|it| is_implied(it.0) || is_asked(it.1))
                .map(|it| it.1.clone())
                .collect();
            self.add(
                Item::new(
                    &what_if::name_of(&linked.question.wording, &asked),
                    Content::Question(link.clone()),
                )
                .with_images(asked),
            );
        }
        let holds_all =
            |it: &Rc<Item>| it.content == Content::Image(link.clone()) && it.images == images;
        if !self.work.items().iter().any(holds_all) {
            let name = match &images[..] {
                [] => format!(
                    "{} on {}",
                    scenario.converter().name,
                    scenario.panel().description().name
                ),
                [only] => format!("{}, with {}", only.source.name(), scenario.converter().name),
                [first, others @ ..] => {
                    format!("{} and {} more", first.source.name(), others.len())
                }
            };
            self.add(Item::new(&name, Content::Settings(link)).with_images(images));
        }
        Some(())
    }

    fn pin(&mut self, name: &str, text: &str) -> Option<()> {
        let saved = Saved { name: name.into(), ..Saved::read(text).ok()? };
        self.own_data(&mut Fields::of(scenario::read(text).ok()?.settings.into_iter()));
        self.add(Item::new(name, Content::Comparison(saved.into())));
        Some(())
    }

    fn record(&mut self, key: &str, text: &str) -> Option<()> {
        let kind = match key.split(':').collect::<Vec<_>>()[..] {
            ["draft", _] => Kind::Draft,
            ["lesson", _] => Kind::Lesson,
            ["answers", "draft", _] => Kind::Trial,
            ["answers", _] => Kind::Answers,
            ["sheet", _] => Kind::Sheets,
            ["subject"] => Kind::Subject,
            // They only point at another record.
            ["writing" | "finished"] => return Some(()),
            _ => return None,
        };
        let (content, mut images) = (Content::read(kind, &[text.into()])?, Vec::new());
        if let Content::Lesson(_, lesson) = &content {
            for path in lesson.files() {
                let named = lesson
                    .steps
                    .iter()
                    .filter_map(|it| it.image.as_ref())
                    .find(|it| it.file == path)?;
                let image = visit::Image {
                    id: path.into(),
                    name: named.name.clone(),
                    entry: Entry::new(String::new()).text(),
                    in_set: true,
                };
                images.extend(self.image(format!("lesson-image:{path}"), image));
            }
        }
        if kind == Kind::Sheets {
            self.sheets.push(text.into());
        } else {
            self.add(Item::new(&name_of(&content), content).with_images(images));
        }
        Some(())
    }
}
