//! Finds a table's white emitter under any name, and refuses a further emitter.

use crate::table::{TableError, Unread};

/// Warm, cool, neutral, pure and daylight white, as strips and their controllers shorten them.
const SHORT_NAMES: [&str; 11] =
    ["w", "ww", "cw", "nw", "pw", "dw", "wc", "warm", "cool", "cold", "neutral"];
const WORDS: [&str; 4] = ["white", "weiss", "weiß", "blanc"];

fn is_named_as_white(heading: &str) -> bool {
    let lower = heading.to_lowercase();
    let first = lower.split(|it: char| !it.is_alphabetic()).find(|it| !it.is_empty());
    first.is_some_and(|it| SHORT_NAMES.contains(&it)) || WORDS.iter().any(|it| lower.contains(it))
}

/// The place of the unread column that is the white emitter's, if one is. `top` is the highest of the
/// other levels as it is written, and `has_white` whether a column w is driven.
pub fn find(unread: &[Unread], top: f64, has_white: bool) -> Result<Option<usize>, TableError> {
    // A row's number is 0 only once, and a measured value hardly ends at just that level.
    let is_level = |it: &&Unread| {
        it.zeros > 1
            && it.largest.is_some_and(|own| {
                own > 0.0
                    && (own.total_cmp(&top).is_eq() || own < top && is_named_as_white(&it.heading))
            })
    };
    let (whites, others): (Vec<&Unread>, Vec<&Unread>) =
        unread.iter().filter(is_level).partition(|it| is_named_as_white(&it.heading));
    let names = has_white.then_some("w").into_iter().chain(whites.iter().map(|it| &*it.heading));
    let cause = match (&names.collect::<Vec<_>>()[..], others.first()) {
        ([first, second, ..], _) => format!(
            "“{first:.60}” and “{second:.60}” are two white emitters, and a panel has one. Keep the \
             rows in which one of them is off, and remove its column"
        ),
        (_, Some(Unread { heading, .. })) => format!(
            "“{heading:.60}” looks like a drive level, but is none of r, g, b and w. If it is the \
             white emitter, call it w. Otherwise remove it, with the rows in which it lights anything"
        ),
        _ => return Ok(whites.first().map(|it| it.place)),
    };
    Err(TableError::Content(cause))
}
