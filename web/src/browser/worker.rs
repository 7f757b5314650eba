//! The wire to a Web Worker with the engine in it.

use gloo::file::{Blob, ObjectUrl};
use js_sys::{Array, Promise, Uint8Array};
use subpixel_jobs::{self, Answer, Lane, Order, Reply, Request, Task};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{MessageEvent, Url, Worker};

use crate::state::Signal;

/// A worker that starts from a blob is bound by the page's Content-Security-Policy; one that starts
/// from a file is not.
pub(super) fn starter() -> ObjectUrl {
    let page = gloo::utils::window().location().href().unwrap_or_default();
    // The build names these files after their content, so they are of the page's own version.
    let names = gloo::utils::document().query_selector("meta[name=worker]").ok().flatten();
    let [script, module] = ["data-script", "data-module"].map(|attribute| {
        let file = names.as_ref().and_then(|it| it.get_attribute(attribute)).unwrap_or_default();
        Url::new_with_base(&file, &page).map(|url| url.href()).unwrap_or_default()
    });
    let code = format!(
        "importScripts({script:?}); wasm_bindgen({{ module_or_path: {module:?} }}).catch(reportError);"
    );
    Blob::new_with_options(&*code, Some("text/javascript")).into()
}

pub(super) fn post(worker: &Worker, order: &Order, file: &JsValue) {
    let message = Array::of2(&Uint8Array::from(&subpixel_jobs::encode(order)[..]), file);
    worker.post_message(&message).expect("bytes and files can be posted");
}

pub(super) fn read(event: &MessageEvent) -> Signal {
    let data = event.data();
    if data.as_f64().is_some() {
        return Signal::Started { same_build: data == subpixel_jobs::BUILD };
    }
    let reply = subpixel_jobs::decode(&Uint8Array::new(&data).to_vec());
    reply.map_or(Signal::Started { same_build: false }, Signal::Replied)
}

/// An engine of one's own, which is asked one thing at a time.
pub struct Private {
    worker: Worker,
    _script: ObjectUrl,
}

impl Drop for Private {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl Private {
    pub async fn start() -> Result<Self, String> {
        let (script, failure) =
            (starter(), "the engine did not load. Check the connection and reload");
        let own = Self { worker: Worker::new(&script).map_err(|_| failure)?, _script: script };
        matches!(own.signal().await, Signal::Started { same_build: true })
            .then_some(own)
            .ok_or(failure.into())
    }

    pub async fn ask(
        &self,
        scenario: &str,
        task: Task,
        attachment: &JsValue,
    ) -> Result<Answer, String> {
        post(
            &self.worker,
            &Order::Start(Lane::Open, 0, Request { image: 0, scenario: scenario.into(), task }),
            attachment,
        );
        loop {
            match self.signal().await {
                Signal::Replied(Reply::Finished(_, _, result)) => return result,
                Signal::Replied(_) => {}
                _ => return Err("the engine stopped, perhaps for lack of memory".into()),
            }
        }
    }

    async fn signal(&self) -> Signal {
        let next = Promise::new(&mut |resolve, reject| {
            self.worker.set_onmessage(Some(&resolve));
            self.worker.set_onerror(Some(&reject));
        });
        JsFuture::from(next).await.map_or(Signal::Died, |event| read(event.unchecked_ref()))
    }
}
