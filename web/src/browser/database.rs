//! Texts and files by key, in `IndexedDB`. `None` means that the browser refused.

use std::collections::{BTreeMap, BTreeSet};

use idb::{Database, TransactionMode};
use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FilePropertyBag, Response};

/// The two databases. Clearing the visits leaves the lessons alone.
pub const VISITS: &str = "subpixel-lab";
pub const LESSON_IMAGES: &str = "subpixel-lab-lessons";

const VERSION: u32 = 1;
const STORE: &str = "work";

/// It closes when dropped, so that another tab can upgrade it.
struct Connection(Database);

impl Drop for Connection {
    fn drop(&mut self) {
        self.0.close();
    }
}

async fn connect(name: &str) -> Option<Connection> {
    let store = idb::builder::ObjectStoreBuilder::new(STORE);
    Database::builder(name)
        .version(VERSION)
        .add_object_store(store)
        .build()
        .await
        .ok()
        .map(Connection)
}

pub async fn read(name: &str) -> Option<BTreeMap<String, JsValue>> {
    let connection = connect(name).await?;
    let transaction = connection.0.transaction(&[STORE], TransactionMode::ReadOnly).ok()?;
    let store = transaction.object_store(STORE).ok()?;
    let keys = store.get_all_keys(None, None).ok()?.await.ok()?;
    let values = store.get_all(None, None).ok()?.await.ok()?;
    Some(keys.iter().map(|key| key.as_string().unwrap_or_default()).zip(values).collect())
}

pub async fn file(name: &str, key: &str) -> Option<File> {
    let connection = connect(name).await?;
    let transaction = connection.0.transaction(&[STORE], TransactionMode::ReadOnly).ok()?;
    transaction.object_store(STORE).ok()?.get(JsValue::from(key)).ok()?.await.ok()??.dyn_into().ok()
}

pub enum Change {
    PutText(String, String),
    PutFile(String, File),
    Delete(String),
    Clear,
}

/// All or nothing. Gives the keys as they are afterwards.
pub async fn write(name: &str, mut changes: Vec<Change>) -> Option<BTreeSet<String>> {
    for change in &mut changes {
        if let Change::PutFile(_, file) = change {
            *file = copied(file).await.ok()?;
        }
    }
    let connection = connect(name).await?;
    let transaction = connection.0.transaction(&[STORE], TransactionMode::ReadWrite).ok()?;
    let store = transaction.object_store(STORE).ok()?;
    for change in changes {
        match change {
            Change::PutText(key, text) => store.put(&text.into(), Some(&key.into())).map(drop),
            Change::PutFile(key, file) => store.put(&file, Some(&key.into())).map(drop),
            Change::Delete(key) => store.delete(JsValue::from(key)).map(drop),
            Change::Clear => store.clear().map(drop),
        }
        .ok()?;
    }
    let keys = store.get_all_keys(None, None).ok()?.await.ok()?;
    let keys = keys.iter().filter_map(JsValue::as_string);
    transaction.await.ok()?.is_committed().then(|| keys.collect())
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
