//! A display's readings: solid colours, with the power or the light of each.

mod reading;
mod table;
mod ti3;

pub use reading::{LARGEST, MAX_READINGS, Power, Reading};

use crate::table::{Noted, TableError};

/// Whether a file has the header of readings, be the rest good or bad.
pub fn is_in(text: &str) -> bool {
    ti3::is_in(text) || crate::colours::is_in(text)
}

/// A table, or a `.ti3` file.
///
/// # Errors
/// Names the line and the cause.
pub fn read(text: &str) -> Result<Noted<Vec<Reading>>, TableError> {
    if ti3::is_in(text) {
        ti3::read(text).map(|it| (it, Vec::new())).map_err(TableError::Content)
    } else {
        table::read(text)
    }
}
