//! Standard output and standard error, either of which may be closed or full.

use std::fmt::{Display, Write as _};
use std::io::{self, Write};
use std::path::Path;

use subpixel_formats::is_unprintable;

/// Why a command stopped before its end.
#[derive(Debug)]
pub enum Stop {
    /// A reader such as `head` has all that it wants.
    ReaderLeft,
    Unwritable(io::Error),
}

/// A terminal would obey the control characters in a name, so they are written as JSON's escapes.
/// That also leaves the meaning of JSON output as it is.
fn escaped(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for letter in text.chars() {
        if is_unprintable(letter) {
            write!(shown, "\\u{:04x}", u32::from(letter)).ok();
        } else {
            shown.push(letter);
        }
    }
    shown
}

/// A path on one line, so that no part of it can pass for a result.
pub fn one_line(path: &Path) -> String {
    path.to_string_lossy().replace('\n', "\\n")
}

pub fn print(text: &str) -> Result<(), Stop> {
    let (mut out, text) = (io::stdout(), escaped(text));
    out.write_all(text.as_bytes()).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Stop::ReaderLeft,
        _ => Stop::Unwritable(error),
    })
}

/// If standard error refuses it, there is nowhere to say so.
pub fn print_error(text: &str) {
    io::stderr().write_all(escaped(text).as_bytes()).ok();
}

pub fn warn(message: impl Display) {
    print_error(&format!("subpixel: {message}\n"));
}

pub fn warn_of(path: &Path, message: impl Display) {
    warn(format_args!("{}: {message}", one_line(path)));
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
