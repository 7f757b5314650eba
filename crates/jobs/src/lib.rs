//! What can be asked of the engine, and what comes back.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

mod bytes;
pub mod code;
pub mod compare;
mod error;
pub mod fit;
mod input;
mod job;
pub mod legend;
mod lens;
pub mod maps;
mod message;
mod output;
pub mod passive;
pub mod plot;
mod raster;
pub mod story;
pub mod versus;
pub mod video;
mod view;
pub mod what_if;
mod wire;

pub use bytes::{decode, encode};
pub use error::JobError;
pub use input::*;
pub use job::*;
pub use lens::{Lens, Subpixel};
pub use message::*;
pub use output::*;
pub use raster::Raster;
pub use view::*;

/// The most that a lesson keeps of an image: more than a screen shows, and few enough that twenty fit in its file.
pub const STEP_PIXELS: f64 = 3e6;
