//! Lessons, their writing and their marking, and the class experiment.

mod action;
mod arriving;
pub mod class;
pub mod controls;
mod error;
pub mod experiment;
mod following;
mod hunts;
pub mod playing;
pub mod quantities;
mod records;
mod setup;
mod step_image;
pub mod writing;

pub use action::CourseAction;
pub(crate) use arriving::LinkedStep;
pub use error::CourseError;
pub(crate) use records::{is_lesson_image, name_of};
