//! Lists of colours.

use subpixel_color::Codes;

use super::sheet::{Format, Row};

const FORMAT: Format<3> = Format {
    name: "subpixel-lab-colours",
    columns: [&["r", "red"], &["g", "green"], &["b", "blue"]],
    required: 3,
    header_optional: true,
};

/// Reads the columns r, g and b.
///
/// # Errors
/// Names the line and the cause.
pub fn read(bytes: &[u8]) -> Result<Vec<Codes>, String> {
    let colour = |Row([r, g, b]): &Row<3>| Ok(Codes([r.byte()?, g.byte()?, b.byte()?]));
    FORMAT.read(bytes)?.iter().map(colour).collect()
}
