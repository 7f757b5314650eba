//! The crate's tests, as one program, since each program is compiled and linked on its own.

mod common;
mod compare;
mod cores;
mod figures;
mod fit;
mod intake;
mod passive;
mod session;
mod televisions;
mod tiff_and_cmyk;
mod tokens;
mod versus;
mod video;
mod views;
mod what_if;
