//! The code that is not in the first download. The rest reaches it only through what `start` gives, so the build
//! can leave out all that only this module calls.

mod files;
mod start;

pub use start::{Stored, start};
