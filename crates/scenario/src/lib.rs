//! Subpixel Lab's settings, with the links and files that carry them.
//!
//! Hidden modules join the workspace's crates to each other and may change in any release.

#[doc(hidden)]
pub mod compare;
#[doc(hidden)]
pub mod files;
#[doc(hidden)]
pub mod glossary;
#[doc(hidden)]
pub mod hardware;
#[doc(hidden)]
pub mod intake;
#[doc(hidden)]
pub mod ledger;
#[doc(hidden)]
pub mod legend;
#[doc(hidden)]
pub mod link;
#[doc(hidden)]
pub mod live;
#[doc(hidden)]
pub mod passive;
#[doc(hidden)]
pub mod plot;
#[doc(hidden)]
pub mod protocol;
mod scenario;
#[doc(hidden)]
pub mod settings;
#[doc(hidden)]
pub mod view;
#[doc(hidden)]
pub mod wall;

pub use scenario::{Error, Scenario};
