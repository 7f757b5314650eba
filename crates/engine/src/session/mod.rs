//! Serves a page: keeps its images, and runs its jobs in their order of urgency.

mod answer;
mod attachment;
mod basic;
mod data;
mod queue;
mod warm_up;

pub use attachment::Attachment;
pub use queue::Session;
pub use subpixel_decode::Planes;
pub use warm_up::warm_up;
