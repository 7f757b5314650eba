//! A passive-matrix OLED: its column circuit, and seven ways to drive it.
//!
//! Section and equation numbers point into C. Codrea, *State-dependent Charge-controlled Driving
//! Scheme*, Saarland University, 2015.
//!
//! Hidden modules join the workspace's crates to each other and may change in any release.

#[doc(hidden)]
pub mod budget;
mod circuit;
#[doc(hidden)]
pub mod design;
mod display;
mod drive;
mod driver;
mod error;
mod figures;
#[doc(hidden)]
pub mod frame;
#[doc(hidden)]
pub mod lifetime;
#[doc(hidden)]
pub mod power;
#[doc(hidden)]
pub mod row;
#[doc(hidden)]
pub mod scan;
mod scheme;
#[doc(hidden)]
pub mod scope;
#[doc(hidden)]
pub mod tables;
mod units;

pub use circuit::Phase;
pub use display::Display;
pub use drive::{Drive, Levels};
#[doc(hidden)]
pub use error::DisplayError;
pub use figures::{Figures, Simulation};
pub use scheme::Scheme;
pub use units::{Coulombs, Level, Ticks, Volts};
