//! The chart kit, for the page and the report alike. A chart is a [`Node`](crate::Node).

mod axes;
mod curves;
mod scale;
mod shapes;
pub mod stacked;

pub use axes::Axes;
pub use curves::{curves, legend};
pub use scale::{along, ticks};
pub(crate) use scale::{span, titled_ticks};
pub use shapes::{CIRCLE, DIAMOND, group, line, mark, outline, path, svg, text};
