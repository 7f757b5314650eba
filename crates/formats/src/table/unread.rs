//! The columns that a format does not read, so that it can tell whether one of them matters.

use subpixel_settings::typed_number;

use super::header::MOST_COLUMNS;
use super::records::Record;

pub struct Unread {
    pub place: usize,
    pub heading: String,
    /// How many of its cells are 0 or empty.
    pub zeros: usize,
    /// `None` unless every cell is a number of 0 or more.
    pub largest: Option<f64>,
}

impl Unread {
    /// `records` begin with the header, and are rows below the line `above_rows`.
    pub(super) fn all(
        mut records: impl Iterator<Item = Record>,
        above_rows: usize,
        read: &[Option<usize>],
    ) -> Vec<Self> {
        let Some(header) = records.next() else { return Vec::new() };
        let headings = header.cells().take(MOST_COLUMNS).enumerate();
        let mut all: Vec<Self> = headings
            .filter(|(place, _)| !read.contains(&Some(*place)))
            .map(|(place, text)| Self { place, heading: text.into(), zeros: 0, largest: Some(0.0) })
            .collect();
        for record in records.filter(|it| it.line > above_rows && !it.starts_as_comment()) {
            for column in &mut all {
                let text = record.cell(column.place).trim_end_matches(['%', ' ']);
                let number = if text.is_empty() { Some(0.0) } else { typed_number(text) };
                column.zeros += usize::from(number == Some(0.0));
                let both = column.largest.zip(number.filter(|&it| it >= 0.0));
                column.largest = both.map(|(largest, own)| largest.max(own));
            }
        }
        all
    }
}
