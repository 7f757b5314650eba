//! One program for all of this crate's tests.

mod changes;
mod grid;
mod runs;
