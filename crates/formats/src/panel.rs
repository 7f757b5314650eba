//! Panel files: a JSON object with a format, a version and the panel's description.

use serde::{Deserialize, Serialize};
use subpixel_rgbw::panel::{Description, Panel};

use super::json::{self, VERSION};

/// The `format` field.
pub const FORMAT: &str = "subpixel-lab-panel";

#[derive(Serialize, Deserialize)]
struct File<T> {
    format: String,
    version: u64,
    panel: T,
}

fn file(panel: &Panel) -> File<&Description> {
    File { format: FORMAT.into(), version: VERSION, panel: panel.description() }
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
pub fn read(text: &str) -> Result<Panel, String> {
    let mut description = json::read::<File<Description>>(text, FORMAT, "panel")?.panel;
    for key in description.marked() {
        let listed = format!("“{key}” is listed as {}", description.origin(&key).word());
        if !description.has(&key) {
            return Err(format!("{listed}, but the panel has no such number"));
        }
        if description.measured.contains(&key) && description.declared.contains(&key) {
            return Err(format!("{listed} and as declared, but can be only one of them"));
        }
    }
    Panel::new(description)
}
