//! CE-RRC's colour intensity levels: bands, groups and their weights (§3.3).

mod fitting;
mod published;
mod search;
mod table;
mod tuning;
mod worst_case;

pub use fitting::Fitter;
pub use table::{Bands, Group, Grouping, Shape, WeightTable};
pub use tuning::Tuner;
