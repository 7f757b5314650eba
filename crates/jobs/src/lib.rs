//! The messages between the page and the engine. Both sides come from one build, so these carry
//! no version; [`BUILD`] detects a stale cached half.

#![doc(hidden)]

mod answer;
pub mod code;
pub mod compare;
pub mod legend;
pub mod passive;
pub mod plot;
mod request;
pub mod video;
mod view;

use serde::Serialize;
use serde::de::DeserializeOwned;

pub use answer::*;
pub use request::*;
pub use view::*;

/// A hash of the files that define the messages.
pub const BUILD: u32 = fnv(&[
    include_bytes!("answer.rs"),
    include_bytes!("request.rs"),
    include_bytes!("view.rs"),
    include_bytes!("compare.rs"),
    include_bytes!("passive.rs"),
    include_bytes!("plot.rs"),
    include_bytes!("video.rs"),
    env!("CARGO_PKG_VERSION").as_bytes(),
]);

const fn fnv(mut parts: &[&[u8]]) -> u32 {
    let mut hash: u32 = 0x811C_9DC5;
    while let [part, rest @ ..] = parts {
        let mut index = 0;
        while index < part.len() {
            hash = (hash ^ part[index] as u32).wrapping_mul(0x0100_0193);
            index += 1;
        }
        parts = rest;
    }
    hash
}

/// A message as bytes.
pub fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).expect("plain data")
}

/// A message from bytes; `None` if they are from another build.
pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    postcard::from_bytes(bytes).ok()
}
