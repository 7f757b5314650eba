//! A display's readings: solid colours, with the power or the light of each.

mod amounts;
mod levels;
mod reading;
mod table;
mod ti3;
mod white;
mod windows;

pub use reading::{LARGEST, MAX_READINGS, Power, Reading};

use moxcms::{ColorProfile, ProfileText};

use crate::error::FileError;
use crate::table::{Noted, TableError};

/// Whether a file has the header of readings, be the rest good or bad.
pub fn is_in(text: &str) -> bool {
    ti3::is_in(text) || crate::colours::is_in(text) || windows::is_in(text)
}

/// As [`crate::decode`], but of an ICC profile it gives the readings that the profile was made from.
///
/// # Errors
/// If the file is no text, or a profile without readings.
pub fn decode(bytes: &[u8]) -> Result<String, FileError> {
    if bytes.get(36..40) != Some(b"acsp") {
        return crate::decode(bytes);
    }
    crate::check_size(bytes.len() as u64)?;
    let profile = ColorProfile::new_from_slice(bytes)
        .map_err(|cause| FileError::DamagedProfile(cause.to_string()))?;
    match profile.char_target {
        Some(ProfileText::PlainString(text)) if ti3::is_in(&text) => crate::decode(text.as_bytes()),
        _ => Err(FileError::ProfileWithoutReadings),
    }
}

/// A table, or a `.ti3` file.
///
/// # Errors
/// Names the line and the cause.
pub fn read(text: &str) -> Result<Noted<Vec<Reading>>, TableError> {
    if ti3::is_in(text) { ti3::read(text).map(|it| (it, Vec::new())) } else { table::read(text) }
}
