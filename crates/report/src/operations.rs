//! A converter's circuit in words.

use subpixel_rgbw::converters::Operations;

/// What the count is of.
pub const METHOD: &str =
    "Our own count for one pixel, without the gamma tables that every rule needs";

/// Such as “6 multipliers”, which is most of any rule's circuit.
pub fn multipliers(operations: Operations) -> String {
    match operations.multipliers {
        0 => "no multiplier".into(),
        1 => "1 multiplier".into(),
        count => format!("{count}{} multipliers", if operations.is_lower_bound { "+" } else { "" }),
    }
}

/// With its dividers and its table, if it has any.
pub fn whole(operations: Operations) -> String {
    let others = [(operations.dividers, "dividers"), (operations.table_entries, "entries")];
    let others =
        others.into_iter().filter(|it| it.0 > 0).map(|(count, noun)| format!(", {count} {noun}"));
    multipliers(operations) + &others.collect::<String>()
}
