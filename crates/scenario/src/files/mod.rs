//! The text files that users bring and take away. `docs/formats.md` describes each.

pub mod colours;
pub mod drive;
pub mod image;
mod json;
pub mod measurements;
pub mod panel;
pub mod scenario;
mod sheet;
pub mod tables;
mod text;
pub mod visit;
pub mod weights;

pub use json::{format_of, read as read_json};
pub use text::{check_size, decode};

/// The largest table, panel or scenario file, in bytes.
pub const LIMIT: usize = 8 << 20;

/// The largest picture that is saved.
pub const EXPORT_MEGAPIXELS: u32 = 64;
