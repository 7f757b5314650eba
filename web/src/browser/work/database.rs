//! Values by key, in `IndexedDB`. `None` means that the browser refused.

use std::collections::BTreeSet;

use idb::{KeyRange, ObjectStore, Transaction, TransactionMode};
use wasm_bindgen::JsValue;

/// The database of the user's work, and how its keys begin.
pub const WORK: &str = "subpixel-lab-work";
pub const ITEM: &str = "item:";
pub const FILE: &str = "file:";

const VERSION: u32 = 1;
const STORE: &str = "work";

/// It closes when dropped, so that another tab can upgrade it.
pub struct Database(idb::Database);

impl Drop for Database {
    fn drop(&mut self) {
        self.0.close();
    }
}

impl Database {
    pub async fn open(name: &str) -> Option<Self> {
        let store = idb::builder::ObjectStoreBuilder::new(STORE);
        idb::Database::builder(name)
            .version(VERSION)
            .add_object_store(store)
            .build()
            .await
            .ok()
            .map(Self)
    }

    fn begin(&self, mode: TransactionMode) -> Option<(Transaction, ObjectStore)> {
        let transaction = self.0.transaction(&[STORE], mode).ok()?;
        let store = transaction.object_store(STORE).ok()?;
        Some((transaction, store))
    }

    /// Those whose keys begin so.
    pub async fn all(&self, prefix: &str) -> Option<Vec<(String, JsValue)>> {
        let (_, store) = self.begin(TransactionMode::ReadOnly)?;
        let keys = store.get_all_keys(Some(beginning(prefix)?.into()), None).ok()?.await.ok()?;
        let values = store.get_all(Some(beginning(prefix)?.into()), None).ok()?.await.ok()?;
        Some(keys.iter().map(|key| key.as_string().unwrap_or_default()).zip(values).collect())
    }

    /// The same without their values.
    pub async fn keys(&self, prefix: &str) -> Option<BTreeSet<String>> {
        let (_, store) = self.begin(TransactionMode::ReadOnly)?;
        let keys = store.get_all_keys(Some(beginning(prefix)?.into()), None).ok()?.await.ok()?;
        Some(keys.iter().filter_map(JsValue::as_string).collect())
    }

    pub async fn get(&self, key: &str) -> Option<JsValue> {
        self.begin(TransactionMode::ReadOnly)?.1.get(JsValue::from(key)).ok()?.await.ok()?
    }

    /// Puts each value under its key, and deletes each key that has none. It is all or nothing.
    pub async fn write(&self, changes: Vec<(String, Option<JsValue>)>) -> Option<()> {
        let (transaction, store) = self.begin(TransactionMode::ReadWrite)?;
        for (key, value) in changes {
            let asked = match value {
                Some(value) => store.put(&value, Some(&key.into())).map(drop),
                None => store.delete(JsValue::from(key)).map(drop),
            };
            if asked.is_err() {
                // It would otherwise commit what came before.
                transaction.abort().ok()?.await.ok();
                return None;
            }
        }
        transaction.await.ok()?.is_committed().then_some(())
    }
}

fn beginning(prefix: &str) -> Option<KeyRange> {
    KeyRange::bound(&prefix.into(), &format!("{prefix}\u{FFFF}").into(), None, None).ok()
}
