//! Starts the worker, sends it the requests that lack answers, and restarts it if it dies.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::file::ObjectUrl;
use subpixel_jobs::{Lane, Order, Reply, Request, Ticket};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::Worker;
use yew::Callback;

use super::attachment;
use super::worker::{post, read, starter};
use crate::state::{Action, Signal, Source, State};

pub struct Bridge {
    /// `None` if the browser refused to start one.
    worker: Option<Worker>,
    _script: ObjectUrl,
    started: bool,
    running: BTreeMap<Lane, (Ticket, Request)>,
    last_ticket: Ticket,
    /// The newest ticket to open an image, for its attachment to check when it is ready.
    opening: Rc<Cell<Ticket>>,
    send: Callback<Action>,
    _listeners: Vec<EventListener>,
}

impl Drop for Bridge {
    fn drop(&mut self) {
        self.worker.iter().for_each(Worker::terminate);
        self.opening.set(0);
    }
}

impl Bridge {
    pub fn start(send: &Callback<Action>) -> Self {
        let signal = send.reform(Action::Worker);
        let script = starter();
        let worker = Worker::new(&script).map_err(|_| signal.emit(Signal::Died)).ok();
        let listen = |worker: &Worker| {
            let (on_message, on_error) = (signal.clone(), signal.clone());
            vec![
                EventListener::new(worker, "message", move |event| {
                    on_message.emit(read(event.unchecked_ref()));
                }),
                EventListener::new(worker, "error", move |_| on_error.emit(Signal::Died)),
            ]
        };
        Self {
            _listeners: worker.as_ref().map(listen).unwrap_or_default(),
            worker,
            _script: script,
            started: false,
            running: BTreeMap::new(),
            last_ticket: 0,
            opening: Rc::default(),
            send: send.clone(),
        }
    }

    /// Turns the worker's signals into actions, and drops those that are stale.
    pub fn screen(
        &mut self,
        action: Action,
        state: &State,
        send: &Callback<Action>,
    ) -> Option<Action> {
        let signal = match action {
            Action::Worker(signal) => signal,
            Action::Cancel if state.images.opening().is_some() => {
                *self = Self::start(send);
                return Some(action);
            }
            _ => return Some(action),
        };
        match signal {
            Signal::Started { same_build: true } => {
                self.started = true;
                self.ask(state);
                None
            }
            Signal::Started { same_build: false } => Some(Action::Lost(
                "the browser kept part of an older version. Reload with Shift held",
                false,
            )),
            Signal::Died if self.started => {
                *self = Self::start(send);
                Some(Action::Lost(
                    "the engine stopped, perhaps for lack of memory, and was restarted",
                    true,
                ))
            }
            Signal::Died => Some(Action::Lost(
                "the engine did not load. Check the connection and reload",
                false,
            )),
            Signal::Replied(Reply::Progress(lane, doing, share)) => {
                (lane != Lane::Sharpen).then_some(Action::Progress(doing, share))
            }
            Signal::Replied(Reply::Interim(lane, ticket, answer)) => {
                let running = self.running.get(&lane).filter(|running| running.0 == ticket)?;
                Some(Action::Interim(running.1.clone(), answer))
            }
            Signal::Replied(Reply::Finished(lane, ticket, result)) => {
                self.running.get(&lane).filter(|running| running.0 == ticket)?;
                Some(Action::Answered(lane, self.running.remove(&lane)?.1, result))
            }
        }
    }

    pub fn ask(&mut self, state: &State) {
        let Some(worker) = self.worker.clone().filter(|_| self.started) else { return };
        let unanswered: BTreeMap<Lane, &Request> = state.unanswered().collect();
        for (lane, _) in self.running.extract_if(.., |lane, _| !unanswered.contains_key(lane)) {
            if lane == Lane::Open {
                self.opening.set(0);
            }
            post(&worker, &Order::Stop(lane), &JsValue::UNDEFINED);
        }
        for (lane, request) in unanswered {
            if self.running.get(&lane).is_some_and(|running| may_finish(lane, &running.1, request))
            {
                continue;
            }
            self.last_ticket += 1;
            self.running.insert(lane, (self.last_ticket, request.clone()));
            let order = Order::Start(lane, self.last_ticket, request.clone());
            match state.images.opening() {
                Some(opening) => {
                    self.post_with_attachment(worker.clone(), order, opening.source.clone());
                }
                None => post(&worker, &order, &JsValue::UNDEFINED),
            }
        }
    }

    fn post_with_attachment(&self, worker: Worker, order: Order, source: Source) {
        let (ticket, opening, send) = (self.last_ticket, self.opening.clone(), self.send.clone());
        opening.set(ticket);
        spawn_local(async move {
            match attachment::of(&source).await {
                _ if opening.get() != ticket => {}
                Ok(attachment) => post(&worker, &order, &attachment),
                Err(cause) => {
                    let reply = Reply::Finished(Lane::Open, ticket, Err(cause));
                    send.emit(Action::Worker(Signal::Replied(reply)));
                }
            }
        });
    }
}

/// A picture that has only moved may finish, or a steady drag would never see a new one.
fn may_finish(lane: Lane, running: &Request, wanted: &Request) -> bool {
    let moves = matches!(lane, Lane::Picture | Lane::Cloud | Lane::Backdrop);
    running == wanted
        || moves && (running.image, &running.scenario) == (wanted.image, &wanted.scenario)
}
