//! Subpixel Lab's settings, and the links that carry them.
//!
//! Hidden items join the workspace's crates to each other and may change in any release.

mod changes;
mod converter_choice;
mod device;
mod error;
mod fields;
mod link;
mod own_data;
mod panels;
mod passive;
mod saved;
mod scenario;
#[doc(hidden)]
pub mod settings;
mod shows_passive;
mod slot;
mod versus;
mod video;
mod wall;
mod what_if;

#[doc(hidden)]
pub use converter_choice::ConverterChoice;
pub use error::{Error, Refused};
#[doc(hidden)]
pub use fields::{Fields, LINK_LIMIT, VIEW_KEYS, typed_pixel};
#[doc(hidden)]
pub use own_data::{Damaged, pack, unpack, unpack_text};
#[doc(hidden)]
pub use saved::Saved;
pub use scenario::Scenario;
#[doc(hidden)]
pub use slot::Slot;
#[doc(hidden)]
pub use versus::Pair;
#[doc(hidden)]
pub use what_if::question::LinkedQuestion;
