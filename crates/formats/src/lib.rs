//! The files that users bring and take away. `docs/formats.md` describes each.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

pub mod colours;
pub mod drive;
pub mod image;
pub mod intake;
mod json;
pub mod measurements;
pub mod panel;
mod sample;
pub mod scenario;
pub mod set;
mod sheet;
pub mod tables;
mod text;
pub mod visit;
pub mod weights;

pub use json::{format_of, read as read_json};
pub use sample::Sample;
pub use text::{LIMIT, check_size, csv, decode};

/// The largest picture that is saved.
pub const EXPORT_MEGAPIXELS: u32 = 64;
