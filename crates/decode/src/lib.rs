//! From a file's bytes to 8-bit sRGB pixels.
//!
//! Hidden items join the workspace's crates to each other and may change in any release.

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

pub use error::ImageError;
#[doc(hidden)]
pub use {animation::Animation, error::check_size, frame::Frame, read::read, upright::Upright};
