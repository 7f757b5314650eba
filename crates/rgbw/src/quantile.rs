//! Order statistics of values that each stand for many pixels.

/// The value at `rank` (from 0) if each were repeated by its count. Reorders `values`.
pub fn at_rank<T: Copy + Into<f64>>(mut values: &mut [(T, u32)], mut rank: u64) -> Option<f64> {
    while !values.is_empty() {
        let (below, &mut (value, count), above) = values
            .select_nth_unstable_by(values.len() / 2, |a, b| a.0.into().total_cmp(&b.0.into()));
        let before: u64 = below.iter().map(|entry| u64::from(entry.1)).sum();
        if rank < before {
            values = below;
        } else if rank < before + u64::from(count) {
            return Some(value.into());
        } else {
            rank -= before + u64::from(count);
            values = above;
        }
    }
    None
}

/// The 95th percentile of so many pixels, interpolated as NumPy's is. `at_ranks` gives the values on either side of it.
pub fn p95(pixels: u64, at_ranks: impl FnOnce([u64; 2]) -> [Option<f64>; 2]) -> Option<f64> {
    let hundredths = pixels.checked_sub(1)? * 95;
    let [low, high] = at_ranks([hundredths / 100, hundredths.div_ceil(100)]);
    Some(low? + (high? - low?) * (hundredths % 100) as f64 / 100.0)
}

/// The largest of many values that are not negative: as few as their 95th percentile needs.
#[derive(Debug)]
pub struct Tail {
    values: Vec<(f32, u32)>,
    /// How many entries the percentile can lie among.
    needed: usize,
    /// Values up to this are only counted.
    floor: f32,
    pixels: u64,
}

impl Tail {
    /// For values that stand for at most this many pixels.
    pub fn new(pixels: u64) -> Self {
        let needed = usize::try_from(pixels / 20 + 2).expect("images fit in memory");
        Self { values: Vec::new(), needed, floor: f32::NEG_INFINITY, pixels: 0 }
    }

    /// Adds a value that stands for `count` pixels.
    #[inline(always)]
    pub fn add(&mut self, value: f32, count: u32) {
        self.pixels += u64::from(count);
        if value > self.floor {
            self.values.push((value, count));
            if self.values.len() == 2 * self.needed {
                self.prune();
            }
        }
    }

    /// The sum of all counts, with those of dropped values.
    pub fn pixels(&self) -> u64 {
        self.pixels
    }

    #[cold]
    fn prune(&mut self) {
        let least = self.values.select_nth_unstable_by(self.needed - 1, |a, b| b.0.total_cmp(&a.0));
        self.floor = least.1.0;
        self.values.truncate(self.needed);
    }

    /// See [`p95`].
    pub fn p95(self) -> Option<f64> {
        p95(self.pixels, |ranks| self.at_ranks(ranks))
    }

    fn at_ranks(mut self, ranks: [u64; 2]) -> [Option<f64>; 2] {
        // Counting by a float's leading bits leaves few values to select among.
        let bin = |value: f32| (value.to_bits() >> 19) as usize;
        let mut counts = vec![0; 1 << 13];
        for &(value, count) in &self.values {
            counts[bin(value)] += u64::from(count);
        }
        let (mut below, mut bins) = (self.pixels, counts.len()..counts.len());
        while below > ranks[0] {
            bins.start -= 1;
            below -= counts[bins.start];
            if below > ranks[1] {
                bins.end = bins.start;
            }
        }
        self.values.retain(|entry| bins.contains(&bin(entry.0)));
        ranks.map(|rank| at_rank(&mut self.values, rank - below))
    }
}

#[cfg(test)]
mod tests {
    use super::Tail;

    fn p95(values: &[(u16, u32)]) -> Option<f64> {
        let mut tail = Tail::new(values.iter().map(|it| u64::from(it.1)).sum());
        for &(value, count) in values {
            tail.add(value.into(), count);
        }
        tail.p95()
    }

    #[test]
    fn matches_numpy() {
        // numpy.percentile([1] * 18 + [2, 4], 95)
        reference::assert_near(p95(&[(4, 1), (1, 18), (2, 1)]).unwrap(), 2.1, 1e-12, "of 20");
        assert_eq!(p95(&[]), None);
    }

    #[test]
    fn dropping_small_values_changes_nothing() {
        for last in 0..300 {
            let mut values: Vec<(u16, u32)> = (0..=last).map(|value| (value, 1)).collect();
            for _ in 0..2 {
                reference::assert_near(p95(&values).unwrap(), 0.95 * f64::from(last), 1e-9, last);
                fastrand::Rng::with_seed(last.into()).shuffle(&mut values);
            }
        }
        assert_eq!(p95(&[(7, 1); 100]), Some(7.0));
    }
}
