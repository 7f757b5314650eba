//! One program for all of this crate's tests.

mod changes;
mod differences;
mod grid;
mod runs;
