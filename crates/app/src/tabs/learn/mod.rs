//! The Learn tab. Its lessons are in [`crate::course`], since a step can be on any tab.

mod descriptor;
mod story;
mod story_view;
mod view;
pub mod vision_view;

pub use descriptor::LearnAction;
pub use story_view::{StoryView, TINTS};
pub use view::{Learn, LearnPage, MAX_MIX};
