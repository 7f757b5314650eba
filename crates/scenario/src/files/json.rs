//! What the JSON formats share: a `format` and a `version`, checked before the rest.

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::text::decode;

pub(super) const VERSION: u64 = 1;

#[derive(Deserialize)]
struct Head {
    format: String,
    version: u64,
}

/// The `format` that a JSON file declares.
pub fn format_of(bytes: &[u8]) -> Option<String> {
    serde_json::from_str(&decode(bytes).ok()?).ok().map(|head: Head| head.format)
}

pub(super) fn read<T: DeserializeOwned>(
    bytes: &[u8],
    format: &str,
    noun: &str,
) -> Result<T, String> {
    let text = decode(bytes)?;
    let invalid = |error: serde_json::Error| format!("it is not a valid {noun} file: {error}");
    // The body of a later version may not parse, and that would hide the real cause.
    let head: Head = serde_json::from_str(&text).map_err(invalid)?;
    if head.format != format {
        return Err(format!("its format is “{}”, not “{format}”", head.format));
    }
    if head.version != VERSION {
        let version = head.version;
        return Err(format!("it is version {version}, but this release reads version {VERSION}"));
    }
    serde_json::from_str(&text).map_err(invalid)
}
