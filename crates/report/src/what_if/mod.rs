//! The answer to a what-if question as words, a chart, a table and a slide.

mod answered;
mod assumptions;
pub mod budget;
mod display;
pub mod evidence;
pub mod labels;
pub mod ranking;
mod sentences;
pub mod slide;
pub mod table;
pub mod tokens;

pub use answered::Answered;
