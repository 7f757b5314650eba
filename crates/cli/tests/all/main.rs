//! The crate's tests, as one program, since each program is compiled and linked on its own.

mod commands;
mod export;
mod firmware;
mod measurements;
mod passive;
mod snapshots;
mod versus;
mod what_if;
mod writing;
