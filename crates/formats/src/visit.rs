//! What the browser keeps of one visit, apart from the images' files.

use serde::{Deserialize, Serialize};

use super::json;

const FORMAT: &str = "subpixel-lab-visit";

/// One visit's settings and images.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Visit {
    /// The settings and the view.
    pub link: String,
    /// The one that was on screen comes first.
    pub images: Vec<Image>,
}

/// One of a visit's images.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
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

#[derive(Serialize, Deserialize)]
struct Record<T> {
    format: String,
    version: u64,
    visit: T,
}

/// The record of a visit.
pub fn write(visit: &Visit) -> String {
    serde_json::to_string(&Record { format: FORMAT.into(), version: json::VERSION, visit })
        .expect("plain data")
}

/// Reads a record.
///
/// # Errors
/// If it is damaged, or from a later version.
pub fn read(text: &str) -> Result<Visit, String> {
    json::read(text, FORMAT, "visit").map(|record: Record<Visit>| record.visit)
}
