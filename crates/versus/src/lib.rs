//! What a panel makes of wide and HDR colours, of text, and of long use.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

pub mod colours;
pub mod drive;
pub mod evidence;
pub mod eye;
pub mod figures;
pub mod gamut;
pub mod hue;
pub mod itp;
pub mod lettering;
pub mod text;
pub mod wear;
