//! A screen's pixels as runs of one colour, so that work and memory follow its edges and not its size.

use std::ops::Range;

use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec;
use subpixel_color::Codes;

/// How many rows are packed together.
const BAND: usize = 64;

/// So many bytes of a band tell whether deflating it is worth the time. For a photograph it is not.
const TRIAL: usize = 4096;

/// Pixels of one colour in a row, from where the last run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    /// Their colour.
    pub colour: Codes,
    /// The column after them. No image is wider than 65,535 pixels.
    pub end: u16,
}

/// The rows of an image.
#[derive(Clone, Debug)]
pub struct Runs {
    width: usize,
    list: Vec<Run>,
    /// Where each row begins, and then where the last one ends.
    starts: Vec<usize>,
}

/// Each run with its columns.
pub fn spans(row: &[Run]) -> impl Iterator<Item = (Range<usize>, Codes)> {
    row.iter().scan(0, |start, run| {
        let end = usize::from(run.end);
        Some((std::mem::replace(start, end)..end, run.colour))
    })
}

impl Runs {
    /// Without any row yet.
    pub fn new(width: usize) -> Self {
        Self { width, list: Vec::new(), starts: vec![0] }
    }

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

    /// Adds pixels up to a column. The row ends at the image's side.
    #[inline]
    pub fn push(&mut self, colour: Codes, end: usize) {
        self.list.push(Run { colour, end: u16::try_from(end).unwrap_or(u16::MAX) });
        if end == self.width {
            self.starts.push(self.list.len());
        }
    }

    /// Width and height.
    pub fn size(&self) -> [usize; 2] {
        [self.width, self.starts.len() - 1]
    }

    /// One that was not unpacked has no runs.
    #[inline]
    pub fn row(&self, row: usize) -> &[Run] {
        &self.list[self.starts[row]..self.starts[row + 1]]
    }

    /// From the top.
    pub fn rows(&self) -> impl Iterator<Item = &[Run]> {
        (0..self.size()[1]).map(|row| self.row(row))
    }

    /// Three codes for each pixel, row by row.
    pub fn rgb(&self) -> Vec<u8> {
        let mut pixels = Vec::with_capacity(self.width * self.size()[1]);
        for (span, colour) in self.rows().flat_map(spans) {
            pixels.resize(pixels.len() + span.len(), colour.0);
        }
        pixels.into_flattened()
    }

    /// As small as is quick to undo.
    pub fn pack(&self) -> Packed {
        let height = self.size()[1];
        let band = |first: usize| {
            let mut bytes = Vec::new();
            for (span, colour) in
                (first..height.min(first + BAND)).flat_map(|it| spans(self.row(it)))
            {
                let [low, high, ..] = span.len().to_le_bytes();
                bytes.extend(colour.0);
                bytes.extend_from_slice(&[0, low, high][if high == 0 { 1..2 } else { 0..3 }]);
            }
            let trial = &bytes[bytes.len() / 2..];
            let trial = &trial[..trial.len().min(TRIAL)];
            let is_deflated =
                trial.len() < TRIAL || 5 * compress_to_vec(trial, 1).len() < 3 * TRIAL;
            (is_deflated, if is_deflated { compress_to_vec(&bytes, 1) } else { bytes }.into())
        };
        Packed { size: self.size(), bands: (0..height).step_by(BAND).map(band).collect() }
    }
}

/// A run is its three codes and its length, which follows a zero if it takes two bytes.
#[derive(Debug)]
pub struct Packed {
    size: [usize; 2],
    /// Each with whether it is deflated.
    bands: Vec<(bool, Box<[u8]>)>,
}

impl Packed {
    /// Width and height.
    pub fn size(&self) -> [usize; 2] {
        self.size
    }

    /// The memory that it takes.
    pub fn bytes(&self) -> usize {
        self.bands.iter().map(|it| it.1.len()).sum()
    }

    /// All its rows.
    pub fn unpack(&self) -> Runs {
        self.unpack_where(|_| true)
    }

    /// At least those rows for which any range that holds them `is_wanted`.
    pub fn unpack_where(&self, is_wanted: impl Fn(Range<usize>) -> bool) -> Runs {
        let [width, height] = self.size;
        let mut all = Runs::new(width);
        for ((is_deflated, bytes), first) in self.bands.iter().zip((0..).step_by(BAND)) {
            let last = height.min(first + BAND);
            if is_wanted(first..last) {
                let inflated = is_deflated.then(|| decompress_to_vec(bytes).unwrap_or_default());
                let (mut rest, mut end) = (inflated.as_deref().unwrap_or(bytes), 0);
                all.list.reserve(rest.len() / 4);
                loop {
                    let (codes, length);
                    (codes, length, rest) = match *rest {
                        [r, g, b, 0, low, high, ref rest @ ..] => ([r, g, b], [low, high], rest),
                        [r, g, b, low, ref rest @ ..] => ([r, g, b], [low, 0], rest),
                        _ => break,
                    };
                    end = if end == width { 0 } else { end }
                        + usize::from(u16::from_le_bytes(length));
                    all.push(Codes(codes), end);
                }
            }
            all.starts.resize(last + 1, all.list.len());
        }
        all
    }
}
