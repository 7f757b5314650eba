//! Panel files: a JSON object with a format, a version and the panel's description.

use serde::{Deserialize, Serialize};
use subpixel_rgbw::panel::{Description, Panel};

use crate::error::FileError;
use crate::json::{JsonFormat, VERSION};

#[derive(Serialize, Deserialize)]
struct File<T> {
    format: String,
    version: u64,
    panel: T,
}

fn file(panel: &Panel) -> File<&Description> {
    File { format: JsonFormat::Panel.field(), version: VERSION, panel: panel.description() }
}

/// The file for a panel.
pub fn write(panel: &Panel) -> String {
    serde_json::to_string_pretty(&file(panel)).expect("plain data") + "\n"
}

/// The same on one line, for a link.
pub fn compact(panel: &Panel) -> String {
    serde_json::to_string(&file(panel)).expect("plain data")
}

/// Reads a panel file.
///
/// # Errors
/// Names the line of a mistake, or the number that is impossible.
pub fn read(text: &str) -> Result<Panel, FileError> {
    let mut description = JsonFormat::Panel.read::<File<Description>>(text)?.panel;
    for key in description.marked() {
        if !description.has(&key) {
            return Err(FileError::MarkedButAbsent {
                origin: description.origin(&key).word(),
                key,
            });
        }
        if description.measured.contains(&key) && description.declared.contains(&key) {
            return Err(FileError::MarkedTwice(key));
        }
    }
    Ok(Panel::new(description)?)
}
