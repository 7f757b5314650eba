//! The passive OLED's characterisation tables, 1D and 2D.

use subpixel_pmoled::tables::{Curves, Entry, Grid, Measured, Reading, Sample};
use subpixel_settings::short;

use crate::table::units::{self, CODES, TIME, VOLTAGE};
use crate::table::{Cell, Column, Format, Noted, Row, TableError};
use crate::written_csv::csv;

const PHASES: [&str; 2] = ["injecting", "floating"];

const LIGHT: Column =
    Column::of_shares(&["light", "photocurrent", "luminance"], units::LIGHT, 100.0);

static CURVES: Format<4> = Format {
    name: "subpixel-lab-tables-1d",
    columns: [
        Column::of_words(&["phase"]),
        Column::measured("time_us", &["time"], TIME),
        Column::measured("voltage_v", &["voltage", "volts"], VOLTAGE),
        LIGHT,
    ],
    required: 4,
    header_optional: false,
};

static GRID: Format<6> = Format {
    name: "subpixel-lab-tables-2d",
    columns: [
        Column::measured("start_v", &["start", "start_voltage"], VOLTAGE),
        Column::measured("injection_lsb", &["injection", "injection_time"], CODES),
        LIGHT,
        Column::measured("end_v", &["end", "end_voltage"], VOLTAGE),
        Column::of_shares(&["extended_light"], units::LIGHT, 100.0),
        Column::measured("extended_end_v", &["extended_end", "extended_end_voltage"], VOLTAGE),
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
    format!("{}\n{}", format.title(), csv(format.columns.map(|column| column.label), rows))
}

/// Whether a file has the header of either kind.
pub fn is_in(text: &str) -> bool {
    CURVES.is_in(text) || GRID.is_in(text)
}

/// `earlier`, with the file's tables in place of those of its kind.
///
/// # Errors
/// Names the line or the place in the table, and the cause.
pub fn read(text: &str, earlier: &Measured) -> Result<Noted<Measured>, TableError> {
    if CURVES.is_in(text) {
        let (rows, notes) = CURVES.read(text)?;
        return Ok((Measured { curves: Some(curves(rows)?.into()), ..earlier.clone() }, notes));
    }
    if GRID.is_in(text) {
        let (rows, notes) = GRID.read(text)?;
        return Ok((Measured { grid: Some(grid(rows)?.into()), ..earlier.clone() }, notes));
    }
    Err(TableError::Content(
        "it has neither the columns of 1D tables (phase, time_us, voltage_v, light) nor those of a \
         2D table (start_v, injection_lsb, light, end_v)"
            .into(),
    ))
}

/// Whether a file holds a 2D table.
pub fn is_2d(text: &str) -> bool {
    !CURVES.is_in(text) && GRID.is_in(text)
}

/// To the digits that are written, so that a link gives back the same table.
fn number(cell: &Cell) -> Result<f64, TableError> {
    short(cell.number()?).parse().map_err(|_| cell.refusal("a number"))
}

fn volts(cell: &Cell) -> Result<f64, TableError> {
    let within = |volts: &f64| (-1.0..=1000.0).contains(volts);
    Some(number(cell)?).filter(within).ok_or_else(|| cell.refusal("a voltage from −1 to 1000"))
}

fn curves(rows: Vec<Row<4>>) -> Result<Curves, TableError> {
    let mut phases: [Vec<Sample>; 2] = Default::default();
    for Row([phase, time, voltage, light]) in rows {
        let index = PHASES.iter().position(|it| it.eq_ignore_ascii_case(&phase.text));
        let sample =
            Sample { time_us: number(&time)?, volts: volts(&voltage)?, light: number(&light)? };
        phases[index.ok_or_else(|| phase.refusal("injecting or floating"))?].push(sample);
    }
    let [injecting, floating] = phases;
    Ok(Curves::new(injecting, floating)?)
}

fn grid(rows: Vec<Row<6>>) -> Result<Grid, TableError> {
    let reading = |light: &Cell, end: &Cell| {
        Ok::<_, TableError>(Reading { light: number(light)?, volts: volts(end)? })
    };
    let mut entries = Vec::new();
    for Row([start, time, mut light, end, mut later_light, later_end]) in rows {
        light.share_unit_with(&mut later_light);
        let is_extended = !(later_light.text.is_empty() && later_end.text.is_empty());
        let entry = Entry {
            injection_lsb: number(&time)?,
            native: reading(&light, &end)?,
            extended: is_extended.then(|| reading(&later_light, &later_end)).transpose()?,
        };
        entries.push((volts(&start)?, entry));
    }
    Ok(Grid::new(entries)?)
}
