//! The unit that a file states for a column, and the notes on what was passed over.

use std::rc::Rc;

use super::error::TableError;
use super::header::{BRACKETS, Column, Heading};
use super::records::Record;
use super::units::Unit;

/// A dash stands for no unit.
pub fn unbracketed(cell: &str) -> &str {
    cell.trim_matches(|it| BRACKETS.contains(&it) || ['-', '–', ' '].contains(&it))
}

/// Of the units that a heading and the row of units state, the last counts. It comes with its spelling.
pub fn unit_of(
    column: &Column,
    heading: &Heading,
    line: usize,
    unit_row: Option<&Record>,
    notes: &mut Vec<String>,
) -> Result<Option<(Unit, Rc<str>)>, TableError> {
    let Some(units) = column.units else { return Ok(None) };
    // A share, or light on any scale, can still be read under a unit of something else.
    let own_unit = units.first().map(|unit| unit.0[0]).filter(|_| column.full.is_none());
    let below = unit_row.map(|row| (row.line, unbracketed(row.cell(heading.place))));
    let stated = heading.units.iter().map(|&text| (line, text)).chain(below);
    let (mut last, mut unknown) = (None::<(Unit, &str)>, heading.remark.map(|text| (line, text)));
    for (line, text) in stated.filter(|it| !it.1.is_empty()) {
        let Some(unit) = column.unit(text) else {
            own_unit.map_or(Ok(()), |_| Err(column.unit_refusal(line, text)))?;
            unknown = Some((line, text));
            continue;
        };
        if let Some((_, earlier)) = last.filter(|earlier| earlier.0 != unit) {
            let name = heading.text;
            notes.push(format!(
                "Line {line}: “{name}” was read in {text}, though it also says {earlier}."
            ));
        }
        last = Some((unit, text));
    }
    if let Some((line, text)) = unknown.filter(|_| last.is_none() && !units.is_empty()) {
        let how = own_unit.map_or_else(|| "as it stands".into(), |unit| format!("in {unit}"));
        let (name, label) = (heading.text, column.label);
        notes.push(format!(
            "Line {line}: “{text}” is no unit of {label}, so “{name}” was read {how}."
        ));
    }
    Ok(last.map(|(unit, text)| (unit, text.into())))
}

/// A heading that was passed over, though it has the name or a unit of a column that the file lacks.
pub fn unread_like<'a>(
    column: &Column,
    header: &'a Record,
    places: &[Option<usize>],
) -> Option<&'a str> {
    let is_similar = |heading: &&str| {
        let mut words = heading.split(|it| BRACKETS.contains(&it) || ['_', ' '].contains(&it));
        column.names.iter().any(|name| name.len() > 1 && heading.to_lowercase().contains(name))
            || column.full.is_none()
                && heading.len() > 1
                && words.any(|it| column.unit(it).is_some())
    };
    let unread = header.cells().enumerate().filter(|(place, _)| !places.contains(&Some(*place)));
    unread.map(|it| it.1).find(is_similar)
}
