//! Plain data as bytes.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

/// A job or its output, after the number of its type.
#[derive(Serialize, Deserialize)]
pub(crate) struct Tagged(pub u8, pub ByteBuf);

/// As postcard writes it.
pub fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).expect("plain data")
}

/// `None` if they are of another type.
pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    postcard::from_bytes(bytes).ok()
}
