//! How each action changes the state.

mod apply;
mod asking;
mod editing;
mod following;
mod lessons;
mod loading;
mod opening;
mod pins;
mod playing;
mod storing;
mod undo;
mod worker;

pub use following::FIRST_LINK;
