//! Brings a gain map or a chroma plane to its picture's size. `image`'s own resizing takes 16 bytes a pixel.

use subpixel_color::quantize::{floor_index, round_u32};

/// Bilinear, with the samples' centres aligned. Sizes are widths and heights, and `channels` are interleaved.
pub fn enlarged<T: Copy + Into<u32> + TryFrom<u32> + Default>(
    samples: Vec<T>,
    channels: usize,
    [from, to]: [[usize; 2]; 2],
) -> Vec<T> {
    /// Weights are in parts of this. Two of them and a 16-bit sample fit 32 bits.
    const WHOLE: u32 = 128;
    if from == to {
        return samples;
    }
    // The two samples around each place, and the second's weight.
    let [across, down] = [0, 1].map(|axis| {
        let tap = |at: usize| {
            let place = ((at as f64 + 0.5) * from[axis] as f64 / to[axis] as f64 - 0.5).max(0.0);
            let first = floor_index(place).min(from[axis] - 1);
            (first, (first + 1).min(from[axis] - 1), round_u32(place.fract() * f64::from(WHOLE)))
        };
        (0..to[axis]).map(tap).collect::<Vec<_>>()
    });
    let (stride, mut all) = (channels * from[0], Vec::with_capacity(channels * to[0] * to[1]));
    let mix = |a: u32, b: u32, weight: u32| a * (WHOLE - weight) + b * weight;
    for (above, below, weight) in down {
        let pairs = samples[above * stride..][..stride].iter().zip(&samples[below * stride..]);
        let row: Vec<u32> = pairs.map(|(&a, &b)| mix(a.into(), b.into(), weight)).collect();
        for &(left, right, weight) in &across {
            for channel in 0..channels {
                let sum =
                    mix(row[channels * left + channel], row[channels * right + channel], weight);
                all.push(
                    T::try_from((sum + WHOLE * WHOLE / 2) / (WHOLE * WHOLE)).unwrap_or_default(),
                );
            }
        }
    }
    all
}
