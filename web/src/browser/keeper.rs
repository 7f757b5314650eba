//! Keeps this visit's record and files. See `docs/formats.md`.

use std::cell::RefCell;
use std::collections::{BTreeSet, VecDeque};
use std::rc::Rc;

use subpixel_formats::visit::{self, Visit};
use subpixel_scenario::Scenario;
use wasm_bindgen_futures::spawn_local;
use yew::Callback;

use super::database::{self, Change};
use super::visits::{self, FILE, VISIT};
use crate::state::{Action, Notice, Own, Source, State, Topic};

pub struct Keeper {
    shared: Rc<Shared>,
    /// Until the settings differ from these or an image arrives, there is no work to keep.
    untouched: Option<Scenario>,
    written: Visit,
    /// The ids of the files that were open at Clear, and are not to be stored again.
    cleared: BTreeSet<String>,
}

struct Shared {
    send: Callback<Action>,
    /// This visit's key.
    key: String,
    queue: RefCell<Queue>,
}

#[derive(Default)]
struct Queue {
    clear: bool,
    /// With the files that it names.
    record: Option<(String, Vec<Rc<Own>>)>,
    files: VecDeque<Rc<Own>>,
    running: bool,
    has_failed: bool,
    /// The ids of files that did not fit.
    refused: BTreeSet<String>,
}

enum Job {
    Clear,
    Record(String, Vec<Rc<Own>>),
    File(Rc<Own>),
}

impl Keeper {
    pub fn start(send: &Callback<Action>, state: &State, offers_settings: bool) -> Self {
        let queue = RefCell::new(Queue { running: true, ..Queue::default() });
        let key = format!("{VISIT}{}", js_sys::Date::now());
        let shared = Rc::new(Shared { send: send.clone(), key, queue });
        let (reader, first_link) = (shared.clone(), state.link());
        spawn_local(async move {
            // Denied storage is reported when there is something to keep.
            let mut earlier = visits::earlier().await.unwrap_or_default();
            for visit in &mut earlier {
                visit.link.take_if(|link| !offers_settings || *link == first_link);
            }
            reader.send.emit(Action::Earlier(earlier));
            reader.drain().await;
        });
        let untouched = Some(state.scenario.clone());
        Self { shared, untouched, written: Visit::default(), cleared: BTreeSet::new() }
    }

    /// Writes whatever has changed.
    pub fn keep(&mut self, state: &State) {
        let mut visit = state.visit();
        visit.images.retain(|image| !self.cleared.contains(&image.id));
        self.untouched.take_if(|first| *first != state.scenario || !visit.images.is_empty());
        let mut queue = self.shared.queue.borrow_mut();
        if self.untouched.is_none() && visit != self.written {
            let own = state.images.own.iter().filter_map(|(source, _)| source.own());
            let named = own.filter(|own| !self.cleared.contains(&own.id)).cloned().collect();
            queue.record = Some((visit::write(&visit), named));
            self.written = visit;
        }
        if (queue.clear || queue.record.is_some()) && !std::mem::replace(&mut queue.running, true) {
            let shared = self.shared.clone();
            spawn_local(async move { shared.drain().await });
        }
    }

    /// Files that are brought again are kept again.
    pub fn welcome(&mut self, sources: &[Source]) {
        for own in sources.iter().filter_map(Source::own) {
            self.cleared.remove(&own.id);
        }
    }

    /// What is open now is not stored again.
    pub fn clear(&mut self, state: &State) {
        self.untouched = Some(state.scenario.clone());
        self.cleared = state.images.own_ids().into_iter().map(str::to_owned).collect();
        let mut queue = self.shared.queue.borrow_mut();
        *queue = Queue { clear: true, running: queue.running, ..Queue::default() };
    }
}

impl Shared {
    /// Each file goes in alone, so that one which does not fit takes nothing with it.
    async fn drain(&self) {
        while let Some(job) = self.next_job() {
            let keys = match job {
                Job::Clear => database::write(vec![Change::Clear]).await,
                Job::Record(record, files) => self.write_record(record, files).await,
                Job::File(own) => self.write_file(&own).await,
            };
            match keys {
                Some(keys) => self
                    .send
                    .emit(Action::Kept(keys.iter().filter(|key| key.starts_with(FILE)).count())),
                None => self.report_failure(),
            }
        }
    }

    fn next_job(&self) -> Option<Job> {
        let mut queue = self.queue.borrow_mut();
        let job = (std::mem::take(&mut queue.clear).then_some(Job::Clear))
            .or_else(|| queue.record.take().map(|(record, files)| Job::Record(record, files)))
            .or_else(|| queue.files.pop_front().map(Job::File));
        queue.running = job.is_some();
        job
    }

    /// Then queues the files that are not there: new ones, and any that another tab deleted.
    async fn write_record(&self, record: String, files: Vec<Rc<Own>>) -> Option<BTreeSet<String>> {
        let keys = database::write(vec![Change::PutText(self.key.clone(), record)]).await?;
        let queue = &mut *self.queue.borrow_mut();
        let is_due = |own: &Rc<Own>| {
            !queue.clear
                && !queue.refused.contains(&own.id)
                && !keys.contains(&format!("{FILE}{}", own.id))
        };
        queue.files = files.into_iter().filter(is_due).collect();
        Some(keys)
    }

    async fn write_file(&self, own: &Own) -> Option<BTreeSet<String>> {
        let (key, file) = (format!("{FILE}{}", own.id), own.file.borrow().clone());
        let keys = database::write(vec![Change::PutFile(key.clone(), file)]).await;
        if let Some(copy) = database::file(&key).await {
            own.file.replace(copy);
        } else {
            self.queue.borrow_mut().refused.insert(own.id.clone());
        }
        keys
    }

    fn report_failure(&self) {
        if !std::mem::replace(&mut self.queue.borrow_mut().has_failed, true) {
            let text = "This browser's storage is full or switched off, so your latest images will not \
                        come back after a reload. Everything else works, and the link keeps your settings.";
            self.send.emit(Action::Notify(Notice::error(Topic::Storage, text.into())));
        }
    }
}
