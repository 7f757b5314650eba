//! The tab Which converter? Its images are the set, which the core has since it opens them.

mod actions;
mod answers;
mod descriptor;

pub use actions::CompareAction;
pub use answers::Compare;
