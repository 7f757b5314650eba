//! The text files that users bring and take away. `docs/formats.md` describes each.

pub mod colours;
mod json;
pub mod measurements;
pub mod panel;
pub mod scenario;
mod sheet;
mod text;
pub mod weights;

pub use json::format_of;
pub use text::{check_size, decode};

/// The largest table, panel or scenario file, in bytes.
pub const LIMIT: usize = 8 << 20;

/// The largest picture that is saved.
pub const EXPORT_MEGAPIXELS: u32 = 64;

/// Refuses an image by its file's size alone, before it is read.
///
/// # Errors
/// Names the limit.
pub fn check_image_size(bytes: u64) -> Result<(), String> {
    const LIMIT_MB: u64 = 256;
    if bytes > LIMIT_MB << 20 {
        return Err(format!("it is over the limit of {LIMIT_MB} MB for an image"));
    }
    Ok(())
}
