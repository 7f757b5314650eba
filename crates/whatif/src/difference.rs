//! The 95th percentile of CIEDE2000 over a screen. Estimates put the colours in order, and only
//! those near the percentile get their exact difference.

use subpixel_color::Codes;
use subpixel_color::quantize::single;
use subpixel_color::srgb_pairs::{ESTIMATE_ERROR, delta_e2000, estimate_delta_e2000};
use subpixel_rgbw::quantile::{at_rank, p95};

/// Each is as wide as an estimate's error. The last begins at 128, beyond any two sRGB colours.
const BINS: u16 = 32_769;

/// In bins. Both the percentile and a colour may be one from their estimates.
const DOUBT: u16 = 2;

/// Collects the differences between a screen before and after a change.
#[derive(Debug)]
pub struct Differences {
    pixels: u64,
    /// Each colour that changes, and what it becomes.
    pairs: Vec<[Codes; 2]>,
    counts: Vec<u32>,
    bins: Vec<u16>,
    pixels_by_bin: Vec<u32>,
}

impl Differences {
    /// For a screen of this many pixels. Those that are never added stay as they are.
    pub fn new(pixels: u64) -> Self {
        let (pairs, counts, bins) = Default::default();
        Self { pixels, pairs, counts, bins, pixels_by_bin: vec![0; BINS.into()] }
    }

    /// Adds counted colours, given what each becomes.
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it saturates")]
    pub fn add(&mut self, before: &[(Codes, u32)], after: &[Codes]) {
        let known = self.pairs.len();
        for (&(before, count), &after) in before.iter().zip(after) {
            if before.packed() != after.packed() {
                self.pairs.push([before, after]);
                self.counts.push(count);
            }
        }
        let bin = |it: f32| ((it * single(1.0 / ESTIMATE_ERROR)) as u16).min(BINS - 1);
        self.bins.extend(estimate_delta_e2000(&self.pairs[known..]).into_iter().map(bin));
        for (&bin, count) in self.bins[known..].iter().zip(&self.counts[known..]) {
            self.pixels_by_bin[usize::from(bin)] += count;
        }
    }

    /// The share of pixels that changed; and the 95th percentile over all pixels, then over those.
    pub fn finish(self) -> (f64, [f64; 2]) {
        let changed = self.pixels_before(BINS);
        let among = |pixels: u64| {
            let at_ranks =
                |ranks: [u64; 2]| self.at_ranks(ranks.map(|it| it.checked_sub(pixels - changed)));
            p95(pixels, at_ranks).unwrap_or(0.0)
        };
        let of_changed = among(changed);
        let of_all = if changed == self.pixels { of_changed } else { among(self.pixels) };
        (changed as f64 / self.pixels.max(1) as f64, [of_all, of_changed])
    }

    fn pixels_before(&self, bin: u16) -> u64 {
        self.pixels_by_bin[..bin.into()].iter().map(|&it| u64::from(it)).sum()
    }

    fn bin_of(&self, rank: u64) -> u16 {
        let mut below = 0;
        let holds = |bin: &u16| {
            below += u64::from(self.pixels_by_bin[usize::from(*bin)]);
            below > rank
        };
        (0..BINS).find(holds).unwrap_or(BINS)
    }

    /// Of two neighbouring ranks among the changed pixels. `None` is that of an unchanged one.
    fn at_ranks(&self, ranks: [Option<u64>; 2]) -> [Option<f64>; 2] {
        let Some(last) = ranks[1] else { return [Some(0.0); 2] };
        let first = self.bin_of(ranks[0].unwrap_or(0)).saturating_sub(DOUBT);
        let near = first..self.bin_of(last) + DOUBT + 1;
        let places = self.bins.iter().enumerate().filter(|it| near.contains(it.1));
        let (pairs, counts): (Vec<_>, Vec<_>) =
            places.map(|(it, _)| (self.pairs[it], self.counts[it])).unzip();
        let mut exact: Vec<_> = delta_e2000(&pairs).into_iter().map(single).zip(counts).collect();
        let below = self.pixels_before(first);
        ranks.map(|rank| rank.map_or(Some(0.0), |it| at_rank(&mut exact, it - below)))
    }
}
