//! Timed ways through the course, each for one class.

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

/// The short one, and the long one.
pub fn routes() -> &'static [Vec<Leg>] {
    static ALL: LazyLock<Vec<Vec<Leg>>> =
        LazyLock::new(|| crate::parse(include_str!("../lessons/route.json5")));
    &ALL
}
