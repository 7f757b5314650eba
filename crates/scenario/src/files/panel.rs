//! Panel files: a JSON object with a format, a version and the panel's description.

use serde::{Deserialize, Serialize};
use subpixel_rgbw::panel::{Description, Panel};

use super::text::decode;

const FORMAT: &str = "subpixel-lab-panel";
const VERSION: u64 = 1;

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

pub(crate) fn compact(panel: &Panel) -> String {
    serde_json::to_string(&file(panel)).expect("plain data")
}

/// Reads a panel file.
///
/// # Errors
/// Names the line of a mistake, or the number that is impossible.
pub fn read(bytes: &[u8]) -> Result<Panel, String> {
    let text = decode(bytes)?;
    let not_a_panel = |error: serde_json::Error| format!("it is not a valid panel file: {error}");
    // The body of a later version may not parse, and that would hide the real cause.
    let head: File<serde::de::IgnoredAny> = serde_json::from_str(&text).map_err(not_a_panel)?;
    if head.format != FORMAT {
        return Err(format!("its format is “{}”, not “{FORMAT}”", head.format));
    }
    if head.version != VERSION {
        return Err(format!(
            "it is version {}, but this release reads version {VERSION}",
            head.version
        ));
    }
    let mut description =
        serde_json::from_str::<File<Description>>(&text).map_err(not_a_panel)?.panel;
    for key in description.measured.clone() {
        if key != "response" && description.number_mut(&key).is_none() {
            return Err(format!("“{key}” is listed as measured, but the panel has no such number"));
        }
    }
    Panel::new(description)
}
