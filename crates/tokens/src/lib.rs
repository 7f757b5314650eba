//! Named colours from Design Tokens JSON, CSS custom properties and Android's `colors.xml`.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

mod android;
mod block;
mod calc;
mod colour;
mod css;
mod definition;
mod document;
mod error;
mod json;
mod palette;
mod resolve;
mod rewrite;
pub mod words;

pub use document::{Groups, groups};
pub use error::{MAX_DEFINITIONS, TokenError};
pub use palette::{Cause, Palette, Token, Unresolved};
pub use resolve::{Source, read};
pub use rewrite::rewrite;
