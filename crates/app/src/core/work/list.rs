//! The list of items, and which of them this tab of the browser may show.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::item::{Content, Item};
use super::writes::{Write, Writes};
use crate::core::set::KeptImage;

/// One item that took the place of another. Either may be missing.
#[derive(Clone)]
pub struct Swap {
    old: Option<Rc<Item>>,
    new: Option<Rc<Item>>,
    /// The old one's place among those that were opened.
    place: Option<usize>,
}

impl Swap {
    /// Adds it to those of one step. The versions that a drag passes through are not kept.
    pub(crate) fn join(self, step: &mut Vec<Self>) {
        let is_before = |it: &&mut Self| {
            it.new.as_ref().zip(self.old.as_ref()).is_some_and(|it| Rc::ptr_eq(it.0, it.1))
        };
        match step.iter_mut().find(is_before) {
            Some(earlier) => earlier.new = self.new,
            None => step.push(self),
        }
    }
}

#[derive(Clone, Default)]
pub struct Work {
    /// In the order in which they were made.
    items: Rc<Vec<Rc<Item>>>,
    /// The ids of those that were made or opened in this tab of the browser, oldest first.
    pub(crate) opened: Vec<String>,
    /// Whether the list has been opened in it. Until then nothing else is shown: the page may be on a projector.
    pub(crate) is_listed: bool,
    /// Those of the action that is being applied, for Undo.
    swaps: Vec<Swap>,
    writes: Writes,
    seed: u64,
    /// Gives milliseconds since 1970.
    clock: Option<fn() -> u64>,
}

impl Work {
    pub(crate) fn start(&mut self, mut stored: Vec<Rc<Item>>, seed: u64, clock: fn() -> u64) {
        stored.sort_by_key(|it| it.made);
        (self.items, self.seed, self.clock) = (stored.into(), seed, Some(clock));
    }

    pub fn items(&self) -> &[Rc<Item>] {
        &self.items
    }

    pub fn get(&self, id: &str) -> Option<&Rc<Item>> {
        self.items.iter().find(|it| it.id == id)
    }

    /// Those that may be named in the page.
    pub fn visible(&self) -> impl Iterator<Item = &Rc<Item>> {
        self.items.iter().filter(|it| self.is_visible(it))
    }

    pub fn is_visible(&self, item: &Item) -> bool {
        self.is_listed || self.opened.contains(&item.id)
    }

    /// Those that were made or opened here, newest first.
    pub fn in_use(&self) -> impl Iterator<Item = &Rc<Item>> {
        self.opened.iter().rev().filter_map(|id| self.get(id))
    }

    /// Of those that fit, the one that was used here last, or else the newest.
    pub fn find(&self, fits: impl Fn(&Item) -> bool) -> Option<&Rc<Item>> {
        let rank = |it: &&Rc<Item>| (self.opened.iter().position(|id| *id == it.id), it.changed);
        self.items.iter().filter(|it| fits(it)).max_by_key(rank)
    }

    /// The image whose file has this id, as its own item has it or else any other.
    pub fn image(&self, id: &str) -> Option<&KeptImage> {
        let holder = || self.items.iter().find(|it| it.files().any(|own| own.id == id));
        let images = &self.image_item(id).or_else(holder)?.images;
        images.iter().find(|it| it.source.own().is_some_and(|own| own.id == id))
    }

    pub fn image_item(&self, id: &str) -> Option<&Rc<Item>> {
        self.find(|it| {
            matches!(it.content, Content::Image(_)) && it.files().any(|own| own.id == id)
        })
    }

    /// Its name, with a number if an earlier one of its kind has that too.
    pub fn label(&self, item: &Item) -> String {
        let earlier = self.items.iter().take_while(|it| it.id != item.id);
        match earlier
            .filter(|it| it.name == item.name && it.content.kind() == item.content.kind())
            .count()
        {
            0 => item.name.clone(),
            count => format!("{} ({})", item.name, count + 1),
        }
    }

    /// The room that all of it takes. Items may share an image.
    pub fn bytes(&self) -> u64 {
        let files: BTreeMap<_, _> =
            self.items.iter().flat_map(|it| it.files()).map(|it| (&it.id, it.bytes)).collect();
        self.items.iter().map(|it| it.record().len() as u64).chain(files.into_values()).sum()
    }

    /// Those that the browser would not store.
    pub fn unstored(&self) -> impl Iterator<Item = &Rc<Item>> {
        self.writes.refused()
    }

    pub(crate) fn is_writing(&self) -> bool {
        self.writes.is_busy()
    }

    pub(crate) fn is_all_stored(&self) -> bool {
        self.writes.is_empty()
    }

    /// Twelve hexadecimal digits.
    pub(crate) fn new_id(&mut self) -> String {
        let mut random = fastrand::Rng::with_seed(self.seed);
        self.seed = random.u64(..);
        format!("{:012x}", random.u64(..1 << 48))
    }

    pub(crate) fn mark_opened(&mut self, id: &str) {
        self.opened.retain(|it| it != id);
        self.opened.push(id.into());
    }

    /// Adds an item, or puts it in place of an older version. Undo does not take that back.
    pub(crate) fn put(&mut self, old: Option<&Rc<Item>>, mut new: Item) -> Rc<Item> {
        // No two have the same time, so that their order is fixed.
        let last = self.items.iter().map(|it| it.changed.saturating_add(1)).max().unwrap_or(0);
        (new.id, new.changed) = (self.new_id(), self.clock.map_or(0, |now| now()).max(last));
        new.made = old.map_or(new.changed, |it| it.made);
        let new = Rc::new(new);
        self.exchange(old, Some(&new));
        new
    }

    /// For one whose content has become part of another.
    pub(crate) fn remove(&mut self, item: &Rc<Item>) {
        self.exchange(Some(item), None);
    }

    /// Either, as a part of the action's step of Undo.
    pub(crate) fn change(&mut self, old: Option<&Rc<Item>>, new: Option<Item>) {
        let place = self.place_among_opened(old);
        let new = new.map(|it| self.put(old, it));
        if new.is_none() {
            self.exchange(old, None);
        }
        self.swaps.push(Swap { old: old.cloned(), new, place });
    }

    fn place_among_opened(&self, item: Option<&Rc<Item>>) -> Option<usize> {
        self.opened.iter().position(|id| item.is_some_and(|it| it.id == *id))
    }

    /// Adds one from elsewhere with its own dates, unless it is here already. Gives it, and whether it is new.
    pub(crate) fn take_in(&mut self, mut item: Item) -> (Rc<Item>, bool) {
        if let Some(same) = self.items.iter().find(|it| it.is_same_as(&item)) {
            return (same.clone(), false);
        }
        item.id = item.id_from_content();
        let item = Rc::new(item);
        self.writes.add(None, Some(&item));
        self.place(None, Some(&item));
        (item, true)
    }

    /// Another tab of the browser has stored this.
    pub(crate) fn follow(&mut self, deleted: Option<&str>, put: Option<Item>) {
        let (old, new) = (deleted.and_then(|id| self.get(id)).cloned(), put.map(Rc::new));
        self.place(old.as_ref(), new.as_ref());
        if let Some(place) = self.opened.iter().position(|it| Some(&**it) == deleted) {
            self.opened.splice(place..=place, new.map(|it| it.id.clone()));
        }
    }

    fn exchange(&mut self, old: Option<&Rc<Item>>, new: Option<&Rc<Item>>) {
        self.writes.add(old, new);
        self.place(old, new);
        self.opened.retain(|id| old.is_none_or(|it| it.id != *id));
        self.opened.extend(new.map(|it| it.id.clone()));
    }

    fn place(&mut self, old: Option<&Rc<Item>>, new: Option<&Rc<Item>>) {
        let items = Rc::make_mut(&mut self.items);
        items.retain(|it| old.iter().chain(&new).all(|own| own.id != it.id));
        if let Some(new) = new {
            items.insert(items.partition_point(|it| it.made <= new.made), new.clone());
        }
    }

    pub(crate) fn take_swaps(&mut self) -> Vec<Swap> {
        std::mem::take(&mut self.swaps)
    }

    /// Whether its new item has not been changed again since.
    pub(crate) fn can_take_back(&self, swap: &Swap) -> bool {
        swap.new.as_ref().is_none_or(|it| self.get(&it.id).is_some())
    }

    /// Gives the swaps that do these again.
    pub(crate) fn take_back(&mut self, swaps: Vec<Swap>) -> Vec<Swap> {
        let mut again = Vec::new();
        for swap in swaps.into_iter().rev() {
            if self.can_take_back(&swap) {
                let place = self.place_among_opened(swap.new.as_ref());
                self.exchange(swap.new.as_ref(), swap.old.as_ref());
                // As the newest, it would take the place of the answers or the draft in use.
                let id = self.opened.pop_if(|_| swap.old.is_some());
                if let Some((id, place)) = id.zip(swap.place) {
                    self.opened.insert(place.min(self.opened.len()), id);
                }
                again.push(Swap { old: swap.new, new: swap.old, place });
            }
        }
        again
    }

    pub(crate) fn next_write(&mut self) -> Option<Write> {
        self.writes.send(&self.items)
    }

    pub(crate) fn finish_write(&mut self, is_stored: bool) {
        self.writes.finish(is_stored);
    }

    /// For an embedded view, which stores nothing.
    pub(crate) fn forget_writes(&mut self) {
        self.writes = Writes::default();
    }
}
