//! Keeps the screen from dimming or locking.

use js_sys::{Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

/// The screen stays awake until this is dropped, in browsers that allow it.
pub struct Awake(Option<Promise>);

/// web-sys has the Screen Wake Lock API only as an unstable one.
fn call(on: &JsValue, method: &str, argument: &JsValue) -> Option<Promise> {
    let method: Function = Reflect::get(on, &method.into()).ok()?.dyn_into().ok()?;
    method.call1(on, argument).ok()?.dyn_into().ok()
}

pub fn keep_awake() -> Awake {
    let api = Reflect::get(&gloo::utils::window().navigator(), &"wakeLock".into()).ok();
    let request = api.and_then(|it| call(&it, "request", &"screen".into()));
    // A refusal, as on a low battery, would otherwise be an uncaught error.
    if let Some(request) = request.clone() {
        spawn_local(async move { drop(JsFuture::from(request).await) });
    }
    Awake(request)
}

impl Drop for Awake {
    fn drop(&mut self) {
        let Some(request) = self.0.take() else { return };
        spawn_local(async move {
            if let Ok(lock) = JsFuture::from(request).await {
                call(&lock, "release", &JsValue::UNDEFINED);
            }
        });
    }
}
