//! Tables as spreadsheets and colorimeters write them.

mod cell;
mod error;
mod format;
mod header;
mod records;
mod stated_units;
pub mod units;
mod unread;

pub use cell::Cell;
pub use error::TableError;
pub use format::{Adopted, Format, Noted, Row};
pub use header::Column;
pub use unread::Unread;
