//! From a file's bytes to 8-bit sRGB pixels.
//!
//! Only `ImageError` is stable, under the path that `subpixel_engine` gives it.
#![doc(hidden)]

mod animation;
mod error;
mod flatten;
mod frame;
mod ink;
mod jpeg;
mod profile;
mod read;
mod standard;
mod tiff;
mod upright;

pub use animation::Animation;
pub use error::{ImageError, check_size};
pub use frame::Frame;
pub use read::read;
pub use upright::Upright;
