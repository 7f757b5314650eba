//! CE-RRC's colour intensity levels: bands, groups and their weights (§3.3).

mod published;
mod search;
mod table;
mod tuning;
mod worst_case;

pub use table::{Bands, Group, Grouping, Shape, WeightTable};
pub use tuning::Tuner;
