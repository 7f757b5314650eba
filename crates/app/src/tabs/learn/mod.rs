//! The Learn tab. Its lessons are in [`crate::course`], since a step can be on any tab.

mod descriptor;
mod view;

pub use descriptor::LearnAction;
pub use view::{Learn, LearnPage, MAX_MIX};
