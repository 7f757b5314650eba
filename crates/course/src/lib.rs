//! Subpixel Lab's lessons, their marking, the glossary and the class experiment. The words are in `lessons/`.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

pub mod built_in;
pub mod claims;
pub mod experiment;
pub mod gift;
pub mod glossary;
pub mod gradebook;
mod gradebook_files;
pub mod marking;
mod place;
pub mod route;

pub use place::Place;

/// One of the data files, which the tests have read before any release.
fn parse<T: serde::de::DeserializeOwned>(file: &str) -> T {
    json5::from_str(file).unwrap_or_else(|error| panic!("a lesson file is damaged: {error}"))
}
