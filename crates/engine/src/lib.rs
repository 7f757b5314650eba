//! The jobs that Subpixel Lab's page and command line share.
//!
//! ```
//! use subpixel_engine::{Engine, Image};
//! use subpixel_scenario::Scenario;
//!
//! let white = Image::from_rgb([1, 1], vec![255, 255, 255])?;
//! let (scenario, _) = Scenario::from_link("panel=ideal&converter=canon");
//! // One emitter does the work of three.
//! let saving = Engine::default().rgbw(&white, &scenario).saving_percent.unwrap();
//! assert!((saving - 200.0 / 3.0).abs() < 1e-6);
//! # Ok::<(), subpixel_engine::ImageError>(())
//! ```
//!
//! Hidden items join the workspace's crates to each other and may change in any release.

mod chunks;
#[doc(hidden)]
pub mod compare;
mod conversion;
#[doc(hidden)]
pub mod cores;
mod counts;
mod density;
mod device;
mod diagram;
mod engine;
mod export;
#[doc(hidden)]
pub mod fit;
mod hardware;
mod image;
mod lens;
mod load;
mod measure;
mod mosaic;
mod palette;
#[doc(hidden)]
pub mod passive;
mod picture;
mod progress;
mod recent;
mod reference;
mod resample;
mod rgbw_slide;
mod samples;
#[doc(hidden)]
pub mod session;
mod story;
mod swatch;
#[doc(hidden)]
pub mod versus;
mod video;
mod wall;
#[doc(hidden)]
pub mod what_if;

pub use engine::Engine;
#[doc(hidden)]
pub use hardware::levels_csv;
pub use image::Image;
#[doc(inline)]
pub use subpixel_decode::ImageError;
