//! A timed way through the course, for one class.

use std::sync::LazyLock;

use serde::Deserialize;

/// One stretch of the class.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Leg {
    pub minutes: u32,
    pub title: String,
    /// The part of a link that opens it.
    pub link: String,
    /// What to do.
    pub plan: String,
}

pub fn legs() -> &'static [Leg] {
    static ALL: LazyLock<Vec<Leg>> =
        LazyLock::new(|| crate::parse(include_str!("../lessons/route.json5")));
    &ALL
}
