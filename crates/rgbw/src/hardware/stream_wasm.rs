//! [`Stream`] in WebAssembly's vector instructions.
//!
//! Chromium builds a vector constant anew at each use, so `black_box` hides the loop's from it.

use std::arch::wasm32::{
    i8x16_shuffle, i8x16_swizzle, i16x8_add, i16x8_mul, u8x16_eq, u8x16_min, u8x16_splat,
    u8x16_sub, u16x8_extend_high_u8x16, u16x8_extend_low_u8x16, u16x8_shr, u16x8_splat, v128,
    v128_and, v128_andnot, v128_bitselect, v128_or,
};

use std::hint::black_box;

use bytemuck::cast;

use super::Stream;

type Block<const CHANNELS: usize> = [[u8; CHANNELS]; 16];

impl Stream {
    pub(super) fn convert_blocks(&self, rgb: &[Block<3>], rgbw: &mut [Block<4>]) {
        let (low, levels) = (low_bytes(), u16x8_splat(self.levels.into()));
        let band = |codes| scaled(codes, [levels; 2], low);
        // A swizzle reads sixteen entries, so it pays only for small tables.
        match self.levels {
            4 => {
                let two_bits = black_box(u8x16_splat(3));
                self.run(
                    rgb,
                    rgbw,
                    |codes| v128_and(u16x8_shr(codes, 6), two_bits),
                    self.swizzler::<4>(),
                );
            }
            ..=3 => self.run(rgb, rgbw, band, self.swizzler::<2>()),
            5..=6 => self.run(rgb, rgbw, band, self.swizzler::<14>()),
            _ => self.run(rgb, rgbw, band, self.gatherer()),
        }
    }

    /// `weights` takes the two leading bands as one number, and the third band.
    fn run(
        &self,
        rgb: &[Block<3>],
        rgbw: &mut [Block<4>],
        band: impl Fn(v128) -> v128,
        weights: impl Fn(v128, v128) -> v128,
    ) {
        let (low, levels, greys) = (low_bytes(), u16x8_splat(self.levels.into()), cast(self.greys));
        let places = black_box(PLACES);
        for (result, &block) in rgbw.iter_mut().zip(rgb) {
            let [r, g, b] = planes(cast(block), &places);
            let first = band(r);
            let colour = weights(i16x8_add(i16x8_mul(first, levels), band(g)), band(b));
            let is_grey = v128_and(u8x16_eq(r, g), u8x16_eq(g, b));
            let weight = v128_bitselect(i8x16_swizzle(greys, first), colour, is_grey);
            let white = scaled(u8x16_min(u8x16_min(r, g), b), halves(weight, low), low);
            let less = |codes| u8x16_sub(codes, white);
            *result = cast(pixels([less(r), less(g), less(b), white]));
        }
    }

    /// For a table of at most 16·`ROWS` entries, whose indices fit a byte.
    fn swizzler<const ROWS: usize>(&self) -> impl Fn(v128, v128) -> v128 {
        let mut rows = [[0; 16]; ROWS];
        rows.as_flattened_mut()[..self.colours.len()].copy_from_slice(&self.colours);
        let (rows, levels) = (rows.map(cast::<_, v128>), u16x8_splat(self.levels.into()));
        let row_length = black_box(u8x16_splat(16));
        move |leading, third| {
            let mut index = i16x8_add(i16x8_mul(leading, levels), third);
            let mut found = u8x16_splat(0);
            for row in rows {
                // An index beyond a row reads zero.
                found = v128_or(found, i8x16_swizzle(row, index));
                index = u8x16_sub(index, row_length);
            }
            found
        }
    }

    fn gatherer(&self) -> impl Fn(v128, v128) -> v128 {
        let mut table = [0; 16 * 16 * 16];
        table[..self.colours.len()].copy_from_slice(&self.colours);
        let levels = u16x8_splat(self.levels.into());
        move |leading, third| {
            let indices: [u16; 16] = cast([
                i16x8_add(
                    i16x8_mul(u16x8_extend_low_u8x16(leading), levels),
                    u16x8_extend_low_u8x16(third),
                ),
                i16x8_add(
                    i16x8_mul(u16x8_extend_high_u8x16(leading), levels),
                    u16x8_extend_high_u8x16(third),
                ),
            ]);
            let mut found = [0_u8; 16];
            for (weight, index) in found.iter_mut().zip(indices) {
                *weight = table[usize::from(index) % table.len()];
            }
            cast(found)
        }
    }
}

fn low_bytes() -> v128 {
    black_box(u16x8_splat(0xFF))
}

/// The even bytes and the odd bytes, each in 16 bits.
#[inline]
fn halves(bytes: v128, low: v128) -> [v128; 2] {
    [v128_and(bytes, low), u16x8_shr(bytes, 8)]
}

/// Each byte × its factor >> 8.
#[inline]
fn scaled(bytes: v128, factors: [v128; 2], low: v128) -> v128 {
    let [even, odd] = halves(bytes, low);
    let even = u16x8_shr(i16x8_mul(even, factors[0]), 8);
    v128_or(even, v128_andnot(i16x8_mul(odd, factors[1]), low))
}

/// Interleaves the bytes of two vectors.
#[inline]
fn zip(a: v128, b: v128) -> [v128; 2] {
    [
        i8x16_shuffle::<0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23>(a, b),
        i8x16_shuffle::<8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31>(a, b),
    ]
}

/// Each channel's places in each of the three vectors. Beyond 127 is elsewhere.
const PLACES: [[[u8; 16]; 3]; 3] = {
    let mut places = [[[0x80; 16]; 3]; 3];
    let mut byte: u8 = 0;
    while byte < 48 {
        places[byte as usize % 3][byte as usize / 16][byte as usize / 3] = byte % 16;
        byte += 1;
    }
    places
};

/// From sixteen RGB pixels to their reds, greens and blues.
#[inline]
fn planes([a, b, c]: [v128; 3], places: &[[[u8; 16]; 3]; 3]) -> [v128; 3] {
    let plane = |[in_a, in_b, in_c]: [[u8; 16]; 3]| {
        let pick = |from, places| i8x16_swizzle(from, cast(places));
        v128_or(v128_or(pick(a, in_a), pick(b, in_b)), pick(c, in_c))
    };
    [plane(places[0]), plane(places[1]), plane(places[2])]
}

/// From four planes to sixteen RGBW pixels.
#[inline]
fn pixels([r, g, b, w]: [v128; 4]) -> [[v128; 2]; 2] {
    let (rb, gw) = (zip(r, b), zip(g, w));
    [zip(rb[0], gw[0]), zip(rb[1], gw[1])]
}
