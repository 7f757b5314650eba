//! The crate's tests, as one program, since each program is compiled and linked on its own.

mod common;
mod files;
mod floats;
mod gain_maps;
mod planes;
mod ranges;
mod source;
