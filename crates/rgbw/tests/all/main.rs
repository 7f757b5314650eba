//! The crate's tests, as one program, since each program is compiled and linked on its own.

mod common;
mod hardware;
mod load_limit;
mod optimal;
mod panels;
mod pitfalls;
mod properties;
mod published;
mod sweep;
mod tuning;
