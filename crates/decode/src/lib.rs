//! From a file's bytes to 8-bit sRGB pixels, and to its own colours where those are more.
//!
//! Only `ImageError` is stable, under the path that `subpixel_engine` gives it.
#![doc(hidden)]

mod animation;
mod carried_notes;
mod chromaticities;
mod colour_tag;
mod directory;
mod display_curve;
mod enlarge;
mod error;
mod flatten;
mod frame;
mod gain_map;
mod hdr;
mod heif;
mod ink;
mod interop;
mod jpeg;
mod jpeg_scans;
mod light;
mod linear;
mod note;
mod openexr;
mod planes;
mod png_chunks;
mod profile;
mod profile_name;
mod radiance;
mod read;
mod source;
mod standard;
mod tiff;
mod transform;
mod upright;
mod ycbcr;

pub use animation::{Animation, AnimationError};
pub use carried_notes::with_notes;
pub use error::{ImageError, UnreadHdr, check_size};
pub use frame::Frame;
pub use note::Note;
pub use planes::Planes;
pub use read::read;
pub use source::SourcePixels;
pub use upright::Upright;
