//! The wire to a Web Worker with the engine in it.

use super::error::BrowserError;
use std::cell::Cell;

use gloo::file::{Blob, ObjectUrl};
use js_sys::{Array, Promise, Uint8Array};
use subpixel_app::Signal;
use subpixel_jobs::{Job, Order, Reply, Request, WorkerKind};
use subpixel_scenario::Scenario;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{MessageEvent, Url, Worker};

type Wire = (fn(&Order) -> Option<Vec<u8>>, fn(&[u8]) -> Option<Reply>);

thread_local! {
    /// At first it knows only the basic worker's messages, which is far less code.
    static WIRE: Cell<Wire> = const { Cell::new((Order::encode::<false>, Reply::decode::<false>)) };
}

pub(super) fn use_full_wire() {
    WIRE.set((Order::encode::<true>, Reply::decode::<true>));
}

/// A worker that starts from a blob is bound by the page's Content-Security-Policy; one that starts
/// from a file is not.
fn starter(kind: WorkerKind) -> ObjectUrl {
    let page = gloo::utils::window().location().href().unwrap_or_default();
    // The build names these files after their content, so they are of the page's own version.
    let tag = match kind {
        WorkerKind::Basic => "meta[name=basic-worker]",
        WorkerKind::Full => "meta[name=full-worker]",
    };
    let names = gloo::utils::document().query_selector(tag).ok().flatten();
    let [script, module] = ["data-script", "data-module"].map(|attribute| {
        let file = names.as_ref().and_then(|it| it.get_attribute(attribute)).unwrap_or_default();
        Url::new_with_base(&file, &page).map(|url| url.href()).unwrap_or_default()
    });
    let code = format!(
        "importScripts({script:?}); wasm_bindgen({{ module_or_path: {module:?} }}).catch(reportError);"
    );
    Blob::new_with_options(&*code, Some("text/javascript")).into()
}

/// The page has one, and a playing video has another. It ends when it is dropped.
pub struct EngineWorker {
    /// `None` if the browser refused to start one.
    worker: Option<Worker>,
    _script: ObjectUrl,
}

impl Drop for EngineWorker {
    fn drop(&mut self) {
        self.worker.iter().for_each(Worker::terminate);
    }
}

impl EngineWorker {
    pub fn start(kind: WorkerKind) -> Self {
        let script = starter(kind);
        Self { worker: Worker::new(&script).ok(), _script: script }
    }

    pub fn post(&self, order: &Order, attachment: &JsValue) -> Result<(), JsValue> {
        let bytes = WIRE.get().0(order).ok_or("an order for the full worker")?;
        let message = Array::of2(&Uint8Array::from(&bytes[..]), attachment);
        self.worker.as_ref().ok_or("there is no worker")?.post_message(&message)
    }

    /// Has a full worker that waits run its code once, so that the browser optimises it.
    pub fn warm_up(&self) {
        self.worker.as_ref().map(|it| it.post_message(&JsValue::NULL));
    }

    /// What it does next. Call this again before the next task, or a signal is missed.
    pub fn signal(&self) -> impl Future<Output = Signal> + use<> {
        let next = Promise::new(&mut |resolve, reject| match &self.worker {
            Some(worker) => {
                worker.set_onmessage(Some(&resolve));
                worker.set_onerror(Some(&reject));
            }
            None => drop(reject.call0(&JsValue::NULL)),
        });
        async {
            JsFuture::from(next).await.map_or(Signal::Died, |event| read(event.unchecked_ref()))
        }
    }

    /// Has it do one job that takes an attachment, and nothing else.
    pub async fn ask<J: Job<Output: Clone>>(
        &self,
        job: J,
        scenario: Scenario,
        attachment: &JsValue,
    ) -> Result<J::Output, BrowserError> {
        let only = Order::only(0, Request { scenario, ..Request::of(job) });
        self.post(&only, &JsValue::UNDEFINED)
            .and(self.post(&Order::Attach(0), attachment))
            .map_err(|_| BrowserError::EngineStopped)?;
        loop {
            match self.signal().await {
                Signal::Replied(Reply::Finished(_, result)) => {
                    return J::output(&result?).cloned().ok_or(BrowserError::EngineStopped);
                }
                Signal::Replied(_) => {}
                _ => return Err(BrowserError::EngineStopped),
            }
        }
    }
}

fn read(event: &MessageEvent) -> Signal {
    let data = event.data();
    if data.is_null() {
        return Signal::Started;
    }
    WIRE.get().1(&Uint8Array::new(&data).to_vec()).map_or(Signal::Died, Signal::Replied)
}
