//! The user's files, wherever they are by now.

use std::rc::Rc;

use js_sys::Array;
use subpixel_app::OwnFile;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

use super::database::{Database, FILE, WORK};
use crate::browser::handle::held_file;

/// `None` if the browser no longer keeps it.
pub async fn read_file(own: &OwnFile) -> Option<File> {
    if let Some(file) = held_file(own) {
        return Some(file);
    }
    hold(own, &Database::open(WORK).await?.read()?.get(&format!("{FILE}{}", own.id)).await?)
}

/// Its content, as an `ArrayBuffer`. The page holds a copy from then on, since the original may be moved or deleted.
pub(super) async fn read_bytes(own: &OwnFile) -> Option<JsValue> {
    let bytes = JsFuture::from(read_file(own).await?.array_buffer()).await.ok()?;
    hold(own, &bytes).map(|_| bytes)
}

fn hold(own: &OwnFile, bytes: &JsValue) -> Option<File> {
    let file = File::new_with_buffer_source_sequence(&Array::of1(bytes), &own.name).ok()?;
    own.handle.replace(Rc::new(file.clone()));
    Some(file)
}
