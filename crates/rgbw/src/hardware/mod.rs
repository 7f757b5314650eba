//! CE-RRC as a circuit (§5.2): its registers, a model that clocks them, and their cost.
//!
//! One list of registers drives the model and both hardware languages.

mod cost;
mod model;
mod netlist;
mod stream;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod stream_wasm;
mod vectors;

pub use cost::{AREAS, Area, Cost, pre_level};
pub use model::Circuit;
pub use netlist::{INPUTS, LATENCY, Logic, Netlist, OUTPUTS, Register, Table};
pub use stream::Stream;
pub use vectors::{Vector, test_colours};
