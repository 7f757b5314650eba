//! TIFF. `image` lacks its palettes, grey with alpha, CMYK profiles and premultiplied alpha.

mod raw;
mod read;
mod relabel;
mod samples;

pub use read::read;
