//! EXR. `image` lacks its named layers, its greys, and what its header says of its light.

mod layer;
mod read;

pub use read::read;
