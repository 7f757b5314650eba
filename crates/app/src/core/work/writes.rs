//! The changes that the browser has yet to store. One is on its way at a time.

use std::rc::Rc;
use subpixel_formats::work;

use super::item::{Content, Item};
use crate::core::source::OwnFile;

/// One transaction.
#[derive(Clone)]
pub struct Write {
    /// It is stored with those of its files that are not there yet.
    pub put: Option<Rc<Item>>,
    pub delete: Option<Rc<Item>>,
    /// The files that no item of this tab's list has any more. They are read first, so that Undo can bring them back.
    pub unused_files: Vec<Rc<OwnFile>>,
}

impl Write {
    /// Those of its unused files that can go, given every stored record: another tab of the browser may just have
    /// stored an item with one. A record that cannot be read may be from a later version, and may have any.
    pub fn files_to_delete(&self, records: &[String]) -> Vec<&OwnFile> {
        let may_have = |record: &String, file: &OwnFile| {
            work::Item::read(record).map_or(true, |item| {
                self.delete.as_ref().is_none_or(|it| it.id != item.id)
                    && item.images.iter().any(|it| it.id == file.id)
            })
        };
        self.unused_files
            .iter()
            .map(|it| &**it)
            .filter(|file| !records.iter().any(|it| may_have(it, file)))
            .collect()
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Due,
    Sent,
    Refused,
}

#[derive(Clone, Default)]
pub(super) struct Writes(Vec<(Write, Status)>);

impl Writes {
    /// A version that was not stored yet never is: the one before it stays until the next is there.
    pub fn add(&mut self, old: Option<&Rc<Item>>, new: Option<&Rc<Item>>) {
        let is_of_old = |(write, status): &(Write, Status)| {
            *status != Status::Sent
                && write.put.as_ref().zip(old).is_some_and(|(put, old)| put.id == old.id)
        };
        let delete = match self.0.iter().position(is_of_old) {
            Some(place) => self.0.remove(place).0.delete,
            None => old.cloned(),
        };
        if new.is_some() || delete.is_some() {
            self.0
                .push((Write { put: new.cloned(), delete, unused_files: Vec::new() }, Status::Due));
        }
    }

    /// `items` are all that there are now.
    pub fn send(&mut self, items: &[Rc<Item>]) -> Option<Write> {
        if self.0.iter().any(|it| it.1 == Status::Sent) {
            return None;
        }
        let place = self.0.iter().position(|it| it.1 == Status::Due)?;
        self.0[place].1 = Status::Sent;
        let mut write = self.0[place].0.clone();
        let others =
            self.0.iter().filter(|it| it.1 != Status::Sent).filter_map(|it| it.0.delete.as_ref());
        let is_unused = |file: &&Rc<OwnFile>| {
            !items.iter().chain(others.clone()).any(|it| it.files().any(|own| own == *file))
        };
        write.unused_files =
            write.delete.iter().flat_map(|it| it.files()).filter(is_unused).cloned().collect();
        Some(write)
    }

    /// What was refused is tried again whenever a deletion has made room.
    pub fn finish(&mut self, is_stored: bool) {
        let Some(place) = self.0.iter().position(|it| it.1 == Status::Sent) else { return };
        if is_stored {
            if self.0.remove(place).0.put.is_none() {
                self.0.iter_mut().for_each(|it| it.1 = Status::Due);
            }
            return;
        }
        let put = self.0[place].0.put.as_ref().map(|it| it.id.clone());
        let replaces_it = |it: &(Write, Status)| {
            put.is_some() && it.0.delete.as_ref().map(|it| &it.id) == put.as_ref()
        };
        match self.0.iter().position(replaces_it) {
            Some(later) => {
                self.0[later].0.delete = self.0[place].0.delete.take();
                self.0.remove(place);
            }
            None => self.0[place].1 = Status::Refused,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether any is on its way, but for new settings of an image, which the address has too.
    pub fn is_busy(&self) -> bool {
        let is_minor = |it: &Write| {
            it.delete.is_some()
                && it.put.as_ref().is_some_and(|it| matches!(it.content, Content::Image(_)))
        };
        self.0.iter().any(|it| it.1 != Status::Refused && !is_minor(&it.0))
    }

    pub fn refused(&self) -> impl Iterator<Item = &Rc<Item>> {
        self.0.iter().filter(|it| it.1 == Status::Refused).filter_map(|it| it.0.put.as_ref())
    }
}
