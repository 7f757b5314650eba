//! Carries out the state's effects.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use subpixel_app::{Action, Effect, Signal};
use subpixel_jobs::{JobError, Order, Reply, Ticket, WorkerKind};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::Callback;

use super::address::Address;
use super::offline::{Installer, ask_for_copy};
use super::visits::VisitStore;
use super::window::scroll_to_top;
use super::worker::EngineWorker;
use super::{attachment, course, download, pins, slide};

/// A drag or a zoom is at rest after this long.
const REST_MS: u32 = 400;

pub struct Adapters {
    send: Callback<Action>,
    worker: Option<Rc<EngineWorker>>,
    address: Address,
    visits: Rc<VisitStore>,
    rest: Option<Timeout>,
    pub installer: Installer,
}

impl Adapters {
    pub fn new(send: &Callback<Action>) -> Self {
        Self {
            send: send.clone(),
            worker: None,
            address: Address::watch(send),
            visits: VisitStore::new(send),
            rest: None,
            installer: Installer::default(),
        }
    }

    pub fn carry_out(&mut self, effect: Effect) {
        match effect {
            Effect::StartWorker(kind) => self.start_worker(kind),
            Effect::Send(order) => {
                if self
                    .worker
                    .as_ref()
                    .is_some_and(|it| it.post(&order, &JsValue::UNDEFINED).is_err())
                {
                    self.send.emit(Action::Worker(Signal::Died));
                }
            }
            Effect::Attach(ticket, source) => {
                self.attach(ticket, async move { attachment::of(&source).await });
            }
            Effect::AttachText(ticket, file) => {
                self.attach(ticket, async move { attachment::of_text(&file) });
            }
            Effect::Address(change) => self.address.change(change),
            Effect::Save(name, bytes) => download::save(&name, bytes),
            Effect::SaveDrawn(name, svg) => {
                slide::save_slide(name, String::from_utf8_lossy(&svg).into(), self.send.clone());
            }
            Effect::ReadVisits => self.visits.read(),
            Effect::StoreVisit(record, files) => self.visits.store(record, files),
            Effect::BeginVisit => self.visits.begin(),
            Effect::ClearVisits => self.visits.clear(),
            Effect::RestoreVisits => self.visits.restore(),
            Effect::AwaitRest => {
                let send = self.send.clone();
                self.rest = Some(Timeout::new(REST_MS, move || send.emit(Action::Rest)));
            }
            Effect::CheckOffline => ask_for_copy(),
            Effect::StorePin(pin) => {
                if !pins::keep(&pin) {
                    self.send.emit(Action::PinRefused);
                }
            }
            Effect::DeletePin(name) => pins::forget(&name),
            Effect::StartCourse => course::start(&self.send),
            Effect::StoreRecord(key, text) => course::store(&self.send, &key, text.as_deref()),
            Effect::StoreLessonImage(path, file) => course::store_image(&self.send, path, &file),
            Effect::Update => self.installer.update(),
            Effect::ScrollToTop => scroll_to_top(),
        }
    }

    fn start_worker(&mut self, kind: WorkerKind) {
        let worker = Rc::downgrade(self.worker.insert(EngineWorker::start(kind).into()));
        let send = self.send.clone();
        spawn_local(async move {
            while let Some(next) = worker.upgrade().map(|it| it.signal()) {
                let signal = next.await;
                let has_died = matches!(signal, Signal::Died);
                send.emit(Action::Worker(signal));
                if has_died {
                    break;
                }
            }
        });
    }

    fn attach(
        &self,
        ticket: Ticket,
        file: impl Future<Output = Result<JsValue, String>> + 'static,
    ) {
        let (worker, send) =
            (self.worker.as_ref().map(Rc::downgrade).unwrap_or_default(), self.send.clone());
        spawn_local(async move {
            let posted = file.await.and_then(|file| {
                let posted =
                    worker.upgrade().map_or(Ok(()), |it| it.post(&Order::Attach(ticket), &file));
                posted.map_err(|_| "the browser would not hand it over. Save it as PNG".into())
            });
            if let Err(cause) = posted {
                send.emit(Action::Worker(Signal::Replied(Reply::Finished(
                    ticket,
                    Err(JobError::File(cause)),
                ))));
            }
        });
    }
}
