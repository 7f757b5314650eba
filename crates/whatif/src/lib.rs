//! Changes to a screen's content, and what they are worth on a device. `docs/what-if.md` has the
//! formulas.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

pub mod arranging;
mod blocks;
mod change;
mod cheapest;
pub mod contrast;
mod difference;
pub mod evidence;
pub mod grid;
mod hex;
pub mod interface;
pub mod letters;
mod look;
pub mod names;
mod overlay;
mod packed;
pub mod pairing;
pub mod palette;
mod power;
pub mod question;
mod recipe;
pub mod recording;
pub mod runs;
mod samples;
pub mod slider;
pub mod text;
pub mod tokens;

pub use blocks::flat_colours;
pub use change::{ContentChange, MAX_CHANGES, Region};
pub use cheapest::cheapest;
pub use difference::Differences;
pub use hex::Hex;
pub use look::Look;
pub use overlay::Overlay;
pub use packed::{Packed, Rectangle};
pub use power::ColourPower;
pub use recipe::{RECOLOUR_REACH, Recipe, distance};
pub use samples::Samples;
