//! Shortens the search in a long table.

use super::series::Between;

/// For equal steps of a key that never falls, the items that lie there.
pub(super) struct Guide {
    first: f64,
    steps_per_unit: f64,
    /// For each step and one more, how many inner items lie before it.
    starts: Vec<usize>,
}

impl Guide {
    /// From two or more keys.
    pub fn new(keys: &[f64]) -> Self {
        let (first, last, steps) = (keys[0], keys[keys.len() - 1], 4 * keys.len());
        let steps_per_unit = steps as f64 / (last - first);
        let mut guide = Self { first, steps_per_unit, starts: vec![0; steps + 1] };
        for &key in &keys[1..keys.len() - 1] {
            let step = guide.step(key);
            guide.starts[step + 1] += 1;
        }
        for step in 0..steps {
            guide.starts[step + 1] += guide.starts[step];
        }
        guide
    }

    /// As [`Between::find`], on the items whose keys it was made from.
    #[inline(always)]
    #[expect(clippy::inline_always, reason = "a call costs as much as the search")]
    pub fn find<'a, T>(
        &self,
        items: &'a [T],
        key: impl Fn(&T) -> f64,
        value: f64,
    ) -> Between<'a, T> {
        let step = self.step(value);
        let (mut index, last) = (self.starts[step], self.starts[step + 1]);
        if last - index > 1 {
            return Between::find(&items[index..last + 2], key, value);
        }
        index += usize::from(index < last && key(&items[index + 1]) <= value);
        Between::of(&items[index], &items[index + 1], key, value)
    }

    #[inline]
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it saturates")]
    fn step(&self, value: f64) -> usize {
        (((value - self.first) * self.steps_per_unit) as usize).min(self.starts.len() - 2)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_what_a_search_of_the_whole_table_finds() {
        let mut random = fastrand::Rng::with_seed(1);
        for length in 2..60 {
            // Bunched, and with repeats.
            let mut keys: Vec<f64> =
                (0..length).map(|_| f64::from(random.u8(..20)).powi(3)).collect();
            keys.sort_by(f64::total_cmp);
            let guide = Guide::new(&keys);
            for value in keys.iter().flat_map(|key| [key - 0.5, *key, key + 0.5]).chain([-1e9, 1e9])
            {
                let (own, whole) =
                    (guide.find(&keys, |&it| it, value), Between::find(&keys, |&it| it, value));
                assert!(std::ptr::eq(own.0, whole.0), "{value} in {keys:?}");
            }
        }
    }
}
