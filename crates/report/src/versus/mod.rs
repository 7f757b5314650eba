//! Words, charts and the slide for two sides on an image's own light.

pub mod diagram;
mod dots;
pub mod evidence;
pub mod lost_range;
pub mod peaks;
mod sentences;
mod slide;
pub mod text;
pub mod volume;
pub mod wear;

pub use sentences::{Compared, assumptions, names, titles};
pub use slide::{SlideSide, slide};
