//! Texts and files by key, in `IndexedDB`. `None` means that the browser refused.

use std::collections::BTreeMap;

use idb::{Database, TransactionMode};
use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FilePropertyBag, Response};

const NAME: &str = "subpixel-lab";
const VERSION: u32 = 1;
const STORE: &str = "work";

/// It closes when dropped, so that another tab can upgrade it.
struct Connection(Database);

impl Drop for Connection {
    fn drop(&mut self) {
        self.0.close();
    }
}

async fn connect() -> Option<Connection> {
    let store = idb::builder::ObjectStoreBuilder::new(STORE);
    Database::builder(NAME)
        .version(VERSION)
        .add_object_store(store)
        .build()
        .await
        .ok()
        .map(Connection)
}

pub async fn read() -> Option<BTreeMap<String, JsValue>> {
    let connection = connect().await?;
    let transaction = connection.0.transaction(&[STORE], TransactionMode::ReadOnly).ok()?;
    let store = transaction.object_store(STORE).ok()?;
    let keys = store.get_all_keys(None, None).ok()?.await.ok()?;
    let values = store.get_all(None, None).ok()?.await.ok()?;
    Some(keys.iter().map(|key| key.as_string().unwrap_or_default()).zip(values).collect())
}

/// Gives all keys as they are afterwards.
pub async fn write(clear: bool, mut puts: Vec<(String, JsValue)>) -> Option<Vec<String>> {
    for (_, value) in &mut puts {
        if let Some(file) = value.dyn_ref() {
            *value = copied(file).await.ok()?.into();
        }
    }
    let connection = connect().await?;
    let transaction = connection.0.transaction(&[STORE], TransactionMode::ReadWrite).ok()?;
    let store = transaction.object_store(STORE).ok()?;
    if clear {
        store.clear().ok()?;
    }
    for (key, value) in puts {
        store.put(&value, Some(&key.into())).ok()?;
    }
    let keys = store.get_all_keys(None, None).ok()?.await.ok()?;
    transaction
        .await
        .ok()?
        .is_committed()
        .then(|| keys.iter().filter_map(JsValue::as_string).collect())
}

/// Of a file on disk a browser may store only the path, and lose it when the file is moved.
async fn copied(file: &File) -> Result<File, JsValue> {
    let bytes =
        JsFuture::from(Response::new_with_opt_readable_stream(Some(&file.stream()))?.blob()?)
            .await?;
    let details = FilePropertyBag::new();
    details.set_last_modified(file.last_modified());
    File::new_with_blob_sequence_and_options(&Array::of1(&bytes), &file.name(), &details)
}
