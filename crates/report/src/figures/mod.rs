//! The teaching figures. Each has one idea, and says it in a sentence above its drawing.

pub mod big_pixel;
pub mod cielab;
pub mod cil;
pub mod cones;
pub mod cube;
mod diagram;
pub mod difference;
mod drawing;
pub mod filters;
pub mod gamma;
pub mod gamuts;
pub mod lamps;
pub mod layers;
pub mod losses;
pub mod matching;
pub mod mixing;
mod spectrum;
pub mod summing;

pub use drawing::Drawing;
