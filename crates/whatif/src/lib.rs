//! Changes to a screen's content, and what they are worth on a device. `docs/what-if.md` has the
//! formulas.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

mod change;
mod cheapest;
pub mod contrast;
mod difference;
pub mod evidence;
mod hex;
mod power;
pub mod question;
mod recipe;
pub mod slider;

pub use change::{ContentChange, MAX_CHANGES, Region};
pub use cheapest::cheapest;
pub use difference::Differences;
pub use hex::Hex;
pub use power::ColourPower;
pub use recipe::{RECOLOUR_REACH, Recipe, distance};
