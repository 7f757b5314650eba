//! Lines of source code.

/// Lines of text as a comment whose lines start with `mark`.
pub fn comment(mark: &str, lines: &[String]) -> String {
    lines.iter().map(|line| format!("{mark} {line}")).collect::<Vec<_>>().join("\n")
}

/// Each of `items` on a line of its own, after `indent` spaces.
pub fn indented(indent: usize, items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().map(|item| format!("{:indent$}{item}", "")).collect::<Vec<_>>().join("\n")
}
