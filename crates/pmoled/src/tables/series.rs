//! Checks and interpolates a series of recorded values.

use super::error::MeasuredError;
use subpixel_settings::OverLimit;

/// The most rows of a measured table.
pub const MAX_ROWS: usize = 4000;

/// A measurement may step the wrong way by this share of its range, and is then held level.
const NOISE: f64 = 0.01;

/// Two neighbours in a table, and a place from the first (0) to the second (1) or beyond.
pub(super) struct Between<'a, T>(pub &'a T, pub &'a T, pub f64);

impl<'a, T> Between<'a, T> {
    /// Where a `key` that never falls takes `value`, among two or more items.
    #[inline]
    pub(super) fn find(items: &'a [T], key: impl Fn(&T) -> f64, value: f64) -> Self {
        let index = items[1..items.len() - 1].partition_point(|item| key(item) <= value);
        Self::of(&items[index], &items[index + 1], key, value)
    }

    #[inline]
    pub(super) fn of(left: &'a T, right: &'a T, key: impl Fn(&T) -> f64, value: f64) -> Self {
        let width = key(right) - key(left);
        Self(left, right, if width > 0.0 { (value - key(left)) / width } else { 0.0 })
    }

    /// Eq. 5.6.
    #[inline]
    pub(super) fn read(&self, value: impl Fn(&'a T) -> f64) -> f64 {
        let left = value(self.0);
        left + self.2 * (value(self.1) - left)
    }
}

/// Makes values rise steadily, or with a `way` of −1 fall, by levelling out noise.
///
/// # Errors
/// The index of a step the wrong way that is too large for noise, or of the last if none moves.
pub(super) fn level_out<T>(
    items: &mut [T],
    way: f64,
    value: fn(&mut T) -> &mut f64,
) -> Result<(), usize> {
    let values: Vec<f64> = items.iter_mut().map(|item| way * *value(item)).collect();
    let range = values.iter().fold(0.0_f64, |range, it| range.max((it - values[0]).abs()));
    let mut reached = values[0];
    for (index, (item, &own)) in items.iter_mut().zip(&values).enumerate() {
        if own < reached - NOISE * range {
            return Err(index);
        }
        reached = reached.max(own);
        *value(item) = way * reached;
    }
    if range > 0.0 { Ok(()) } else { Err(items.len() - 1) }
}

/// Refuses what no instrument gives, so that interpolating stays finite.
pub(super) fn check_size(
    rows: usize,
    mut numbers: impl Iterator<Item = f64>,
) -> Result<(), MeasuredError> {
    OverLimit::check_count(&format!("its {rows} rows are"), rows, MAX_ROWS, "rows")?;
    numbers.find(|it| it.abs() > 1e12).map_or(Ok(()), |it| Err(MeasuredError::TooLarge(it)))
}
