//! Reads and writes the stored visits, one change after another.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::rc::Rc;

use subpixel_app::visits::{self, FILE, Stored, VISIT};
use subpixel_app::{Action, OwnFile};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::Callback;

use super::database::{self, Change, VISITS};
use super::handle::file_of;

pub struct VisitStore {
    send: Callback<Action>,
    /// This visit's key.
    key: RefCell<String>,
    queue: RefCell<Queue>,
    /// What each Clear deleted, for Undo. A browser keeps a file's bytes while the page holds it.
    cleared: RefCell<Vec<BTreeMap<String, JsValue>>>,
}

#[derive(Default)]
struct Queue {
    jobs: VecDeque<Job>,
    /// They wait for the jobs.
    files: VecDeque<Rc<OwnFile>>,
    running: bool,
    /// The ids of files that did not fit.
    refused: BTreeSet<String>,
}

enum Job {
    Read,
    Clear,
    Restore,
    /// Its key, its text, and the files that it names.
    Record(String, String, Vec<Rc<OwnFile>>),
    File(Rc<OwnFile>),
}

fn new_key() -> String {
    format!("{VISIT}{}", js_sys::Date::now())
}

impl VisitStore {
    pub fn new(send: &Callback<Action>) -> Rc<Self> {
        let (queue, cleared) = Default::default();
        Rc::new(Self { send: send.clone(), key: new_key().into(), queue, cleared })
    }

    pub fn read(self: &Rc<Self>) {
        self.enqueue(Job::Read);
    }

    pub fn store(self: &Rc<Self>, record: String, files: Vec<Rc<OwnFile>>) {
        let key = self.key.borrow().clone();
        self.queue
            .borrow_mut()
            .jobs
            .retain(|job| !matches!(job, Job::Record(own, ..) if *own == key));
        self.enqueue(Job::Record(key, record, files));
    }

    pub fn begin(&self) {
        self.key.replace(new_key());
    }

    pub fn clear(self: &Rc<Self>) {
        self.enqueue(Job::Clear);
    }

    pub fn restore(self: &Rc<Self>) {
        self.enqueue(Job::Restore);
    }

    fn enqueue(self: &Rc<Self>, job: Job) {
        let (own, queue) = (self.clone(), &mut *self.queue.borrow_mut());
        queue.jobs.push_back(job);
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
                Job::Clear => self.delete_all().await,
                Job::Restore => self.put_back().await,
                Job::Record(key, record, files) => self.write_record(key, record, files).await,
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
        let job = queue.jobs.pop_front().or_else(|| queue.files.pop_front().map(Job::File));
        queue.running = job.is_some();
        job
    }

    async fn delete_all(&self) -> Option<BTreeSet<String>> {
        let all = database::read(VISITS).await.unwrap_or_default();
        self.cleared.borrow_mut().push(all);
        self.queue.borrow_mut().files.clear();
        self.queue.borrow_mut().refused.clear();
        database::write(VISITS, vec![Change::Clear]).await
    }

    async fn put_back(&self) -> Option<BTreeSet<String>> {
        let all = self.cleared.borrow_mut().pop().unwrap_or_default();
        let change = |(key, value): (String, JsValue)| match value.as_string() {
            Some(text) => Some(Change::PutText(key, text)),
            None => Some(Change::PutFile(key, value.dyn_into().ok()?)),
        };
        database::write(VISITS, all.into_iter().filter_map(change).collect()).await
    }

    /// Then queues the files that are not there: new ones, and any that another tab deleted.
    async fn write_record(
        &self,
        key: String,
        record: String,
        files: Vec<Rc<OwnFile>>,
    ) -> Option<BTreeSet<String>> {
        let keys = database::write(VISITS, vec![Change::PutText(key, record)]).await?;
        let queue = &mut *self.queue.borrow_mut();
        let is_due = |own: &Rc<OwnFile>| {
            !queue.refused.contains(&own.id) && !keys.contains(&format!("{FILE}{}", own.id))
        };
        queue.files = files.into_iter().filter(is_due).collect();
        Some(keys)
    }

    async fn write_file(&self, own: &OwnFile) -> Option<BTreeSet<String>> {
        let (key, file) = (format!("{FILE}{}", own.id), file_of(own));
        let keys = database::write(VISITS, vec![Change::PutFile(key.clone(), file)]).await;
        if let Some(copy) = database::file(VISITS, &key).await {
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
        let all = database::read(VISITS).await.into_iter().flatten().filter_map(stored).collect();
        let (earlier, outdated) = visits::read(&all);
        database::write(VISITS, outdated.into_iter().map(Change::Delete).collect()).await;
        self.send.emit(Action::Earlier(earlier));
    }
}
