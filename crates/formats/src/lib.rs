//! The files that users bring and take away. `docs/formats.md` describes each.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

pub mod archive;
pub mod colours;
pub mod drive;
mod error;
pub mod image;
pub mod intake;
mod json;
pub mod lesson;
pub mod lesson_answers;
pub mod measurements;
pub mod names;
pub mod panel;
pub mod question;
pub mod readings;
pub mod review;
mod sample;
pub mod scenario;
pub mod set;
mod table;
pub mod tables;
mod text;
pub mod visit;
pub mod weights;
pub mod work;
mod written_csv;

pub use error::{FileError, JsonError};
pub use json::JsonFormat;
pub use sample::Sample;
pub use table::{Noted, TableError};
pub use text::{LIMIT, check_size, decode, is_unprintable};
pub use written_csv::{as_text, csv, csv_of_rows, marked_as_utf8};

/// The largest picture that is saved.
pub const EXPORT_MEGAPIXELS: u32 = 64;
