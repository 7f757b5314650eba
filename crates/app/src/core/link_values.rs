//! Reads and writes the values of a view's keys.

use std::ops::RangeInclusive;

use subpixel_color::Codes;
use subpixel_scenario::Fields;
use subpixel_settings::{Named, ValueError, ValueType, short};

/// Keys of a link with their values, which are ready to stand in it.
pub type Pairs = Vec<(&'static str, String)>;

pub fn take_choice<T: Named>(fields: &mut Fields, key: &str) -> Option<T> {
    fields.take(key, |text| T::parse(key, text))
}

pub fn take<T>(
    fields: &mut Fields,
    key: &str,
    accepted: &str,
    parse: impl FnOnce(&str) -> Option<T>,
) -> Option<T> {
    fields
        .take(key, |text| parse(text).ok_or_else(|| ValueError::not_accepted(key, accepted, text)))
}

pub fn numbers<const N: usize>(text: &str, range: RangeInclusive<f64>) -> Option<[f64; N]> {
    let number = |part: &str| part.trim().parse().ok().filter(|number| range.contains(number));
    text.split(',').map(number).collect::<Option<Vec<f64>>>()?.try_into().ok()
}

pub fn list(numbers: &[f64]) -> String {
    numbers.iter().map(|&number| short(number)).collect::<Vec<_>>().join(",")
}

pub fn id(named: impl Named) -> String {
    named.choice().id.into()
}

pub fn pixel(place: Option<[u32; 2]>) -> String {
    place.map(|it| list(&it.map(f64::from))).unwrap_or_default()
}

pub fn hex(codes: Codes) -> String {
    codes.to_value().to_string()
}
