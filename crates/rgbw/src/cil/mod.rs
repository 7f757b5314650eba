//! CE-RRC's colour intensity levels: bands, groups and their weights (§3.3).

mod affine;
mod fitting;
mod published;
mod search;
mod sweep;
mod table;
mod trial;
mod tuning;
mod worst_case;

pub use fitting::{FitSums, Fitter};
pub use published::PUBLISHED_LEVELS;
pub use sweep::Sweep;
pub use table::{Bands, Group, Grouping, Shape, ShapeError, WeightTable, WeightsByColour};
pub use tuning::Tuner;
