//! The record of a visit, which a browser may still hold. It is read once, to become [work](crate::work).

use serde::Deserialize;

use crate::error::FileError;
use crate::json::JsonFormat;

/// One visit's settings and images.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
pub struct Visit {
    /// The settings and the view.
    pub link: String,
    /// The one that was on screen comes first.
    pub images: Vec<Image>,
}

/// One of a visit's images.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
pub struct Image {
    /// Under which its file is kept.
    pub id: String,
    /// With its folders, if it came in one.
    pub name: String,
    /// As [`Entry::text`](crate::set::Entry::text) writes it.
    pub entry: String,
    /// Whether it is compared on.
    pub in_set: bool,
}

#[derive(Deserialize)]
struct Record {
    visit: Visit,
}

/// Reads a record.
///
/// # Errors
/// If it is damaged, or from a later version.
pub fn read(text: &str) -> Result<Visit, FileError> {
    JsonFormat::Visit.read(text).map(|record: Record| record.visit)
}
