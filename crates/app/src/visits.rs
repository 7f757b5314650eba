//! The visits that the browser keeps, and which of them are worth keeping. See `docs/formats.md`.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use subpixel_formats::set::Entry;
use subpixel_formats::visit::{self, Visit};
use subpixel_scenario::{LinkedQuestion, Scenario, VIEW_KEYS};

use crate::source::{FileHandle, OwnFile, Source};

/// A record's key is this, and when its visit began.
pub const VISIT: &str = "visit:";
/// A file's key is this, and its id.
pub const FILE: &str = "file:";

/// How many earlier visits with images are kept, and how many without.
const KEPT_VISITS: usize = 5;

/// One earlier visit.
#[derive(Clone, Debug)]
pub struct Earlier {
    /// In milliseconds since 1970.
    pub began: f64,
    /// The one that was on screen comes first.
    pub images: Vec<KeptImage>,
    pub link: String,
}

#[derive(Clone, Debug)]
pub struct KeptImage {
    pub source: Source,
    pub entry: Entry,
    pub in_set: bool,
}

/// What has been stored of this visit.
#[derive(Clone, Default)]
pub(crate) struct StoredVisit {
    /// Until the settings differ from these or an image arrives, there is no work to keep.
    pub untouched: Option<Scenario>,
    /// The same for the what-if question.
    pub first_question: LinkedQuestion,
    pub written: Rc<Visit>,
    /// The ids of the files that were open at Clear, and are not to be stored again.
    pub cleared: BTreeSet<String>,
    /// Whether Back was used since the last edit. Someone may be on their way out of the site.
    pub is_held: bool,
    pub was_refused: bool,
}

impl StoredVisit {
    pub fn starting_from(scenario: &Scenario, question: &LinkedQuestion) -> Self {
        Self {
            untouched: Some(scenario.clone()),
            first_question: question.clone(),
            ..Self::default()
        }
    }
}

/// What Clear took away, for Undo.
pub(crate) struct Cleared {
    pub earlier: Rc<Vec<Earlier>>,
    pub stored_visit: StoredVisit,
}

/// What the browser holds under a key.
#[derive(Clone, Debug)]
pub enum Stored {
    Text(String),
    File(FileHandle),
}

/// The earlier visits, newest first, and the keys to delete: those of the oldest visits and of
/// those whose work a later one holds, with their files.
pub fn read(all: &BTreeMap<String, Stored>) -> (Vec<Earlier>, Vec<String>) {
    let (mut kept, mut dropped) = (Vec::<(f64, Visit)>::new(), Vec::new());
    for (key, value) in all.iter().rev() {
        // A record that cannot be read may be from a later version, so it stays.
        let began = key.strip_prefix(VISIT).and_then(|time| time.parse().ok());
        let Stored::Text(text) = value else { continue };
        let Some((began, visit)) = began.zip(visit::read(text).ok()) else { continue };
        let alike = kept.iter().filter(|it| it.1.images.is_empty() == visit.images.is_empty());
        if alike.count() < KEPT_VISITS && !kept.iter().any(|later| holds_all(&later.1, &visit)) {
            kept.push((began, visit));
        } else {
            dropped.push((key, visit));
        }
    }
    let needed: BTreeSet<&String> =
        kept.iter().flat_map(|it| &it.1.images).map(|it| &it.id).collect();
    let files = dropped.iter().flat_map(|it| &it.1.images).filter(|it| !needed.contains(&it.id));
    let keys =
        files.map(|it| format!("{FILE}{}", it.id)).chain(dropped.iter().map(|it| it.0.clone()));
    let keys = keys.collect();
    (kept.into_iter().map(|(began, visit)| restored(began, visit, all)).collect(), keys)
}

/// Every image with its screen time, group and crop, and every setting. The view does not count.
fn holds_all(later: &Visit, earlier: &Visit) -> bool {
    let is_held = |image: &visit::Image| {
        let is_plain = image.in_set && image.entry == Entry::new(String::new()).text();
        later.images.iter().any(|it| it == image || is_plain && it.id == image.id)
    };
    earlier.images.iter().all(is_held) && work_in(&earlier.link).is_subset(&work_in(&later.link))
}

/// A link's settings, its set, its crop and its question, as `key=value`.
pub(crate) fn work_in(link: &str) -> BTreeSet<&str> {
    let is_work = |pair: &&str| {
        let key = pair.split('=').next().unwrap_or_default();
        ["set", "crop", "screens", "try", "against", "question"].contains(&key)
            || !VIEW_KEYS.contains(&key) && key != "v"
    };
    link.trim_start_matches('#').split('&').filter(is_work).collect()
}

fn restored(began: f64, visit: Visit, all: &BTreeMap<String, Stored>) -> Earlier {
    let image = |visit::Image { id, name, entry, in_set }| {
        let Stored::File(handle) = all.get(&format!("{FILE}{id}"))? else { return None };
        let entry = Entry::parse(name.clone(), &entry).unwrap_or_else(|_| Entry::new(name.clone()));
        Some(KeptImage {
            source: Source::Own(Rc::new(OwnFile { id, name, handle: handle.clone().into() })),
            entry,
            in_set,
        })
    };
    Earlier {
        began,
        images: visit.images.into_iter().filter_map(image).collect(),
        link: visit.link,
    }
}
