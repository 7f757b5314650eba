//! The text files that users bring and take away. `docs/formats.md` describes each.

pub mod colours;
pub mod measurements;
pub mod panel;
mod sheet;
mod text;
pub mod weights;

pub use text::{check_size, decode};

/// The largest table, panel or scenario file, in bytes.
pub const LIMIT: usize = 8 << 20;
