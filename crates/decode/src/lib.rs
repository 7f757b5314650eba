//! From a file's bytes to 8-bit sRGB pixels, and to its own colours where those are more.
//!
//! Only `ImageError` is stable, under the path that `subpixel_engine` gives it.
#![doc(hidden)]

mod animation;
mod colour_tag;
mod directory;
mod error;
mod flatten;
mod frame;
mod gain_map;
mod hdr;
mod ink;
mod jpeg;
mod jpeg_scans;
mod light;
mod linear;
mod png_chunks;
mod profile;
mod read;
mod source;
mod standard;
mod tiff;
mod upright;

pub use animation::Animation;
pub use error::{ImageError, check_size};
pub use frame::Frame;
pub use read::read;
pub use source::SourcePixels;
pub use upright::Upright;
