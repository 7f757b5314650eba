//! Reads and writes the stored visits, one change after another.

use std::cell::RefCell;
use std::collections::{BTreeSet, VecDeque};
use std::rc::Rc;

use subpixel_app::visits::{self, FILE, Stored, VISIT};
use subpixel_app::{Action, OwnFile};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::Callback;

use super::database::{self, Change};
use super::handle::file_of;

pub struct VisitStore {
    send: Callback<Action>,
    /// This visit's key.
    key: String,
    queue: RefCell<Queue>,
}

#[derive(Default)]
struct Queue {
    read: bool,
    clear: bool,
    /// With the files that it names.
    record: Option<(String, Vec<Rc<OwnFile>>)>,
    files: VecDeque<Rc<OwnFile>>,
    running: bool,

    /// The ids of files that did not fit.
    refused: BTreeSet<String>,
}

enum Job {
    Read,
    Clear,
    Record(String, Vec<Rc<OwnFile>>),
    File(Rc<OwnFile>),
}

impl VisitStore {
    pub fn new(send: &Callback<Action>) -> Rc<Self> {
        let key = format!("{VISIT}{}", js_sys::Date::now());
        Rc::new(Self { send: send.clone(), key, queue: RefCell::default() })
    }

    pub fn read(self: &Rc<Self>) {
        self.enqueue(|queue| queue.read = true);
    }

    pub fn store(self: &Rc<Self>, record: String, files: Vec<Rc<OwnFile>>) {
        self.enqueue(|queue| queue.record = Some((record, files)));
    }

    pub fn clear(self: &Rc<Self>) {
        self.enqueue(|queue| {
            *queue = Queue { clear: true, running: queue.running, ..Queue::default() }
        });
    }

    fn enqueue(self: &Rc<Self>, add: impl FnOnce(&mut Queue)) {
        let (own, queue) = (self.clone(), &mut *self.queue.borrow_mut());
        add(queue);
        if !std::mem::replace(&mut queue.running, true) {
            spawn_local(async move { own.drain().await });
        }
    }

    /// Each file goes in alone, so that one which does not fit takes nothing with it.
    async fn drain(&self) {
        while let Some(job) = self.next_job() {
            let keys = match job {
                Job::Read => {
                    self.read_earlier().await;
                    continue;
                }
                Job::Clear => database::write(vec![Change::Clear]).await,
                Job::Record(record, files) => self.write_record(record, files).await,
                Job::File(own) => self.write_file(&own).await,
            };
            match keys {
                Some(keys) => self.send.emit(Action::StoredImages(
                    keys.iter().filter(|key| key.starts_with(FILE)).count(),
                )),
                None => self.send.emit(Action::StorageRefused),
            }
        }
    }

    fn next_job(&self) -> Option<Job> {
        let mut queue = self.queue.borrow_mut();
        let job = (std::mem::take(&mut queue.read).then_some(Job::Read))
            .or_else(|| std::mem::take(&mut queue.clear).then_some(Job::Clear))
            .or_else(|| queue.record.take().map(|(record, files)| Job::Record(record, files)))
            .or_else(|| queue.files.pop_front().map(Job::File));
        queue.running = job.is_some();
        job
    }

    /// Then queues the files that are not there: new ones, and any that another tab deleted.
    async fn write_record(
        &self,
        record: String,
        files: Vec<Rc<OwnFile>>,
    ) -> Option<BTreeSet<String>> {
        let keys = database::write(vec![Change::PutText(self.key.clone(), record)]).await?;
        let queue = &mut *self.queue.borrow_mut();
        let is_due = |own: &Rc<OwnFile>| {
            !queue.clear
                && !queue.refused.contains(&own.id)
                && !keys.contains(&format!("{FILE}{}", own.id))
        };
        queue.files = files.into_iter().filter(is_due).collect();
        Some(keys)
    }

    async fn write_file(&self, own: &OwnFile) -> Option<BTreeSet<String>> {
        let (key, file) = (format!("{FILE}{}", own.id), file_of(own));
        let keys = database::write(vec![Change::PutFile(key.clone(), file)]).await;
        if let Some(copy) = database::file(&key).await {
            own.handle.replace(Rc::new(copy));
        } else {
            self.queue.borrow_mut().refused.insert(own.id.clone());
        }
        keys
    }

    /// Denied storage is reported when there is something to keep.
    async fn read_earlier(&self) {
        let stored = |(key, value): (String, JsValue)| {
            let file = || Some(Stored::File(Rc::new(value.dyn_ref::<File>()?.clone())));
            Some((key, value.as_string().map(Stored::Text).or_else(file)?))
        };
        let all = database::read().await.into_iter().flatten().filter_map(stored).collect();
        let (earlier, outdated) = visits::read(&all);
        database::write(outdated.into_iter().map(Change::Delete).collect()).await;
        self.send.emit(Action::Earlier(earlier));
    }
}
