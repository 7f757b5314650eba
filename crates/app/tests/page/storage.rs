//! A browser's storage in memory. Its tabs share it, and hear of each other's writes.

use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};
use std::rc::{Rc, Weak};
use std::sync::atomic::{AtomicU64, Ordering};

use subpixel_app::deferred::Stored;
use subpixel_app::work::{Item, Write};
use subpixel_app::your_work::{Earlier, WorkAction};
use subpixel_app::{Action, InStore, OwnFile};

type Inbox = RefCell<VecDeque<Action>>;

#[derive(Default)]
pub struct Storage {
    /// By their items' ids.
    pub records: BTreeMap<String, String>,
    pub files: BTreeMap<String, Vec<u8>>,
    /// What a release before the list of work left.
    pub earlier: BTreeMap<String, Earlier>,
    /// In bytes, if there is a limit.
    pub room: Option<usize>,
    pub writes: u32,

    tabs: Vec<Weak<Inbox>>,
    visits: u64,
}

/// It moves on by a millisecond whenever it is read.
fn clock() -> u64 {
    static NOW: AtomicU64 = AtomicU64::new(2_000_000_000_000);
    NOW.fetch_add(1, Ordering::Relaxed)
}

impl Storage {
    pub fn open(&mut self, inbox: &Rc<Inbox>, is_embedded: bool) -> Stored {
        self.visits += 1;
        let seed = clock() ^ self.visits << 48;
        if is_embedded {
            return Stored { records: Vec::new(), earlier: BTreeMap::new(), seed, clock };
        }
        self.tabs.push(Rc::downgrade(inbox));
        Stored {
            records: self.records.values().cloned().collect(),
            earlier: self.earlier.clone(),
            seed,
            clock,
        }
    }

    pub fn items(&self) -> Vec<Item> {
        self.records.values().filter_map(|it| Item::read(it, |_| Rc::new(InStore)).ok()).collect()
    }

    pub fn bytes(&self) -> usize {
        self.records.values().map(String::len).chain(self.files.values().map(Vec::len)).sum()
    }

    /// The page holds a copy from then on.
    pub fn read(&self, own: &OwnFile) -> Option<Vec<u8>> {
        let held = own.handle.borrow().downcast_ref::<Vec<u8>>().cloned();
        let bytes = held.or_else(|| self.files.get(&own.id).cloned())?;
        own.handle.replace(Rc::new(bytes.clone()));
        Some(bytes)
    }

    /// All of it or nothing.
    pub fn write(&mut self, write: &Write, writer: &Rc<Inbox>) -> bool {
        let Write { put, delete, unused_files } = write;
        let before = (self.records.clone(), self.files.clone(), self.bytes());
        for file in unused_files {
            self.read(file);
        }
        for file in write.files_to_delete(&self.records.values().cloned().collect::<Vec<_>>()) {
            self.files.remove(&file.id);
        }
        delete.as_ref().map(|it| self.records.remove(&it.id));
        let mut is_whole = true;
        if let Some(item) = put {
            for file in item.files() {
                is_whole &= self
                    .read(file)
                    .map(|bytes| self.files.insert(file.id.clone(), bytes))
                    .is_some();
            }
            self.records.insert(item.id.clone(), item.record().into());
        }
        if !is_whole || self.room.is_some_and(|room| self.bytes() > room.max(before.2)) {
            (self.records, self.files, _) = before;
            return false;
        }
        self.writes += 1;
        for tab in self.tabs.iter().filter_map(Weak::upgrade).filter(|it| !Rc::ptr_eq(it, writer)) {
            let news = WorkAction::ChangedElsewhere(
                delete.as_ref().map(|it| it.id.clone()),
                put.as_ref().map(|it| it.record().into()),
            );
            tab.borrow_mut().push_back(news.into());
        }
        true
    }

    pub fn delete_migrated(&mut self, keys: &[String]) {
        self.earlier.retain(|key, _| !keys.contains(key));
    }
}
