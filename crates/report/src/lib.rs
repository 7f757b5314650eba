//! Tables, charts and words, written once for the page, the report and the command line.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

pub mod answer;
pub mod audience;
pub mod bars;
pub mod chart;
pub mod converters;
pub mod credits;
pub mod decision;
pub mod departures;
pub mod dimming;
mod document;
pub mod fidelity;
pub mod figure;
pub mod figures;
pub mod fit;
pub mod glossary;
pub mod headlines;
mod hidden;
pub mod image_notes;
pub mod lens;
pub mod method;
mod node;
pub mod operations;
pub mod panel_words;
pub mod passive;
pub mod pins;
pub mod poster;
pub mod power_bar;
pub mod quoted;
pub mod rgbw_slide;
mod sentence;
pub mod sheets;
pub mod shortlist;
pub mod slide;
pub mod standing;
mod terminal;
pub mod tradeoff;
mod unit;
pub mod verdict;
pub mod versus;
pub mod what_if;
pub mod words;

pub use document::{Pictures, html};
pub use hidden::without_numbers;
pub use node::Node;
pub use sentence::{Sentence, Tone};
pub use terminal::{plain, text};
pub use unit::with_units_tied;

/// A comparison as the command line prints it.
pub fn json(comparison: &subpixel_jobs::compare::Comparison) -> String {
    let body = serde_json::to_string(comparison).unwrap_or_default();
    format!("{{\"compare\":{body}}}")
}
