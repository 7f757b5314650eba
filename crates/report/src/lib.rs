//! A comparison's tables, charts and words, written once for the page and for the report.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

pub mod bars;
pub mod converters;
pub mod decision;
mod document;
pub mod method;
mod node;
pub mod pins;
mod scale;
pub mod sheets;
mod terminal;
pub mod tradeoff;

pub use document::{Pictures, html};
pub use node::Node;
pub use scale::ticks;
pub use terminal::text;

/// A comparison as the command line prints it.
pub fn json(comparison: &subpixel_scenario::compare::Comparison) -> String {
    let body = serde_json::to_string(comparison).unwrap_or_default();
    format!("{{\"compare\":{body}}}")
}
