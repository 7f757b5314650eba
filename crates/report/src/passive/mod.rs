//! The passive OLED's tables and words, written once for the page and the command line.

mod by_scheme;
pub mod charges;
pub mod colour;
pub mod lifetime;
pub mod pixel;
pub mod power;
pub mod robustness;
pub mod schemes;

pub use by_scheme::entries;
