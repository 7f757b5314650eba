//! More workers of this same program, which take tasks from the engine's worker.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use js_sys::{Array, ArrayBuffer, Uint8Array};
use subpixel_color::quantize::floor_index;
use subpixel_engine::cores::{Pool, Reply};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, Event, MessageEvent, Worker};

/// Each takes about 13 MB. A third would take a set of photographs over the limit on memory.
const MOST: usize = 2;

/// One task to work on and one to follow it, so that a worker never waits for the next.
const QUEUED: usize = 2;

/// They end, and free their memory, after this long without a task.
const IDLE_MS: i32 = 10_000;

/// They start with the first task.
pub struct Workers {
    scope: DedicatedWorkerGlobalScope,
    started: Rc<RefCell<Vec<PoolWorker>>>,
    end_all: Closure<dyn Fn()>,
    idle_timer: Cell<i32>,
}

struct PoolWorker {
    worker: Worker,
    /// Where its next answers go; `None` until it has loaded, and after it has failed.
    awaited: Rc<RefCell<Option<VecDeque<Reply>>>>,
    _listener: Closure<dyn Fn(Event)>,
}

impl Workers {
    pub fn new(scope: &DedicatedWorkerGlobalScope) -> Self {
        let started = Rc::<RefCell<Vec<_>>>::default();
        let all = started.clone();
        let end_all = Closure::new(move || all.borrow_mut().clear());
        Self { scope: scope.clone(), started, end_all, idle_timer: Cell::new(0) }
    }

    fn restart_idle_timer(&self) {
        self.scope.clear_timeout_with_handle(self.idle_timer.get());
        let end_all = self.end_all.as_ref().unchecked_ref();
        let timer =
            self.scope.set_timeout_with_callback_and_timeout_and_arguments_0(end_all, IDLE_MS);
        self.idle_timer.set(timer.unwrap_or(0));
    }
}

impl Pool for Workers {
    fn size(&self) -> usize {
        floor_index(self.scope.navigator().hardware_concurrency() - 1.0).min(MOST)
    }

    fn send(&self, message: &dyn Fn() -> Option<Vec<u8>>) -> Option<Reply> {
        let mut started = self.started.borrow_mut();
        if started.is_empty() {
            // This worker's own blob, which binds them to the page's Content-Security-Policy too.
            let script = self.scope.location().href();
            started.extend((0..self.size()).filter_map(|_| PoolWorker::start(&script)));
            self.restart_idle_timer();
        }
        let loads = started.iter().filter_map(|it| Some((it.awaited.borrow().as_ref()?.len(), it)));
        let (_, least_busy) = loads.filter(|it| it.0 < QUEUED).min_by_key(|it| it.0)?;
        let (buffer, reply) = (Uint8Array::from(&message()?[..]).buffer(), Reply::default());
        least_busy.worker.post_message_with_transfer(&buffer, &Array::of1(&buffer)).ok()?;
        least_busy.awaited.borrow_mut().as_mut()?.push_back(reply.clone());
        self.restart_idle_timer();
        Some(reply)
    }
}

impl PoolWorker {
    fn start(script: &str) -> Option<Self> {
        let (worker, awaited) =
            (Worker::new(script).ok()?, Rc::<RefCell<Option<VecDeque<Reply>>>>::default());
        let own = awaited.clone();
        let listener = Closure::<dyn Fn(Event)>::new(move |event: Event| {
            let Some(data) = event.dyn_ref().map(MessageEvent::data) else {
                // Otherwise the page would take the error for the engine's own.
                event.prevent_default();
                return drop(own.take());
            };
            if data.is_null() {
                own.replace(Some(VecDeque::new()));
            } else if let Some(reply) = own.borrow_mut().as_mut().and_then(VecDeque::pop_front) {
                reply.set(Some(Uint8Array::new(&data).to_vec()));
            }
        });
        worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
        worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
        Some(Self { worker, awaited, _listener: listener })
    }
}

impl Drop for PoolWorker {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}

/// The other side: does a task from the engine's worker.
pub fn serve(scope: &DedicatedWorkerGlobalScope, task: &ArrayBuffer) -> Result<(), JsValue> {
    let answer = subpixel_engine::compare::serve(&Uint8Array::new(task).to_vec());
    let buffer = Uint8Array::from(&answer.unwrap_or_default()[..]).buffer();
    scope.post_message_with_transfer(&buffer, &Array::of1(&buffer))
}
