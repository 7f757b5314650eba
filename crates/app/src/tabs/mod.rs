//! For each tab, the jobs that it needs and the answers as it reads them.

mod cards;
pub mod compare;
pub mod fit;
pub mod learn;
pub mod passive;
pub mod rgbw;
pub mod versus;
pub mod wall;
pub mod what_if;

pub use cards::Card;
