//! Figures as the rows of a table in a terminal.

use subpixel_report::glossary::Entry;

/// Of a label and its value.
const WIDTH: usize = 58;

pub fn rows<T: 'static>(
    entries: impl IntoIterator<Item = &'static Entry<T>>,
    figures: &T,
) -> impl Iterator<Item = String> {
    entries.into_iter().map(|it| row(it.label, &it.unit.show((it.value)(figures))))
}

pub fn row(label: &str, value: &str) -> String {
    // A long label takes its room from the value's, so that the values still end together.
    let room = WIDTH.saturating_sub(label.chars().count());
    format!("  {label}{value:>room$}")
}
