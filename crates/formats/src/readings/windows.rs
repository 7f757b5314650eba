//! White's luminance by the size of its window, as reviews list it.

use super::amounts::{NAME, amount, check_thousands};
use super::reading::{MAX_READINGS, Reading, over_limit};
use crate::table::units::NITS;
use crate::table::{Cell, Column, Format, Noted, Row, TableError};

pub const SIZE: Column = Column::of_shares(
    &["window", "window_percent", "window size", "window_size", "APL"],
    &[],
    100.0,
);

static FORMAT: Format<2> = Format {
    name: NAME,
    columns: [
        SIZE,
        Column::measured(
            "luminance",
            &[
                "luminance",
                "Lv",
                "brightness",
                "nits",
                "nit",
                "cd/m²",
                "cd/m2",
                "cd/m^2",
                "cd_m2",
                "cdm2",
            ],
            NITS,
        ),
    ],
    required: 2,
    header_optional: false,
};

pub fn is_in(text: &str) -> bool {
    FORMAT.is_in(text)
}

/// Whether it has a column of sizes, with or without their luminance.
pub fn has_sizes(text: &str) -> bool {
    static SIZES: Format<1> =
        Format { name: NAME, columns: [SIZE], required: 1, header_optional: false };
    SIZES.is_in(text)
}

pub fn percent(cell: &Cell) -> Result<f64, TableError> {
    Some(cell.number()?)
        .filter(|&it| it > 0.0 && it <= 100.0)
        .ok_or_else(|| cell.refusal("a percentage of the screen, above 0 and up to 100"))
}

/// A spreadsheet may save 10% as 0.1.
pub fn check_scale<'a>(sizes: impl Iterator<Item = &'a Cell>) -> Result<(), TableError> {
    let unstated = sizes.filter(|it| !it.is_share()).filter_map(|it| it.number().ok());
    match unstated.reduce(f64::max) {
        Some(top) if top <= 1.0 => Err(TableError::Content(format!(
            "its windows end at {top}. State the scale in the heading, as in “window (0-1)” or “window (%)”"
        ))),
        _ => Ok(()),
    }
}

pub fn read(text: &str) -> Result<Noted<Vec<Reading>>, TableError> {
    let (mut rows, mut notes) = FORMAT.read(text)?;
    let count = rows.len();
    rows.retain(|it| !it.0[1].text.is_empty());
    if count > MAX_READINGS {
        return Err(over_limit());
    } else if rows.len() < 2 {
        return Err(TableError::Content(
            "a table of windows needs at least two sizes with their luminance".into(),
        ));
    } else if rows.len() < count {
        notes.push(format!(
            "Windows without a reading were left out: {} of {count}.",
            count - rows.len()
        ));
    }
    check_scale(rows.iter().map(|it| &it.0[0]))?;
    check_thousands(&rows.iter().flat_map(|it| &it.0).collect::<Vec<_>>(), text)?;
    let reading = |Row([size, nits]): &Row<2>| {
        let own = amount(nits)?.filter(|&it| it > 0.0 && !nits.is_share());
        Ok(Reading::of_window(
            percent(size)?,
            own.ok_or_else(|| nits.refusal("in nits, and above 0"))?,
        ))
    };
    Ok((rows.iter().map(reading).collect::<Result<_, TableError>>()?, notes))
}
