//! An image's distinct colours. Every figure is computed from these, not from pixels.

use subpixel_color::Codes;

/// Distinct colours, each with the number of pixels that have it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Histogram {
    colours: Vec<(Codes, u32)>,
    pixels: u64,
}

impl Histogram {
    /// Counts pixels. One bit for each of the 2^24 colours finds those present, and a colour's
    /// rank among them is its slot, so that no table of 2^24 counts is needed.
    pub fn count(pixels: &[[u8; 3]]) -> Self {
        let place = |pixel: [u8; 3]| {
            let packed = Codes(pixel).packed();
            (packed as usize / 64, 1_u64 << (packed % 64))
        };
        let mut present = vec![0_u64; (1 << 24) / 64];
        for &pixel in pixels {
            let (word, bit) = place(pixel);
            present[word] |= bit;
        }
        let total = present.iter().map(|word| word.count_ones() as usize).sum();
        let mut colours = Vec::with_capacity(total);
        let mut first_slots = Vec::with_capacity(present.len());
        for (mut bits, word) in present.iter().copied().zip(0_u32..) {
            first_slots.push(colours.len());
            while bits != 0 {
                colours.push((Codes::from_packed(word * 64 + bits.trailing_zeros()), 0));
                bits &= bits - 1;
            }
        }
        for &pixel in pixels {
            let (word, bit) = place(pixel);
            colours[first_slots[word] + (present[word] & (bit - 1)).count_ones() as usize].1 += 1;
        }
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
}
