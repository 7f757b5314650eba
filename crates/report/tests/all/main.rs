//! The crate's tests, as one program, since each program is compiled and linked on its own.

mod image_notes;
mod origins;
mod poster;
mod units;
