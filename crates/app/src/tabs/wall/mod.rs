//! The tab of LED strips and walls.

mod descriptor;
mod view;

pub use view::{Cover, Wall};
