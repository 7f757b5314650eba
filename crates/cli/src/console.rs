//! Standard output and standard error, either of which may be closed or full.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

/// Why a command stopped before its end.
#[derive(Debug)]
pub enum Stop {
    /// A reader such as `head` has all that it wants.
    ReaderLeft,
    Unwritable(io::Error),
}

pub fn print(text: &str) -> Result<(), Stop> {
    let mut out = io::stdout();
    out.write_all(text.as_bytes()).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Stop::ReaderLeft,
        _ => Stop::Unwritable(error),
    })
}

/// If standard error refuses it, there is nowhere to say so.
pub fn warn(message: impl Display) {
    writeln!(io::stderr(), "subpixel: {message}").ok();
}

pub fn warn_of(path: &Path, message: impl Display) {
    warn(format_args!("{}: {message}", path.display()));
}

impl Stop {
    /// Whether it is a failure, which is then reported.
    pub fn is_failure(&self) -> bool {
        let Self::Unwritable(error) = self else { return false };
        warn(format_args!("cannot write the results: {error}"));
        true
    }
}

/// Prints a command's last words, and gives whether that went well enough.
pub fn finish(text: &str) -> bool {
    !print(text).is_err_and(|stop| stop.is_failure())
}
