//! CE-RRC as a circuit (§5.2): its registers, a model that clocks them, their cost, and source code.
//!
//! One list of registers drives the model and both hardware languages.

mod bench;
pub mod c;
mod cost;
mod model;
mod netlist;
mod stream;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod stream_wasm;
pub mod verilog;
pub mod vhdl;

pub use bench::{Vector, test_colours};
pub use cost::{AREAS, Area, Cost, pre_level};
pub use model::Circuit;
pub use netlist::{LATENCY, Netlist, Register};
pub use stream::Stream;

/// Lines of text as a comment whose lines start with `mark`.
fn comment(mark: &str, lines: &[String]) -> String {
    lines.iter().map(|line| format!("{mark} {line}")).collect::<Vec<_>>().join("\n")
}

/// Each of `items` on a line of its own, after `indent` spaces.
fn indented(indent: usize, items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().map(|item| format!("{:indent$}{item}", "")).collect::<Vec<_>>().join("\n")
}
