//! Restates a page in the terms that the `tiff` crate handles well.
//!
//! It refuses palettes, mishandles a predictor beside an unnamed extra channel, and can crash on
//! tiles that overhang the image. As bare channels on whole tiles, all of these decode.

use tiff::tags::Tag;

use crate::directory::Directory;

/// A copy of a file, whose first directory can be changed.
pub struct Relabelled {
    pub file: Vec<u8>,
}

impl Relabelled {
    /// Gives a tag one value, if the directory has that tag.
    pub fn set(&mut self, tag: Tag, value: u32) -> Option<()> {
        const SHORT: (u32, usize) = (3, 2);
        const LONG: (u32, usize) = (4, 4);
        let directory = Directory::first(&self.file)?;
        let bytes = |number: u32, length: usize| {
            let mut bytes = u64::from(number).to_le_bytes()[..length].to_vec();
            if !directory.is_little_endian() {
                bytes.reverse();
            }
            bytes
        };
        let (kind, length) = if value > u16::MAX.into() { LONG } else { SHORT };
        let mut content =
            [bytes(kind, 2), bytes(1, directory.word()), bytes(value, length)].concat();
        content.resize(2 + 2 * directory.word(), 0);
        for entry in directory.entries(tag.to_u16()).collect::<Vec<_>>() {
            self.file.get_mut(entry + 2..)?.get_mut(..content.len())?.copy_from_slice(&content);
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
