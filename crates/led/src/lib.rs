//! An RGBW LED wall, and the study of its prototype.
//!
//! Section and table numbers point into N. Shlayan, *A Novel RGBW Pixel for LED Displays*,
//! University of Nevada, Las Vegas, 2008.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

pub mod binomial;
pub mod driver;
mod leds;
pub mod levels;
pub mod look;
pub mod study;
pub mod wall;
