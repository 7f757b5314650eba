//! The spread of a value over an image's pixels, in a few hundred numbers.

use subpixel_color::quantize::single;

use crate::columns::{BATCH, Column};

/// Values that are within 3% of each other, as the largest of them and their share of the pixels.
pub type Spread = Vec<(f32, f32)>;

/// All below the first share a bin, and so do all above the second.
const RANGE: [f32; 2] = [1e-4, 256.0];

/// A float's other bits choose its bin, which makes 32 bins an octave.
const TRAILING_BITS: u32 = 18;

/// More than the range holds.
const BINS: usize = 1024;

/// Counts values from 0 up. Each bin also keeps its least and its largest.
#[derive(Debug)]
pub(crate) struct Bins(Box<[Bin; BINS]>);

/// Floats from 0 up order as their bits do, and bits are quicker to compare.
#[derive(Clone, Copy, Debug)]
#[repr(align(16))]
struct Bin {
    least: u32,
    largest: u32,
    count: u32,
}

impl Default for Bins {
    fn default() -> Self {
        Self(Box::new([Bin { least: u32::MAX, largest: 0, count: 0 }; BINS]))
    }
}

impl Bins {
    /// Adds as many of `values` as there are counts.
    #[inline(never)]
    pub(crate) fn add(&mut self, values: &Column, counts: &[u32]) {
        // Apart from the counting, so that this loop is done in vectors.
        let (mut bits, mut places) = ([0; BATCH], [0; BATCH]);
        for ((bits, place), &value) in bits.iter_mut().zip(&mut places).zip(values.as_flattened()) {
            let value = single(value);
            let above = if value > RANGE[0] { value } else { RANGE[0] };
            let within = if above < RANGE[1] { above } else { RANGE[1] };
            (*bits, *place) = (value.to_bits(), within.to_bits() >> TRAILING_BITS);
        }
        for ((&bits, &place), &count) in bits.iter().zip(&places).zip(counts) {
            let bin = &mut self.0[place as usize % BINS];
            bin.count += count;
            if bits < bin.least {
                bin.least = bits;
            }
            if bits > bin.largest {
                bin.largest = bits;
            }
        }
    }

    /// The spread of `map` of the values. It has to be largest at an end of each bin.
    pub(crate) fn spread(&self, pixels: f64, map: impl Fn(f64) -> f64) -> Spread {
        let entry = |bin: &Bin| {
            let [low, high] = [bin.least, bin.largest].map(|bits| map(f32::from_bits(bits).into()));
            (single(low.max(high)), single(f64::from(bin.count) / pixels))
        };
        self.0.iter().filter(|bin| bin.count > 0).map(entry).collect()
    }
}
