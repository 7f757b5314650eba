//! Order statistics of values that each stand for many pixels.

/// The value at `rank` (from 0) if each were repeated by its count. Reorders `values`.
pub(crate) fn at_rank<T: Copy + Into<f64>>(
    mut values: &mut [(T, u32)],
    mut rank: u64,
) -> Option<f64> {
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

/// A percentile, interpolated between ranks as NumPy's is. Reorders `values`.
pub(crate) fn percentile(values: &mut [(f32, u32)], percent: u64) -> Option<f64> {
    let total: u64 = values.iter().map(|entry| u64::from(entry.1)).sum();
    let hundredths = total.checked_sub(1)? * percent;
    let low = at_rank(values, hundredths / 100)?;
    let high = at_rank(values, hundredths.div_ceil(100))?;
    Some(low + (high - low) * (hundredths % 100) as f64 / 100.0)
}

#[cfg(test)]
mod tests {
    use super::percentile;

    #[test]
    fn matches_numpy() {
        // numpy.percentile([1] * 18 + [2, 4], [50, 95, 100])
        for (percent, expected) in [(50, 1.0), (95, 2.1), (100, 4.0)] {
            let actual = percentile(&mut [(4.0, 1), (1.0, 18), (2.0, 1)], percent).unwrap();
            reference::assert_near(actual, expected, 1e-12, percent);
        }
        assert_eq!(percentile(&mut [], 95), None);
    }
}
