//! RGB-to-RGBW converters, the panels that they drive, and the figures that compare them.
//!
//! Section numbers point into Chi Can, *A Compact and Efficient Method of RGB to RGBW Data
//! Conversion for OLED Microdisplays*, University of Edinburgh, 2011.
//!
//! Hidden modules join the workspace's crates to each other and may change in any release.
#![allow(
    clippy::inline_always,
    reason = "left to itself, the compiler calls these for each colour"
)]

mod bins;
#[doc(hidden)]
pub mod checker;
#[doc(hidden)]
pub mod cil;
mod columns;
#[doc(hidden)]
pub mod converters;
mod counting;
#[doc(hidden)]
pub mod driver;
mod figures;
#[doc(hidden)]
pub mod glow;
#[doc(hidden)]
pub mod hardware;
#[doc(hidden)]
pub mod histogram;
#[doc(hidden)]
pub mod layout;
#[doc(hidden)]
pub mod panel;
#[doc(hidden)]
pub mod pipeline;
#[doc(hidden)]
pub mod quantile;

#[doc(hidden)]
pub mod level_counts;
#[doc(hidden)]
pub mod steps;
#[doc(hidden)]
pub mod survey;
#[doc(hidden)]
pub mod tally;
mod within;

#[doc(hidden)]
pub use figures::{BACKLIT_APERTURE, saving_percent};
pub use figures::{Figures, PowerSplit, Shift};
