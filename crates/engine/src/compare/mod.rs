//! Every converter on a set of images, and what the best would gain in a device.

mod advice;
mod amoled;
pub(crate) mod cache;
mod comparison;
mod costs;
mod digest;
mod evaluator;
mod fitting;
mod item;
mod points;
mod report;
mod set;
mod summary;
mod sweep;
mod tasks;
mod uncertainty;

pub use digest::Digest;
pub(crate) use digest::content;
pub use set::Set;
pub use tasks::serve;
