//! Reads and writes the values of a view's keys.

use std::ops::RangeInclusive;

use subpixel_scenario::Fields;
use subpixel_settings::{Named, short};

pub fn take_choice<T: Named>(fields: &mut Fields, key: &str) -> Option<T> {
    fields.take(key, |text| T::parse(key, text))
}

pub(super) fn take<T>(
    fields: &mut Fields,
    key: &str,
    accepted: &str,
    parse: impl FnOnce(&str) -> Option<T>,
) -> Option<T> {
    fields.take(key, |text| parse(text).ok_or_else(|| refusal(key, accepted, text)))
}

fn refusal(key: &str, accepted: &str, text: &str) -> String {
    format!("{key} must be {accepted}, not “{text}”")
}

pub(super) fn numbers<const N: usize>(text: &str, range: RangeInclusive<f64>) -> Option<[f64; N]> {
    let number = |part: &str| part.trim().parse().ok().filter(|number| range.contains(number));
    text.split(',').map(number).collect::<Option<Vec<f64>>>()?.try_into().ok()
}

pub(super) fn list(numbers: &[f64]) -> String {
    numbers.iter().map(|&number| short(number)).collect::<Vec<_>>().join(",")
}
