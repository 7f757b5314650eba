//! An image's distinct colours. Every figure is computed from these, not from pixels.

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_color::quantize::round_u32;

/// Distinct colours in rising order, each with the number of pixels that have it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Histogram {
    colours: Vec<(Codes, u32)>,
    pixels: u64,
}

impl Histogram {
    /// The most colours in a [`Self::sample`].
    pub const SAMPLE: usize = 16_384;

    /// Counts pixels.
    pub fn count(pixels: &[[u8; 3]]) -> Self {
        /// Fewer pixels are sorted in less time than it takes to read a table of all colours.
        const TABLE_FROM: usize = 150_000;
        let colours = if pixels.len() < TABLE_FROM {
            runs(pixels.iter().map(|&pixel| Codes(pixel).packed()).collect())
        } else {
            counted_in_table(pixels)
        };
        Self { colours, pixels: pixels.len() as u64 }
    }

    /// Each distinct colour and its count.
    pub fn colours(&self) -> &[(Codes, u32)] {
        &self.colours
    }

    /// The sum of the counts.
    pub fn pixels(&self) -> u64 {
        self.pixels
    }

    /// A colour's place in [`Self::colours`].
    pub fn position(&self, codes: Codes) -> Option<usize> {
        self.colours.binary_search_by_key(&codes.packed(), |entry| entry.0.packed()).ok()
    }

    /// Some colours with counts that stand for all, in proportion. A small histogram is its own.
    ///
    /// The pixels are lined up so that similar colours are neighbours, and picked at even steps.
    /// Bright ones decide the power, so they take more room in the line and count for less. A
    /// colour that would fill a step is left out of the line, and keeps its own share.
    pub fn sample(&self) -> Self {
        if self.colours.len() <= Self::SAMPLE {
            return self.clone();
        }
        let room = |Codes([r, g, b])| 48 + u64::from(r) + u64::from(g) + u64::from(b);
        let lengths = || self.colours.iter().map(|&(codes, count)| room(codes) * u64::from(count));
        // Leaving colours out shortens the step, which leaves out a few more.
        let step = (0..4).fold(u64::MAX, |step, _| {
            let (length, picks) =
                lengths().fold((0, Self::SAMPLE as u64), |(length, picks), own| {
                    if own < step { (length + own, picks) } else { (length, picks - 1) }
                });
            length.div_ceil(picks)
        });
        let mut starts = vec![0; 1 << 18];
        for (entry, length) in self.colours.iter().zip(lengths()).filter(|it| it.1 < step) {
            starts[cell(entry.0)] += length;
        }
        // From here on, a cell holds how far it is past the last pick.
        starts.iter_mut().fold(step / 2, |sum, start| sum + std::mem::replace(start, sum % step));
        // Counts are scaled up, so that rounding them loses nothing.
        let scale = 2e9 / self.pixels as f64;
        let mut colours = Vec::with_capacity(Self::SAMPLE);
        for (&(codes, _), length) in self.colours.iter().zip(lengths()) {
            if length < step {
                let past = &mut starts[cell(codes)];
                *past += length;
                let Some(beyond) = past.checked_sub(step) else { continue };
                *past = beyond;
            }
            colours.push((codes, round_u32(scale * length.max(step) as f64 / room(codes) as f64)));
        }
        Self { pixels: colours.iter().map(|entry| u64::from(entry.1)).sum(), colours }
    }
}

/// A colour's cube of 4 × 4 × 4 codes, in Morton order: cubes that are near in it are near in colour.
fn cell(Codes([r, g, b]): Codes) -> usize {
    let spread = |code: u8| {
        let bits = usize::from(code >> 2);
        let bits = (bits | bits << 8) & 0x300F;
        let bits = (bits | bits << 4) & 0x30C3;
        (bits | bits << 2) & 0x9249
    };
    spread(g) << 2 | spread(r) << 1 | spread(b)
}

/// Counts packed colours by sorting them.
fn runs(mut packed: Vec<u32>) -> Vec<(Codes, u32)> {
    packed.sort_unstable();
    let run = |run: &[u32]| (Codes::from_packed(run[0]), round_u32(run.len() as f64));
    packed.chunk_by(|a, b| a == b).map(run).collect()
}

/// Counts in one byte for each of the 2^24 colours. A full byte is noted, and starts again at 1.
fn counted_in_table(pixels: &[[u8; 3]]) -> Vec<(Codes, u32)> {
    let (mut table, mut overflows, mut distinct) = (vec![0_u8; 1 << 24], Vec::new(), 0);
    for &pixel in pixels {
        let packed = Codes(pixel).packed();
        let count = &mut table[packed as usize];
        distinct += usize::from(*count == 0);
        *count = count.checked_add(1).unwrap_or_else(|| {
            overflows.push(packed);
            1
        });
    }
    let mut overflows = runs(overflows).into_iter().peekable();
    let mut colours = Vec::with_capacity(distinct);
    for (counts, first) in table.as_chunks::<32>().0.iter().zip((0..).step_by(32)) {
        if counts.iter().fold(0, |any, count| any | count) == 0 {
            continue;
        }
        let mut present =
            counts.iter().rfold(0_u32, |bits, &count| bits << 1 | u32::from(count > 0));
        while present != 0 {
            let place = present.trailing_zeros();
            let codes = Codes::from_packed(first + place);
            let full = overflows.next_if(|entry| entry.0 == codes).map_or(0, |entry| entry.1);
            colours.push((codes, 255 * full + u32::from(counts[place as usize])));
            present &= present - 1;
        }
    }
    colours
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn both_ways_of_counting_agree_with_a_map() {
        let mut random = fastrand::Rng::with_seed(1);
        for length in [1, 1000, 200_000] {
            let mut pixels = vec![[255; 3]; 255];
            pixels.extend([[[0; 3]; 256], [[0; 3]; 256], [[7, 7, 255]; 256]].as_flattened());
            pixels.extend((0..length).map(|_| [random.u8(1..9), random.u8(..), random.u8(..3)]));
            let mut expected = BTreeMap::new();
            for &pixel in &pixels {
                *expected.entry(pixel).or_insert(0) += 1;
            }
            let expected: Vec<_> = expected.into_iter().map(|(rgb, n)| (Codes(rgb), n)).collect();
            assert_eq!(Histogram::count(&pixels).colours(), expected);
        }
    }
}
