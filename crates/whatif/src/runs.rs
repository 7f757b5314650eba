//! A screen's pixels as runs of one colour, so that work and memory follow its edges and not its size.

use std::ops::Range;

use subpixel_color::Codes;

/// Pixels of one colour in a row, from where the last run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run<Colour = Codes> {
    /// Their colour, or what stands for it.
    pub colour: Colour,
    /// The column after them. No image is wider than 65,535 pixels.
    pub end: u16,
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
        let end = usize::from(run.end);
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
        self.list.push(Run { colour, end: u16::try_from(end).unwrap_or(u16::MAX) });
        if end == self.width {
            self.starts.push(self.list.len());
        }
    }

    /// As [`Self::push`], but it lengthens the row's last run if that is alike.
    pub fn extend(&mut self, colour: Colour, end: usize)
    where
        Colour: PartialEq,
    {
        let is_in_row = self.starts.last().is_some_and(|&it| it < self.list.len());
        self.list.pop_if(|last| is_in_row && last.colour == colour);
        self.push(colour, end);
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
                visit(start.into()..end.into(), a.colour, b.colour);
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
