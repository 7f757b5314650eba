//! A meter's numbers in the cells of a table of readings.

use super::reading::LARGEST;
use crate::table::{Cell, TableError};

/// The format's name, as its version line has it.
pub(super) const NAME: &str = "subpixel-lab-readings";

/// `1,200` is 1.2 or 1200, unless another cell shows what its mark means. So is `1.200` among semicolons or hundreds.
pub(super) fn check_thousands(cells: &[&Cell], file: &str) -> Result<(), TableError> {
    let (cells, has_semicolons) = (|| cells.iter(), file.contains(';'));
    let has_hundreds =
        cells().any(|it| !it.text.contains('.') && it.number().is_ok_and(|own| own >= 100.0));
    let marks = [','].into_iter().chain((has_semicolons || has_hundreds).then_some('.'));
    let mut unproven = marks.filter(|&mark| !cells().any(|it| it.has_decimal_mark(mark)));
    let unclear = unproven.find_map(|mark| cells().find(|it| it.could_be_grouped(mark)));
    unclear.map_or(Ok(()), |it| {
        Err(it.refusal("without a thousands separator, or else with two or four decimals"))
    })
}

/// `None` for an empty cell.
pub(super) fn amount(cell: &Cell) -> Result<Option<f64>, TableError> {
    let number = (!cell.text.is_empty()).then(|| cell.number()).transpose()?;
    if number.is_some_and(|it| !(0.0..=LARGEST).contains(&it)) {
        return Err(cell.refusal("from 0 to a thousand million"));
    }
    Ok(number)
}
