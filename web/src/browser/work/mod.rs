//! Where the browser keeps the user's work. See `docs/formats.md`.

mod database;
mod earlier;
mod files;
mod storage;

pub use files::read_file;
pub use storage::Storage;
