//! CE-RRC weight tables: a row for each group.

use std::collections::BTreeMap;

use subpixel_rgbw::cil::{Group, Grouping, Shape, WeightTable};

use crate::table::units::CODES;
use crate::table::{Column, Format, Noted, Row, TableError};

static FORMAT: Format<2> = Format {
    name: "subpixel-lab-weights",
    columns: [
        Column::of_words(&["group"]),
        Column { symbol: Some("k"), ..Column::of_shares(&["weight"], CODES, 255.0) },
    ],
    required: 2,
    header_optional: false,
};

/// The table as CSV.
pub fn write(table: &WeightTable) -> String {
    let rows = table.shape().groups().map(|group| format!("{group},{}\n", table.get(group)));
    std::iter::once(format!("{}\ngroup,weight\n", FORMAT.title())).chain(rows).collect()
}

/// Reads a table. Its groups tell its resolution and grouping; missing greys get 255.
///
/// # Errors
/// Names the line or the group, and the cause.
pub fn read(text: &str) -> Result<Noted<WeightTable>, TableError> {
    let (rows, notes) = FORMAT.read(text)?;
    let mut weights = BTreeMap::new();
    let (mut levels, mut grouping) = (0, Grouping::Adder);
    for Row([name, weight]) in rows {
        let group = group(&name.text).ok_or_else(|| {
            name.refusal("three letters from A to P such as AAB, or a grey such as “grey A”")
        })?;
        let bands = match group {
            Group::Colours(bands) => bands,
            Group::Greys(band) => [band; 3],
        };
        levels = bands.iter().fold(levels, |levels, band| levels.max(band + 1));
        if !bands.is_sorted() {
            grouping = Grouping::Concat;
        }
        if weights.insert(group, weight.byte()?).is_some() {
            return Err(name.refusal("one that is not listed above"));
        }
    }
    let shape = Shape::new(levels, grouping)?;
    if let Some(missing) = shape.colour_groups().find(|group| !weights.contains_key(group)) {
        let count = shape.colour_groups().count();
        return Err(TableError::Content(format!(
            "group {missing} is missing; this table of {levels} levels needs {count} groups"
        )));
    }
    Ok((WeightTable::from_fn(shape, |group| weights.get(&group).copied().unwrap_or(255)), notes))
}

fn group(name: &str) -> Option<Group> {
    let name = name.to_ascii_uppercase().replace(|c: char| c.is_whitespace() || c == '-', "");
    let band = |letter: u8| (b'A'..=b'P').contains(&letter).then(|| letter - b'A');
    match *name.as_bytes() {
        [b'G', b'R', b'E' | b'A', b'Y', letter] => Some(Group::Greys(band(letter)?)),
        [r, g, b] => Some(Group::Colours([band(r)?, band(g)?, band(b)?])),
        _ => None,
    }
}

/// Whether a file has the header of a weight table.
pub fn is_in(text: &str) -> bool {
    FORMAT.is_in(text)
}
