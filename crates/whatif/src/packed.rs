//! A screen's runs in little memory, each with the place of its colour in some list. A region's
//! colours are then counted without a search.

use std::borrow::Cow;
use std::ops::Range;

use lz4_flex::block::{compress_prepend_size, decompress_size_prepended};
use rustc_hash::FxHashMap;
use subpixel_color::Codes;

use crate::runs::{Runs, spans};

/// How many rows are packed together.
const BAND: usize = 64;

/// A run is one word: its place, above a byte for its length. If either is too large, that byte is
/// zero, the length is above it, and the next word is the place.
#[derive(Debug)]
pub struct Packed {
    size: [usize; 2],
    bands: Vec<Band>,
}

#[derive(Debug)]
struct Band {
    is_compressed: bool,
    bytes: Box<[u8]>,
}

/// Columns, then rows.
pub type Rectangle = [Range<usize>; 2];

impl Packed {
    /// With each colour's place among counted ones, which must hold it.
    pub fn of_colours(runs: &Runs, counted: &[(Codes, u32)]) -> Self {
        let places: FxHashMap<u32, u32> = counted.iter().map(|it| it.0.packed()).zip(0..).collect();
        Self::of(runs, |colour| places[&colour.packed()])
    }

    /// With the place that each run is given.
    pub(crate) fn of<Colour: Copy>(runs: &Runs<Colour>, place_of: impl Fn(Colour) -> u32) -> Self {
        let height = runs.size()[1];
        let band = |first: usize| {
            let mut bytes = Vec::new();
            let mut write = |word: u32| bytes.extend(word.to_le_bytes());
            for row in first..height.min(first + BAND) {
                for (span, colour) in spans(runs.row(row)) {
                    match (place_of(colour), u32::try_from(span.len()).unwrap_or(u32::MAX)) {
                        (place @ ..0x100_0000, length @ ..0x100) => write(place << 8 | length),
                        (place, length) => [length << 8, place].into_iter().for_each(&mut write),
                    }
                }
            }
            // A photograph's band gains too little for the time that expanding it takes.
            let compressed = compress_prepend_size(&bytes);
            let is_compressed = 2 * compressed.len() < bytes.len();
            Band { is_compressed, bytes: if is_compressed { compressed } else { bytes }.into() }
        };
        Self { size: runs.size(), bands: (0..height).step_by(BAND).map(band).collect() }
    }

    /// Width and height.
    pub fn size(&self) -> [usize; 2] {
        self.size
    }

    /// The memory that it takes.
    pub fn bytes(&self) -> usize {
        self.bands.iter().map(|it| it.bytes.len()).sum()
    }

    /// Undoes [`Self::of_colours`].
    pub fn colours(&self, counted: &[(Codes, u32)]) -> Runs {
        self.unpack(0..self.bands.len(), |place| counted[place].0)
    }

    /// The pixels at some rising columns and rows, with the colour that each place is given.
    pub(crate) fn sampled<Colour: Copy>(
        &self,
        [columns, rows]: [&[usize]; 2],
        colour_at: impl Fn(usize) -> Colour,
    ) -> Runs<Colour> {
        let before: Vec<usize> =
            (0..=self.size[0]).map(|end| columns.partition_point(|&it| it < end)).collect();
        let mut all = Runs::new(columns.len());
        for rows in rows.chunk_by(|a, b| a / BAND == b / BAND) {
            let band = self.unpack(rows[0] / BAND..rows[0] / BAND + 1, &colour_at);
            for row in rows {
                let mut start = 0;
                for run in band.row(row % BAND) {
                    let end = before[usize::from(run.end)];
                    if std::mem::replace(&mut start, end) < end {
                        all.push(run.colour, end);
                    }
                }
            }
        }
        all
    }

    /// The pixels that each of so many places has in some rectangles, which lie apart and on the screen.
    pub fn count(&self, rectangles: &[Rectangle], places: usize) -> Vec<u32> {
        let (whole, mut counts) =
            (|it: usize| u32::try_from(it).unwrap_or(u32::MAX), vec![0; places]);
        for [columns, rows] in rectangles {
            for band in rows.start / BAND..rows.end.div_ceil(BAND) {
                let (bytes, mut passed) = (self.band(band), band * BAND * self.size[0]);
                let (mut runs, mut run) = (runs_in(&bytes), (0, 0));
                for row in rows.start.max(band * BAND)..rows.end.min((band + 1) * BAND) {
                    let first = row * self.size[0] + columns.start;
                    take(&mut runs, &mut run, whole(first - passed), |_, _| {});
                    take(&mut runs, &mut run, whole(columns.len()), |place, pixels| {
                        counts[place] += pixels;
                    });
                    passed = first + columns.len();
                }
            }
        }
        counts
    }

    fn unpack<Colour: Copy>(
        &self,
        bands: Range<usize>,
        colour_at: impl Fn(usize) -> Colour,
    ) -> Runs<Colour> {
        let (mut all, width, mut end) = (Runs::new(self.size[0]), self.size[0], 0);
        for band in bands {
            for (place, length) in runs_in(&self.band(band)) {
                end = if end == width { 0 } else { end } + length as usize;
                all.push(colour_at(place), end);
            }
        }
        all
    }

    fn band(&self, band: usize) -> Cow<'_, [u8]> {
        match &self.bands[band] {
            Band { is_compressed: false, bytes } => Cow::Borrowed(bytes),
            Band { bytes, .. } => {
                decompress_size_prepended(bytes).expect("it was compressed here").into()
            }
        }
    }
}

/// Each run's place and length.
#[inline]
fn runs_in(bytes: &[u8]) -> impl Iterator<Item = (usize, u32)> {
    let mut words = bytes.as_chunks().0.iter().map(|&it| u32::from_le_bytes(it));
    std::iter::from_fn(move || {
        let word = words.next()?;
        Some(match word & 0xFF {
            0 => (words.next()? as usize, word >> 8),
            length => (word as usize >> 8, length),
        })
    })
}

/// Visits the next pixels. `rest` is what is left of the last run, before and after.
#[inline]
fn take(
    runs: &mut impl Iterator<Item = (usize, u32)>,
    rest: &mut (usize, u32),
    mut pixels: u32,
    mut visit: impl FnMut(usize, u32),
) {
    let (mut place, mut length) = *rest;
    while length < pixels {
        visit(place, length);
        pixels -= length;
        (place, length) = runs.next().unwrap_or((0, u32::MAX));
    }
    visit(place, pixels);
    *rest = (place, length - pixels);
}
