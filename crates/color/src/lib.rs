//! Colorimetry: XYZ, chromaticity, transfer curves, the spectral locus and colour differences.
#![allow(
    clippy::inline_always,
    reason = "left to itself, the compiler calls these for each colour"
)]

mod chromaticity;
mod codes;
mod difference;
mod encoder;
#[doc(hidden)]
pub mod figures;
mod fill;
#[doc(hidden)]
pub mod lamps;
mod lanes;
mod macadam;
mod observer;
mod primaries;
#[doc(hidden)]
pub mod quad;
#[doc(hidden)]
pub mod quantize;
mod response;
#[doc(hidden)]
pub mod srgb_pairs;
#[doc(hidden)]
pub mod table;

pub use chromaticity::{Uv, Xy, Xyz};
pub use codes::{Codes, LUMA_WEIGHTS, NotAColour};
pub use difference::Lab;
pub use encoder::{Encoder, srgb_code, srgb_light};
pub use fill::diagram_fill;
pub use macadam::macadam_ellipses;
pub use observer::{planckian, spectral_locus, spectral_xy};
pub use primaries::Primaries;
pub use response::Response;
