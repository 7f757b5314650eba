//! Values by key, in `IndexedDB`. `None` means that the browser refused.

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

    /// A transaction that only reads.
    pub fn read(&self) -> Option<Reader> {
        Some(Reader(self.begin(TransactionMode::ReadOnly)?.1))
    }

    /// Puts each value under its key, and deletes each key that has none. It is all or nothing.
    pub async fn write(&self, changes: Changes) -> Option<()> {
        self.write_after(async |_| Some(changes)).await
    }

    /// The same with changes that follow from what is stored, which no other tab can change meanwhile.
    /// `decide` may wait only for the reader, or the browser ends the transaction.
    pub async fn write_after(
        &self,
        decide: impl AsyncFnOnce(&Reader) -> Option<Changes>,
    ) -> Option<()> {
        let (transaction, store) = self.begin(TransactionMode::ReadWrite)?;
        let reader = Reader(store);
        let (changes, store) = (decide(&reader).await?, reader.0);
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

pub type Changes = Vec<(String, Option<JsValue>)>;

pub struct Reader(ObjectStore);

impl Reader {
    /// Those whose keys begin so.
    pub async fn all(&self, prefix: &str) -> Option<Vec<(String, JsValue)>> {
        let values = self.0.get_all(Some(beginning(prefix)?.into()), None).ok()?.await.ok()?;
        Some(self.keys(prefix).await?.into_iter().zip(values).collect())
    }

    /// The same without their values.
    pub async fn keys(&self, prefix: &str) -> Option<Vec<String>> {
        let keys = self.0.get_all_keys(Some(beginning(prefix)?.into()), None).ok()?.await.ok()?;
        Some(keys.iter().map(|key| key.as_string().unwrap_or_default()).collect())
    }

    /// The record of every item.
    pub async fn records(&self) -> Option<Vec<String>> {
        Some(self.all(ITEM).await?.iter().filter_map(|it| it.1.as_string()).collect())
    }

    pub async fn get(&self, key: &str) -> Option<JsValue> {
        self.0.get(JsValue::from(key)).ok()?.await.ok()?
    }
}

fn beginning(prefix: &str) -> Option<KeyRange> {
    KeyRange::bound(&prefix.into(), &format!("{prefix}\u{FFFF}").into(), None, None).ok()
}
