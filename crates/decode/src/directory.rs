//! The directories of tags that TIFF and Exif share. The decoders show only some of them.

/// One directory, in its file or Exif block.
#[derive(Clone, Copy)]
pub struct Directory<'a> {
    file: &'a [u8],
    place: usize,
}

impl<'a> Directory<'a> {
    pub fn first(file: &'a [u8]) -> Option<Self> {
        let header = Self { file, place: 0 };
        Some(Self { file, place: header.number_at(header.word(), header.word())? })
    }

    pub fn is_little_endian(self) -> bool {
        self.file.starts_with(b"II")
    }

    /// The bytes of an offset, which BigTIFF widens.
    pub fn word(self) -> usize {
        if matches!(self.file.get(2..4), Some(b"+\0" | b"\0+")) { 8 } else { 4 }
    }

    /// Where the entries with this tag begin in the file.
    pub fn entries(self, tag: u16) -> impl Iterator<Item = usize> {
        let count = if self.word() == 8 { 8 } else { 2 };
        (self.place.saturating_add(count)..self.file.len())
            .step_by(4 + 2 * self.word())
            .take(self.number_at(self.place, count).unwrap_or(0).min(u16::MAX.into()))
            .filter(move |&entry| self.number_at(entry, 2) == Some(tag.into()))
    }

    /// A tag's whole numbers, both parts of its fractions, or its characters. There are none if it is missing.
    pub fn values(self, tag: u16) -> impl Iterator<Item = usize> {
        let word = self.word();
        let layout = self.entries(tag).next().and_then(|entry| {
            let kind = self.number_at(entry + 2, 2)?;
            let size: usize = match kind {
                1 | 2 | 7 => 1,
                3 => 2,
                4 | 5 | 13 => 4,
                16 | 18 => 8,
                _ => return None,
            };
            let (count, field) = (self.number_at(entry + 4, word)?, entry + 4 + word);
            let count = count.checked_mul(if kind == 5 { 2 } else { 1 })?;
            let fits = size.checked_mul(count)? <= word;
            Some((if fits { field } else { self.number_at(field, word)? }, size, count))
        });
        let (start, size, count) = layout.unwrap_or((0, 1, 0));
        let places = (start..self.file.len()).step_by(size).take(count);
        places.map_while(move |place| self.number_at(place, size))
    }

    pub fn value(self, tag: u16) -> Option<usize> {
        self.values(tag).next()
    }

    /// The directories that a tag points to.
    pub fn children(self, tag: u16) -> impl Iterator<Item = Self> {
        /// No real file has more, and each has to be searched.
        const MOST: usize = 16;
        self.values(tag).take(MOST).map(move |place| Self { place, ..self })
    }

    fn number_at(self, place: usize, length: usize) -> Option<usize> {
        let bytes = self.file.get(place..)?.get(..length)?.iter();
        let append = |sum: u64, &byte: &u8| sum << 8 | u64::from(byte);
        let number =
            if self.is_little_endian() { bytes.rfold(0, append) } else { bytes.fold(0, append) };
        number.try_into().ok()
    }
}
