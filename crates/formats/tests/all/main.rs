//! The crate's tests, as one program, since each program is compiled and linked on its own.

mod names;
mod questions;
mod tables;
