//! The engine behind a Web Worker.
//!
//! It first posts `null`. It then takes `[order, attachment]` arrays and posts replies, each
//! as one transferred buffer. A bare buffer is a task from the engine's worker, which has started
//! this one to share its work. `null` tells a spare full worker to warm up.

mod attachment;
mod workers;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use js_sys::{Array, ArrayBuffer, Date, Uint8Array};
use subpixel_engine::session::{Session, warm_up};
use subpixel_jobs::{Order, Reply};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent};

use workers::Workers;

/// How long it works before it looks for newer orders.
const SLICE_MS: f64 = 4.0;

/// How often it reports progress.
const REPORT_MS: f64 = 100.0;

struct Worker {
    scope: DedicatedWorkerGlobalScope,
    session: RefCell<Session>,
    do_task: DoTask,
    start_warm_up: fn() -> Option<Steps>,
    /// It ends with the first order.
    warm_up: RefCell<Option<Steps>>,
    decode: fn(&[u8]) -> Option<Order>,
    encode: fn(Reply) -> Option<Vec<u8>>,
    /// A message to itself yields to the page's messages without a timer's 4 ms delay.
    alarm: MessageChannel,
    alarm_set: Cell<bool>,
    reported_at: Cell<f64>,
}

type Steps = Box<dyn Iterator<Item = Reply>>;

/// Does the task in a buffer, for the worker that started this one.
type DoTask = fn(&DedicatedWorkerGlobalScope, &ArrayBuffer) -> Result<(), JsValue>;

/// Becomes the basic worker.
///
/// # Errors
/// If the browser refuses a channel or a message.
pub fn serve_basic() -> Result<(), JsValue> {
    serve::<false>(Session::basic(), |_, _| Err("the basic worker takes no tasks".into()))
}

/// Becomes the full worker.
///
/// # Errors
/// If the browser refuses a channel or a message.
pub fn serve_full() -> Result<(), JsValue> {
    let pool = Workers::new(&js_sys::global().unchecked_into());
    serve::<true>(Session::with_pool(Rc::new(pool)), workers::serve)
}

fn serve<const FULL: bool>(session: Session, do_task: DoTask) -> Result<(), JsValue> {
    let worker = Rc::new(Worker {
        scope: js_sys::global().unchecked_into(),
        session: RefCell::new(session),
        do_task,
        start_warm_up: if FULL { || Some(Box::new(warm_up())) } else { || None },
        warm_up: RefCell::default(),
        decode: Order::decode::<FULL>,
        encode: Reply::encode::<FULL>,
        alarm: MessageChannel::new()?,
        alarm_set: Cell::new(false),
        reported_at: Cell::new(0.0),
    });
    let handler = |handle: fn(&Worker, &MessageEvent) -> Result<(), JsValue>| {
        let worker = worker.clone();
        let closure = move |event: MessageEvent| handle(&worker, &event);
        Closure::<dyn Fn(MessageEvent) -> Result<(), JsValue>>::new(closure).into_js_value()
    };
    worker.scope.set_onmessage(Some(handler(Worker::take_order).unchecked_ref()));
    worker.alarm.port1().set_onmessage(Some(handler(|worker, _| worker.work()).unchecked_ref()));
    worker.scope.post_message(&JsValue::NULL)
}

impl Worker {
    fn take_order(&self, event: &MessageEvent) -> Result<(), JsValue> {
        if let Some(task) = event.data().dyn_ref() {
            return (self.do_task)(&self.scope, task);
        }
        if event.data().is_null() {
            self.warm_up.replace((self.start_warm_up)());
            return self.wake();
        }
        self.warm_up.take();
        let message: Array = event.data().unchecked_into();
        let order = (self.decode)(&Uint8Array::new(&message.get(0)).to_vec());
        let file = || attachment::read(&message.get(1));
        self.session.borrow_mut().order(order.ok_or("an order for the other worker")?, file);
        self.wake()
    }

    fn wake(&self) -> Result<(), JsValue> {
        if self.alarm_set.replace(true) {
            return Ok(());
        }
        self.alarm.port2().post_message(&JsValue::NULL)
    }

    fn work(&self) -> Result<(), JsValue> {
        self.alarm_set.set(false);
        if self.warm_up.borrow_mut().as_mut().and_then(Iterator::next).is_some() {
            return self.wake();
        }
        let started = Date::now();
        let mut session = self.session.borrow_mut();
        while let Some(reply) = session.step() {
            let now = Date::now();
            let finished = matches!(reply, Reply::Finished(..));
            if finished || now - self.reported_at.get() > REPORT_MS {
                self.reported_at.set(now);
                for reply in [Some(reply), session.interim()].into_iter().flatten() {
                    let bytes = (self.encode)(reply).ok_or("a reply of the other worker")?;
                    let buffer = Uint8Array::from(&bytes[..]).buffer();
                    self.scope.post_message_with_transfer(&buffer, &Array::of1(&buffer))?;
                }
            }
            if now - started > SLICE_MS {
                return self.wake();
            }
        }
        Ok(())
    }
}
