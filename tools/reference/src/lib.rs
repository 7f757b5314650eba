//! Reads the expected numbers in `reference/` for tests.
#![expect(clippy::missing_panics_doc, reason = "in a test, a panic is the failure report")]

pub mod app;

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::path::{Path, PathBuf};
use std::str::FromStr;

/// One row of a table, by column name.
#[derive(Debug)]
pub struct Row(BTreeMap<String, String>);

impl Row {
    /// A cell as written.
    pub fn text(&self, column: &str) -> &str {
        &self.0[column]
    }

    /// A cell, parsed.
    pub fn get<T: FromStr<Err: Debug>>(&self, column: &str) -> T {
        self.text(column).parse().unwrap()
    }

    /// Several cells, parsed.
    pub fn all<T: FromStr<Err: Debug>, const N: usize>(&self, columns: [&str; N]) -> [T; N] {
        columns.map(|column| self.get(column))
    }
}

/// A path from the repository's root.
pub fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(relative)
}

/// The rows of `reference/<name>.csv`; there is at least one.
pub fn table(name: &str) -> Vec<Row> {
    let mut reader = csv::Reader::from_path(path(&format!("reference/{name}.csv"))).unwrap();
    let rows: Vec<Row> = reader.deserialize().map(|row| Row(row.unwrap())).collect();
    assert!(!rows.is_empty(), "{name} has no rows");
    rows
}

/// Fails unless `actual` is within `tolerance` of `expected`.
#[track_caller]
pub fn assert_near(actual: f64, expected: f64, tolerance: f64, what: impl Debug) {
    assert!(
        (actual - expected).abs() <= tolerance,
        "{actual} is not within {tolerance} of {expected}: {what:?}"
    );
}

/// It is here because this crate is optimised, and the tests that walk all colours are not.
pub fn largest_difference(own: &[u8], expected: &[u16]) -> u16 {
    assert_eq!(own.len(), expected.len());
    own.iter().zip(expected).map(|(&own, &expected)| expected.abs_diff(own.into())).max().unwrap()
}
