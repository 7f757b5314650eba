//! The core and the tabs together, and what is asked of all tabs at once.

mod course;
mod data;
mod following;
mod link;
mod undo;
mod words;

pub(crate) use course::Setup;
pub(crate) use data::Offer;
pub use data::{CodeStatus, State};
pub use following::FIRST_LINK;
pub use link::link_with_presentation;
