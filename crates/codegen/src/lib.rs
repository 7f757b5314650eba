//! CE-RRC as VHDL, Verilog and C, six other converters as C, each with a self-checking test bench, and Arduino sketches.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

pub mod arduino;
pub mod c;
pub mod firmware;
mod lines;
pub mod verilog;
pub mod vhdl;
