//! Keeps an image's notes in our PNG copy of it, so that a reopened question still has them.

use crate::note::{Note, printable};
use crate::png_chunks;

/// The start of an iTXt chunk: its keyword, then no compression, no language and no translation.
const START: &[u8] = b"Subpixel Lab notes\0\0\0\0\0";

/// Limits on what a file can make an answer say.
const MOST_NOTES: usize = 24;
const MOST_LETTERS: usize = 200;

/// The PNG file with these sentences in it, one a line.
pub fn with_notes(png: Vec<u8>, notes: &[String]) -> Vec<u8> {
    if notes.is_empty() {
        return png;
    }
    png_chunks::with_chunk(&png, b"iTXt", &[START, notes.join("\n").as_bytes()].concat())
}

pub(crate) fn read(png: &[u8]) -> Vec<Note> {
    let text = png_chunks::all(png, b"iTXt").find_map(|it| it.strip_prefix(START));
    let text = String::from_utf8_lossy(text.unwrap_or_default());
    text.lines().take(MOST_NOTES).map(|it| Note::Carried(printable(it, MOST_LETTERS))).collect()
}
