//! Reads the earlier visits that the browser keeps, and deletes those that are not worth keeping.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use subpixel_formats::set::Entry;
use subpixel_formats::visit::{self, Visit};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::File;

use super::database::{self, Change};
use crate::state::{Earlier, KeptImage, Own, Source};

pub const VISIT: &str = "visit:";
pub const FILE: &str = "file:";

/// How many earlier visits with images are kept, and how many without.
const KEPT_VISITS: usize = 3;

/// Newest first. Those that a later one took over, and the oldest, are deleted with their files.
pub async fn earlier() -> Option<Vec<Earlier>> {
    let all = database::read().await?;
    let (mut kept, mut dropped) = (Vec::<(f64, Visit)>::new(), Vec::new());
    for (key, value) in all.iter().rev() {
        // A record that cannot be read may be from a later version, so it stays.
        let began = key.strip_prefix(VISIT).and_then(|time| time.parse().ok());
        let Some((began, visit)) =
            began.zip(value.as_string().and_then(|it| visit::read(&it).ok()))
        else {
            continue;
        };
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
    database::write(keys.map(Change::Delete).collect()).await;
    Some(kept.into_iter().map(|(began, visit)| restored(began, visit, &all)).collect())
}

fn restored(began: f64, visit: Visit, all: &BTreeMap<String, JsValue>) -> Earlier {
    let image = |visit::Image { id, name, entry, in_set }| {
        let file = all.get(&format!("{FILE}{id}"))?.dyn_ref::<File>()?.clone();
        let entry = Entry::parse(name.clone(), &entry).unwrap_or_else(|_| Entry::new(name.clone()));
        Some(KeptImage {
            source: Source::Own(Rc::new(Own { id, name, file: file.into() })),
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
