//! Rasters, and the surface that lies over them to pan, zoom and select.

mod canvas;
mod surface;

pub use canvas::Canvas;
pub use surface::surface;
#[cfg(feature = "prerender")]
pub mod saved;
