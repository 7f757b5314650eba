//! The page's state machine. It knows no browser, and is tested natively.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

pub mod energy;
pub mod view;
