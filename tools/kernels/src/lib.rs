//! The inner loops alone, for tests and benchmarks in a browser. The site does not include this.

mod timed;
mod twins;

pub use twins::{largest_delta_e_gap, stream_mismatches};
