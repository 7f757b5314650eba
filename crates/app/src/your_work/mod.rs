//! What can be done with the list of work, and how the list, a reload and a link find each other.

mod actions;
mod archive;
mod migration;
mod offer;
mod opening;
mod storing;

pub use actions::WorkAction;
pub use archive::file_stem;
pub use migration::Earlier;
pub(crate) use migration::migrate;
