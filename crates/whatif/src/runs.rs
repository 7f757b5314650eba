//! A screen's pixels as runs of one colour, so that work and memory follow its edges and not its size.

use std::ops::Range;

use subpixel_color::Codes;

/// Pixels of one colour in a row, from where the last run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run<Colour = Codes> {
    /// Their colour, or what stands for it.
    pub colour: Colour,
    /// The column after them.
    pub end: u32,
}

/// The rows of an image.
#[derive(Clone, Debug)]
pub struct Runs<Colour = Codes> {
    width: usize,
    list: Vec<Run<Colour>>,
    /// Where each row begins, and then where the last one ends.
    starts: Vec<usize>,
}

/// Each run with its columns.
pub fn spans<Colour: Copy>(row: &[Run<Colour>]) -> impl Iterator<Item = (Range<usize>, Colour)> {
    row.iter().scan(0, |start, run| {
        let end = run.end as usize;
        Some((std::mem::replace(start, end)..end, run.colour))
    })
}

impl<Colour: Copy> Runs<Colour> {
    /// Without any row yet.
    pub fn new(width: usize) -> Self {
        Self { width, list: Vec::new(), starts: vec![0] }
    }

    /// Adds pixels up to a column. The row ends at the image's side.
    #[inline]
    pub fn push(&mut self, colour: Colour, end: usize) {
        self.list.push(Run { colour, end: u32::try_from(end).unwrap_or(u32::MAX) });
        if end == self.width {
            self.starts.push(self.list.len());
        }
    }

    /// Width and height.
    pub fn size(&self) -> [usize; 2] {
        [self.width, self.starts.len() - 1]
    }

    /// From the left.
    #[inline]
    pub fn row(&self, row: usize) -> &[Run<Colour>] {
        &self.list[self.starts[row]..self.starts[row + 1]]
    }

    /// From the top.
    pub fn rows(&self) -> impl Iterator<Item = &[Run<Colour>]> {
        (0..self.size()[1]).map(|row| self.row(row))
    }

    /// The pixels at some rising columns and rows.
    pub fn sampled(&self, [columns, rows]: &[Vec<usize>; 2]) -> Self {
        let before: Vec<usize> =
            (0..=self.width).map(|end| columns.partition_point(|&it| it < end)).collect();
        let mut all = Self::new(columns.len());
        for &row in rows {
            let mut start = 0;
            for run in self.row(row) {
                let end = before[run.end as usize];
                if std::mem::replace(&mut start, end) < end {
                    all.push(run.colour, end);
                }
            }
        }
        all
    }

    /// Visits the columns over which neither this nor an image of its size changes, row by row.
    pub fn beside<Other: Copy>(
        &self,
        other: &Runs<Other>,
        mut visit: impl FnMut(Range<usize>, Colour, Other),
    ) {
        for (mut own, mut others) in self.rows().zip(other.rows()) {
            let mut start = 0;
            while let ([a, ..], [b, ..]) = (own, others) {
                let end = a.end.min(b.end);
                visit(start as usize..end as usize, a.colour, b.colour);
                own = &own[usize::from(a.end == end)..];
                (others, start) = (&others[usize::from(b.end == end)..], end);
            }
        }
    }
}

impl Runs {
    /// From pixels, row by row.
    pub fn of(width: usize, pixels: &[[u8; 3]]) -> Self {
        let mut all = Self::new(width);
        for row in pixels.chunks(width) {
            let mut end = 0;
            for run in row.chunk_by(|a, b| a == b) {
                end += run.len();
                all.push(Codes(run[0]), end);
            }
        }
        all
    }

    /// Three codes for each pixel, row by row.
    pub fn rgb(&self) -> Vec<u8> {
        let mut pixels = Vec::with_capacity(self.width * self.size()[1]);
        for (span, colour) in self.rows().flat_map(spans) {
            pixels.resize(pixels.len() + span.len(), colour.0);
        }
        pixels.into_flattened()
    }
}
