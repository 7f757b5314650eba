//! Bytes to text, however an editor or a spreadsheet saved them.

use crate::error::FileError;
use subpixel_settings::OverLimit;

/// The largest table, panel or scenario file, in bytes.
pub const LIMIT: usize = 8 << 20;

/// Refuses a file by its size alone, before it is read.
///
/// # Errors
/// Names the limit.
pub fn check_size(bytes: u64) -> Result<(), OverLimit> {
    OverLimit::check(
        "it is",
        bytes.div_ceil(1 << 20),
        LIMIT as u64 >> 20,
        "MB for a table, a panel or a scenario",
    )
}

/// Reads UTF-8, or UTF-16 with a byte-order mark, and ends every line with `\n`.
///
/// The library's tables are large, so the page leaves this to the full worker.
///
/// # Errors
/// If the file is too large, empty or not text.
pub fn decode(bytes: &[u8]) -> Result<String, FileError> {
    check_size(bytes.len() as u64)?;
    let (text, ..) = encoding_rs::UTF_8.decode(bytes);
    // DOS ends a file with this character.
    let text = text.trim_end_matches('\u{1A}');
    if text.contains('\0') {
        return Err(FileError::NotText);
    }
    if text.trim().is_empty() {
        return Err(FileError::Empty);
    }
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    // What is copied from a chat comes between Markdown fences. Their lines stay, for the count.
    let unfenced = text.split('\n').map(|line| if line.starts_with("```") { "" } else { line });
    Ok(unfenced.collect::<Vec<_>>().join("\n"))
}

/// Whether a character of someone's text must not reach a terminal, an SVG file or a report: a
/// control other than a tab or a line feed, one that XML 1.0 (§2.2) forbids, or an override of the
/// writing direction, which would reverse the digits after it.
pub fn is_unprintable(letter: char) -> bool {
    letter.is_control() && !matches!(letter, '\t' | '\n')
        || matches!(letter, '\u{FFFE}' | '\u{FFFF}' | '\u{202D}' | '\u{202E}')
}
