//! All that the user has made, and that the browser keeps. See `docs/formats.md`.

mod item;
mod list;
mod picture;
mod writes;

pub use item::{Content, Item, Shelf, kept_image, stored_image};
pub use list::{Swap, Work};
pub use picture::Picture;
pub use writes::Write;
