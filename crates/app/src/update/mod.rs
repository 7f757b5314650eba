//! How each action changes the state.

mod apply;
mod editing;
mod following;
mod keeping;
mod lessons;
mod loading;
mod opening;
mod pins;
mod undo;
mod worker;
