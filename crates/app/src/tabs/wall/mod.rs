//! The tab of LED strips and walls.

mod descriptor;
mod view;

pub(crate) use descriptor::first_wall;
pub use view::{Cover, Wall};
