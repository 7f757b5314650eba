//! Counts how many pixels have each colour.

use std::thread;

use subpixel_color::Codes;
use subpixel_color::quantize::round_u32;

/// Fewer pixels are sorted in less time than it takes to read a table of all colours.
const TABLE_FROM: usize = 150_000;

/// Fewer do not repay a thread and its table.
const PIXELS_A_THREAD: usize = 4_000_000;

/// Each distinct colour with its count, in rising order.
pub(crate) fn count_colours(pixels: &[[u8; 3]]) -> Vec<(Codes, u32)> {
    if pixels.len() < TABLE_FROM {
        return runs(pixels.iter().map(|&pixel| Codes(pixel).packed()).collect());
    }
    if cfg!(target_family = "wasm") || pixels.len() < 2 * PIXELS_A_THREAD {
        return listed(&[Table::of(pixels)]);
    }
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let parts = pixels.chunks(pixels.len().div_ceil(cores.min(pixels.len() / PIXELS_A_THREAD)));
    let tables: Vec<Table> = thread::scope(|scope| {
        let threads: Vec<_> = parts.map(|part| scope.spawn(|| Table::of(part))).collect();
        threads.into_iter().map(|it| it.join().expect("counting does not panic")).collect()
    });
    listed(&tables)
}

/// Counts packed colours by sorting them.
fn runs(mut packed: Vec<u32>) -> Vec<(Codes, u32)> {
    packed.sort_unstable();
    let run = |run: &[u32]| (Codes::from_packed(run[0]), round_u32(run.len() as f64));
    packed.chunk_by(|a, b| a == b).map(run).collect()
}

/// One byte for each of the 2^24 colours. A full byte is noted, and starts again at 1.
struct Table {
    counts: Vec<u8>,
    overflows: Vec<u32>,
}

impl Table {
    /// Colours that are passed over together if no pixel has any.
    const BLOCK: usize = 32;

    fn of(pixels: &[[u8; 3]]) -> Self {
        let (mut counts, mut overflows) = (vec![0_u8; 1 << 24], Vec::new());
        let all = &mut counts[..1 << 24];
        for &[r, g, b] in pixels {
            let count = &mut all[usize::from(r) << 16 | usize::from(g) << 8 | usize::from(b)];
            *count = count.wrapping_add(1);
            if *count == 0 {
                *count = 1;
                overflows.push(Codes([r, g, b]).packed());
            }
        }
        Self { counts, overflows }
    }

    fn block(&self, block: usize) -> &[u8; Self::BLOCK] {
        &self.counts.as_chunks().0[block]
    }
}

/// The colours of all the tables together.
fn listed(tables: &[Table]) -> Vec<(Codes, u32)> {
    let is_used = |table: &Table, block| table.block(block).iter().fold(0, |any, it| any | it) > 0;
    let all = 0..(1 << 24) / Table::BLOCK;
    let used: Vec<_> = all.filter(|&block| tables.iter().any(|it| is_used(it, block))).collect();
    let summed = |&block: &usize| {
        let mut sums = [0_u32; Table::BLOCK];
        for table in tables {
            for (sum, &count) in sums.iter_mut().zip(table.block(block)) {
                *sum += u32::from(count);
            }
        }
        let present = sums.iter().rfold(0_u32, |bits, &sum| bits << 1 | u32::from(sum > 0));
        (round_u32((block * Table::BLOCK) as f64), sums, present)
    };
    let overflows = runs(tables.iter().flat_map(|table| &table.overflows).copied().collect());
    let mut overflows = overflows.into_iter().peekable();
    let colours_in = |&block: &usize| {
        let mut any = [0; Table::BLOCK];
        for table in tables {
            any.iter_mut().zip(table.block(block)).for_each(|(any, count)| *any |= count);
        }
        usize::from(any.iter().map(|&it| u8::from(it > 0)).sum::<u8>())
    };
    let mut colours = Vec::with_capacity(used.iter().map(colours_in).sum());
    for (first, sums, mut present) in used.iter().map(summed) {
        while present != 0 {
            let place = present.trailing_zeros();
            let codes = Codes::from_packed(first + place);
            let full = overflows.next_if(|entry| entry.0 == codes).map_or(0, |entry| entry.1);
            colours.push((codes, 255 * full + sums[place as usize]));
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
    fn all_ways_of_counting_agree_with_a_map() {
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
            assert_eq!(count_colours(&pixels), expected);
            let (first, second) = pixels.split_at(300);
            assert_eq!(listed(&[Table::of(first), Table::of(second)]), expected);
        }
    }
}
