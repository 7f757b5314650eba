//! The adapters that are not in the first download, and the loading of all code that is not.

use super::error::BrowserError;
use std::cell::OnceCell;
use std::pin::Pin;
use std::rc::Rc;

use subpixel_app::{Action, OwnFile, WorkEffect, deferred};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::{SplitLoaderError, wasm_split};
use yew::Callback;

use super::work::Storage;
use super::worker::use_full_wire;
use super::{attachment, recording, slide};

pub type Attached = Pin<Box<dyn Future<Output = Result<JsValue, BrowserError>>>>;

/// The first download reaches them only through this.
pub trait DeferredAdapters {
    fn attach_image(&self, file: Rc<OwnFile>) -> Attached;
    fn attach_text(&self, file: Rc<OwnFile>) -> Attached;
    fn save_drawn(&self, name: String, svg: &[u8]);
    fn split_recording(&self, file: Rc<OwnFile>);
    fn carry_out(&self, effect: WorkEffect);
}

/// They are here before the state has its deferred code, which alone asks for them.
pub type Slot = Rc<OnceCell<Box<dyn DeferredAdapters>>>;

struct Loaded {
    send: Callback<Action>,
    storage: Rc<Storage>,
}

impl DeferredAdapters for Loaded {
    fn attach_image(&self, file: Rc<OwnFile>) -> Attached {
        Box::pin(async move { attachment::of_image(&file).await })
    }

    fn attach_text(&self, file: Rc<OwnFile>) -> Attached {
        Box::pin(async move { attachment::of_text(&file).await })
    }

    fn save_drawn(&self, name: String, svg: &[u8]) {
        slide::save_slide(name, String::from_utf8_lossy(svg).into(), self.send.clone());
    }

    fn split_recording(&self, file: Rc<OwnFile>) {
        recording::split(file, self.send.clone());
    }

    fn carry_out(&self, effect: WorkEffect) {
        self.storage.clone().carry_out(effect);
    }
}

type Begin = fn(Callback<Action>, Slot, bool);

#[expect(clippy::unnecessary_wraps, reason = "the loader reports its failure in that result")]
pub fn load(send: Callback<Action>, slot: Slot, is_embedded: bool) {
    #[wasm_split(deferred, fallible)]
    fn loaded() -> Result<Begin, SplitLoaderError> {
        Ok(|send, slot, is_embedded| spawn_local(begin(send, slot, is_embedded)))
    }
    spawn_local(async move {
        match loaded().await {
            Ok(begin) => begin(send, slot, is_embedded),
            Err(_) => send.emit(Action::CodeFailed),
        }
    });
}

async fn begin(send: Callback<Action>, slot: Slot, is_embedded: bool) {
    let (storage, stored) = Storage::open(send.clone(), is_embedded).await;
    slot.get_or_init(|| Box::new(Loaded { send: send.clone(), storage }));
    use_full_wire();
    send.emit(deferred::start(stored));
}
