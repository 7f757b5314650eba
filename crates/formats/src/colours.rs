//! Lists of colours.

use subpixel_color::Codes;

use crate::table::units::CODES;
use crate::table::{Column, Format, Noted, Row, TableError};

static FORMAT: Format<3> = Format {
    name: "subpixel-lab-colours",
    columns: [
        Column::of_shares(&["r", "red"], CODES, 255.0),
        Column::of_shares(&["g", "green"], CODES, 255.0),
        Column::of_shares(&["b", "blue"], CODES, 255.0),
    ],
    required: 3,
    header_optional: true,
};

/// Reads the columns r, g and b.
///
/// # Errors
/// Names the line and the cause.
pub fn read(text: &str) -> Result<Noted<Vec<Codes>>, TableError> {
    let colour =
        |Row([r, g, b]): &Row<3>| Ok::<_, TableError>(Codes([r.byte()?, g.byte()?, b.byte()?]));
    let (rows, notes) = FORMAT.read(text)?;
    Ok((rows.iter().map(colour).collect::<Result<_, _>>()?, notes))
}

/// Whether a file has the header of a list of colours.
pub fn is_in(text: &str) -> bool {
    FORMAT.is_in(text)
}
