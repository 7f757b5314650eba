//! The crate's tests, as one program, since each program is compiled and linked on its own.

mod common;
mod files;
mod floats;
mod ranges;
mod source;
