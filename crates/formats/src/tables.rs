//! The passive OLED's characterisation tables, 1D and 2D.

use subpixel_pmoled::tables::{Curves, Entry, Grid, Measured, Reading, Sample};
use subpixel_settings::short;

use super::sheet::{Cell, Column, Format, Row};
use crate::text::csv;

const PHASES: [&str; 2] = ["injecting", "floating"];

const LIGHT: Column = &["light", "light_nc", "photocurrent_ua", "photocurrent", "luminance"];

const CURVES: Format<4> = Format {
    name: "subpixel-lab-tables-1d",
    columns: [&["phase"], &["time_us"], &["voltage_v", "volts"], LIGHT],
    required: 4,
    header_optional: false,
};

const GRID: Format<6> = Format {
    name: "subpixel-lab-tables-2d",
    columns: [
        &["start_v"],
        &["injection_lsb"],
        LIGHT,
        &["end_v"],
        &["extended_light"],
        &["extended_end_v"],
    ],
    required: 4,
    header_optional: false,
};

/// The 1D tables as CSV.
pub fn write_curves(curves: &Curves) -> String {
    let rows = PHASES.into_iter().zip(curves.phases()).flat_map(|(phase, samples)| {
        samples
            .iter()
            .map(move |it| [phase.into(), short(it.time_us), short(it.volts), short(it.light)])
    });
    sheet(&CURVES, rows)
}

/// The 2D table as CSV.
pub fn write_grid(grid: &Grid) -> String {
    let rows = grid.columns().iter().flat_map(|column| {
        column.entries.iter().map(|&Entry { injection_lsb, native, extended }| {
            let [start, time, light, end] =
                [column.start_v, injection_lsb, native.light, native.volts].map(short);
            let [later_light, later_end] =
                extended.map(|it| [it.light, it.volts].map(short)).unwrap_or_default();
            [start, time, light, end, later_light, later_end]
        })
    });
    sheet(&GRID, rows)
}

fn sheet<const N: usize>(format: &Format<N>, rows: impl Iterator<Item = [String; N]>) -> String {
    format!("{}\n{}", format.title(), csv(format.columns.map(|names| names[0]), rows))
}

/// Whether a file has the header of either kind.
pub fn is_in(bytes: &[u8]) -> bool {
    CURVES.is_in(bytes) || GRID.is_in(bytes)
}

/// `earlier`, with the file's tables in place of those of its kind.
///
/// # Errors
/// Names the line or the place in the table, and the cause.
pub fn read(bytes: &[u8], earlier: &Measured) -> Result<Measured, String> {
    if CURVES.is_in(bytes) {
        return Ok(Measured { curves: Some(read_curves(bytes)?.into()), ..earlier.clone() });
    }
    if GRID.is_in(bytes) {
        return Ok(Measured { grid: Some(read_grid(bytes)?.into()), ..earlier.clone() });
    }
    super::decode(bytes)?;
    Err("it has neither the columns of 1D tables (phase, time_us, voltage_v, light) nor those of a \
         2D table (start_v, injection_lsb, light, end_v)"
        .into())
}

/// To the digits that are written, so that a link gives back the same table.
fn number(cell: &Cell) -> Result<f64, String> {
    short(cell.number()?).parse().map_err(|_| cell.refusal("a number"))
}

fn volts(cell: &Cell) -> Result<f64, String> {
    let within = |volts: &f64| (-1.0..=1000.0).contains(volts);
    Some(number(cell)?).filter(within).ok_or_else(|| cell.refusal("a voltage from −1 to 1000"))
}

fn read_curves(bytes: &[u8]) -> Result<Curves, String> {
    let mut phases: [Vec<Sample>; 2] = Default::default();
    for Row([phase, time, voltage, light]) in CURVES.read(bytes)? {
        let index = PHASES.iter().position(|it| it.eq_ignore_ascii_case(&phase.text));
        let sample =
            Sample { time_us: number(&time)?, volts: volts(&voltage)?, light: number(&light)? };
        phases[index.ok_or_else(|| phase.refusal("injecting or floating"))?].push(sample);
    }
    let [injecting, floating] = phases;
    Curves::new(injecting, floating)
}

fn read_grid(bytes: &[u8]) -> Result<Grid, String> {
    let reading =
        |light, end| Ok::<_, String>(Reading { light: number(light)?, volts: volts(end)? });
    let rows = GRID.read(bytes)?;
    let mut entries = Vec::new();
    for Row([start, time, light, end, later_light, later_end]) in &rows {
        let is_extended = !(later_light.text.is_empty() && later_end.text.is_empty());
        let entry = Entry {
            injection_lsb: number(time)?,
            native: reading(light, end)?,
            extended: is_extended.then(|| reading(later_light, later_end)).transpose()?,
        };
        entries.push((volts(start)?, entry));
    }
    Grid::new(entries)
}
