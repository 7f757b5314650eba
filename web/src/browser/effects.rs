//! Carries out the state's effects.

use super::error::BrowserError;
use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use subpixel_app::{Action, Effect, Signal, Source};
use subpixel_jobs::{JobError, Order, Reply, Ticket, WorkerKind};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::Callback;

use super::address::Address;
use super::deferred::{self, Attached, DeferredAdapters};
use super::offline::{Installer, ask_for_copy};
use super::window::scroll_to_top;
use super::worker::EngineWorker;
use super::{attachment, download};

/// A drag or a zoom has paused after this long.
const PAUSE_MS: u32 = 400;

/// The spare worker starts this long after the rest of the page's code has come, which has the processor first.
const SPARE_MS: u32 = 500;

/// A full worker that waits, and whether it has loaded.
type Spare = Rc<RefCell<Option<(EngineWorker, bool)>>>;

pub struct Adapters {
    send: Callback<Action>,
    worker: Option<Rc<EngineWorker>>,
    spare: Spare,
    spare_timer: Option<Timeout>,
    address: Address,
    deferred: deferred::Slot,
    drag_timer: Option<Timeout>,
    pub installer: Installer,
}

impl Adapters {
    pub fn new(send: &Callback<Action>) -> Self {
        let (worker, spare, spare_timer, deferred, drag_timer, installer) = Default::default();
        Self {
            send: send.clone(),
            worker,
            spare,
            spare_timer,
            address: Address::watch(send),
            deferred,
            drag_timer,
            installer,
        }
    }

    pub fn carry_out(&mut self, effect: Effect) {
        match effect {
            Effect::StartWorker(kind) => self.start_worker(kind),
            Effect::PrepareWorker => {
                let spare = self.spare.clone();
                self.spare_timer =
                    Some(Timeout::new(SPARE_MS, move || spawn_local(prepare(spare))));
            }
            Effect::Send(order) => {
                if self
                    .worker
                    .as_ref()
                    .is_some_and(|it| it.post(&order, &JsValue::UNDEFINED).is_err())
                {
                    self.send.emit(Action::Worker(Signal::Died));
                }
            }
            Effect::Attach(ticket, Source::Sample(sample)) => {
                self.attach(ticket, Box::pin(attachment::of_sample(sample)));
            }
            Effect::Attach(ticket, Source::Own(file)) => {
                self.attach(ticket, self.deferred().attach_image(file));
            }
            Effect::AttachText(ticket, file) => {
                self.attach(ticket, self.deferred().attach_text(file));
            }
            Effect::Address(change) => self.address.change(change),
            Effect::Save(name, bytes) => download::save(&name, bytes),
            Effect::SaveDrawn(name, svg) => self.deferred().save_drawn(name, &svg),
            Effect::SplitRecording(file) => self.deferred().split_recording(file),
            Effect::LoadCode { is_embedded } => {
                deferred::load(self.send.clone(), self.deferred.clone(), is_embedded);
            }
            Effect::Work(effect) => self.deferred().carry_out(effect),
            Effect::AwaitEndOfDrag => {
                let send = self.send.clone();
                self.drag_timer = Some(Timeout::new(PAUSE_MS, move || send.emit(Action::EndDrag)));
            }
            Effect::CheckOffline => ask_for_copy(),
            Effect::Update => self.installer.update(),
            Effect::ScrollToTop => scroll_to_top(),
        }
    }

    fn deferred(&self) -> &dyn DeferredAdapters {
        &**self.deferred.get().expect("only the deferred code asks for them")
    }

    fn start_worker(&mut self, kind: WorkerKind) {
        self.spare_timer = None;
        let spare = self.spare.take().filter(|_| kind == WorkerKind::Full);
        let (worker, has_loaded) = spare.unwrap_or_else(|| (EngineWorker::start(kind), false));
        let (worker, send) = (Rc::downgrade(self.worker.insert(worker.into())), self.send.clone());
        if has_loaded {
            send.emit(Action::Worker(Signal::Started));
        }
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

    fn attach(&self, ticket: Ticket, file: Attached) {
        let (worker, send) =
            (self.worker.as_ref().map(Rc::downgrade).unwrap_or_default(), self.send.clone());
        spawn_local(async move {
            let posted = file.await.and_then(|file| {
                let posted =
                    worker.upgrade().map_or(Ok(()), |it| it.post(&Order::Attach(ticket), &file));
                posted.map_err(|_| BrowserError::NotHandedOver)
            });
            if let Err(cause) = posted {
                send.emit(Action::Worker(Signal::Replied(Reply::Finished(
                    ticket,
                    Err(JobError::of_file(cause)),
                ))));
            }
        });
    }
}

/// One that fails is dropped without a word, and tried again when it is needed.
async fn prepare(spare: Spare) {
    let first =
        spare.borrow_mut().insert((EngineWorker::start(WorkerKind::Full), false)).0.signal();
    let has_loaded = matches!(first.await, Signal::Started);
    let worker = spare.take().filter(|_| has_loaded).inspect(|it| it.0.warm_up());
    spare.replace(worker.map(|it| (it.0, true)));
}
