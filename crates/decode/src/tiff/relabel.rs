//! Restates a page in the terms that the `tiff` crate handles well.
//!
//! It refuses palettes, mishandles a predictor beside an unnamed extra channel, and can crash on
//! tiles that overhang the image. As bare channels on whole tiles, all of these decode.

use tiff::tags::Tag;

/// A copy of a file, whose first directory can be changed.
pub struct Relabelled {
    pub file: Vec<u8>,
    little_endian: bool,
    /// The bytes of an offset, which BigTIFF widens.
    word: usize,
}

impl Relabelled {
    pub fn of(file: &[u8]) -> Self {
        let word = if matches!(file.get(2..4), Some(b"+\0" | b"\0+")) { 8 } else { 4 };
        Self { file: file.to_vec(), little_endian: file.starts_with(b"II"), word }
    }

    fn number(&self, place: usize, length: usize) -> Option<usize> {
        let mut bytes = self.file.get(place..)?.get(..length)?.to_vec();
        if self.little_endian {
            bytes.reverse();
        }
        usize::try_from(bytes.into_iter().fold(0, |sum, byte| sum << 8 | u64::from(byte))).ok()
    }

    fn bytes(&self, number: u32, length: usize) -> Vec<u8> {
        let mut bytes = u64::from(number).to_le_bytes()[..length].to_vec();
        if !self.little_endian {
            bytes.reverse();
        }
        bytes
    }

    /// Gives a tag one value, if the directory has that tag.
    pub fn set(&mut self, tag: Tag, value: u32) -> Option<()> {
        const SHORT: (u32, usize) = (3, 2);
        const LONG: (u32, usize) = (4, 4);
        let (word, count) = (self.word, if self.word == 8 { 8 } else { 2 });
        let directory = self.number(word, word)?;
        let entries = (directory.checked_add(count)?..self.file.len()).step_by(4 + 2 * word);
        let (kind, length) = if value > u16::MAX.into() { LONG } else { SHORT };
        let mut content =
            [self.bytes(kind, 2), self.bytes(1, word), self.bytes(value, length)].concat();
        content.resize(2 + 2 * word, 0);
        for entry in entries.take(self.number(directory, count)?) {
            if self.number(entry, 2) == Some(tag.to_u16().into()) {
                self.file.get_mut(entry + 2..)?.get_mut(..content.len())?.copy_from_slice(&content);
            }
        }
        Some(())
    }

    /// Fax software may store each byte's bits from the lowest up.
    pub fn reverse_bits(&mut self, offsets: &[u64], lengths: &[u64]) {
        let mut done = 0;
        for (&offset, &length) in offsets.iter().zip(lengths) {
            let [from, to] = [offset, offset.saturating_add(length)]
                .map(|place| usize::try_from(place).unwrap_or(usize::MAX).min(self.file.len()));
            // Chunks that overlap could make the work endless.
            done += to - from;
            if done <= self.file.len() {
                self.file[from..to].iter_mut().for_each(|byte| *byte = byte.reverse_bits());
            }
        }
    }
}
