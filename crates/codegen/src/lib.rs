//! CE-RRC as VHDL, Verilog and C, each with a self-checking test bench.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

pub mod c;
mod lines;
pub mod verilog;
pub mod vhdl;
