//! An image's distinct colours. Every figure is computed from these, not from pixels.

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_color::quantize::round_u32;

use crate::counting::count_colours;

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
        Self { colours: count_colours(pixels), pixels: pixels.len() as u64 }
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
