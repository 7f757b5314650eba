//! Work that any core can do.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::progress::Progress;

/// It holds all that it needs, so its output is the same wherever it runs.
pub trait Task: Serialize + DeserializeOwned + Sync {
    /// The first byte of its message, which tells it from other kinds.
    const TAG: u8;

    type Output: Serialize + DeserializeOwned + Send;

    /// Whether it is long enough to pay for a message, and small enough for a second copy.
    fn is_worth_sending(&self) -> bool;

    async fn run(&self, progress: &Progress) -> Self::Output;
}
