//! Figures as the rows of a table in a terminal.

use subpixel_report::glossary::Entry;

pub fn rows<T>(entries: &[Entry<T>], figures: &T) -> impl Iterator<Item = String> {
    entries.iter().map(|it| format!("  {:<44}{:>14}", it.label, it.unit.show((it.value)(figures))))
}
