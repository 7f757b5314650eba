//! The Video tab.

mod descriptor;
mod energy;
mod runs;
mod source;

pub use descriptor::VideoAction;
pub use runs::{Report, Run, Serial, Totals, Video};
pub use source::VideoSource;
