//! Subpixel Lab's lessons, glossary and class experiment. The words are in `lessons/`.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

pub mod experiment;
pub mod glossary;
mod lesson;
mod place;
pub mod route;
pub mod text;

pub use lesson::{Lesson, Question, Step, TOUR, lessons};
pub use place::Place;

/// One of the data files, which the tests have read before any release.
fn parse<T: serde::de::DeserializeOwned>(file: &str) -> T {
    json5::from_str(file).unwrap_or_else(|error| panic!("a lesson file is damaged: {error}"))
}
