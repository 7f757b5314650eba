//! The visits that the browser keeps, and which of them are worth keeping. See `docs/formats.md`.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use subpixel_formats::set::Entry;
use subpixel_formats::visit::{self, Visit};
use subpixel_scenario::Scenario;

use crate::source::{FileHandle, OwnFile, Source};

/// A record's key is this, and when its visit began.
pub const VISIT: &str = "visit:";
/// A file's key is this, and its id.
pub const FILE: &str = "file:";

/// How many earlier visits with images are kept, and how many without.
const KEPT_VISITS: usize = 3;

/// One earlier visit.
#[derive(Clone, Debug)]
pub struct Earlier {
    /// In milliseconds since 1970.
    pub began: f64,
    /// The one that was on screen comes first.
    pub images: Vec<KeptImage>,
    /// `None` if the page was opened by a link, which wins, or once it is back.
    pub link: Option<String>,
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
    pub written: Rc<Visit>,
    /// The ids of the files that were open at Clear, and are not to be stored again.
    pub cleared: BTreeSet<String>,
    pub was_refused: bool,
}

/// What the browser holds under a key.
#[derive(Clone, Debug)]
pub enum Stored {
    Text(String),
    File(FileHandle),
}

/// The earlier visits, newest first, and the keys to delete: those of the oldest visits and of
/// those that a later one took over, with their files.
pub fn read(all: &BTreeMap<String, Stored>) -> (Vec<Earlier>, Vec<String>) {
    let (mut kept, mut dropped) = (Vec::<(f64, Visit)>::new(), Vec::new());
    for (key, value) in all.iter().rev() {
        // A record that cannot be read may be from a later version, so it stays.
        let began = key.strip_prefix(VISIT).and_then(|time| time.parse().ok());
        let Stored::Text(text) = value else { continue };
        let Some((began, visit)) = began.zip(visit::read(text).ok()) else { continue };
        let alike: Vec<&Visit> = kept
            .iter()
            .map(|it| &it.1)
            .filter(|it| it.images.is_empty() == visit.images.is_empty())
            .collect();
        let covers = |later: &&Visit| {
            let same_images =
                visit.images.iter().all(|own| later.images.iter().any(|it| it.id == own.id));
            if visit.images.is_empty() { later.link == visit.link } else { same_images }
        };
        if alike.len() < KEPT_VISITS && !alike.iter().any(covers) {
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
        link: Some(visit.link),
    }
}
