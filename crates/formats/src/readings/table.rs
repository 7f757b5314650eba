//! Readings as a table: r, g, b, perhaps w and a brightness, and then power, light or both.

use super::amounts::{NAME, amount, check_thousands};
use super::levels::{Doubt, doubt};
use super::reading::{MAX_READINGS, Power, Reading, over_limit};
use super::{white, windows};
use crate::table::units::{CODES, CURRENT, LUMINANCE, NITS, POWER, VOLTAGE};
use crate::table::{Adopted, Cell, Column, Format, Noted, Row, TableError};

const RED: Column = Column::of_shares(&["r", "red"], CODES, 255.0);
const GREEN: Column = Column::of_shares(&["g", "green"], CODES, 255.0);
const BLUE: Column = Column::of_shares(&["b", "blue"], CODES, 255.0);

/// The places of the white emitter and of the brightness among the columns.
const WHITE: usize = 3;
const BRIGHTNESS: usize = 4;

static FORMAT: Format<17> = Format {
    name: NAME,
    columns: [
        RED,
        GREEN,
        BLUE,
        Column::of_shares(&["w", "white"], CODES, 255.0),
        Column::of_shares(&["brightness"], &[], 100.0),
        Column { symbol: Some("P"), ..Column::measured("power", &["power", "PBUS"], POWER) },
        Column {
            symbol: Some("I"),
            ..Column::measured("current", &["current", "IBUS", "Iin", "Iout"], CURRENT)
        },
        // A heading may be a unit alone.
        Column::measured("mW", &["mW", "milliwatts"], &[(&["mW"], 1.0)]),
        Column::measured("watts", &["watts", "watt"], &[(&["W"], 1.0)]),
        Column::measured("mA", &["mA", "milliamps"], &[(&["mA"], 1.0)]),
        Column::measured("amps", &["amps", "amperes"], &[(&["A"], 1.0)]),
        Column {
            symbol: Some("V"),
            ..Column::measured("voltage", &["voltage", "volts", "VBUS", "Vin", "Vout"], VOLTAGE)
        },
        Column::of_shares(&["x", "cie_x"], &[], 1.0),
        Column::of_shares(&["y", "cie_y"], &[], 1.0),
        Column {
            symbol: Some("Y"),
            ..Column::of_shares(&["luminance", "Lv", "lux", "lx"], LUMINANCE, 100.0)
        },
        Column::measured(
            "nits",
            &["nits", "nit", "cd/m²", "cd/m2", "cd/m^2", "cd_m2", "cdm2"],
            NITS,
        ),
        windows::SIZE,
    ],
    required: 3,
    header_optional: false,
};

/// The same file's X, Y and Z, whose headings the other would take for x, y and luminance.
static TRISTIMULUS: Format<6> = Format {
    name: NAME,
    columns: [
        RED,
        GREEN,
        BLUE,
        Column::of_shares(&["X", "XYZ_X"], LUMINANCE, 100.0),
        Column::of_shares(&["Y", "XYZ_Y"], LUMINANCE, 100.0),
        Column::of_shares(&["Z", "XYZ_Z"], LUMINANCE, 100.0),
    ],
    required: 6,
    header_optional: false,
};

const NOTHING_READ: &str = "it has colours, but no column of power_mw, power_w, current_ma, luminance, or X, Y and Z. \
                            A plain list of colours is for the command `subpixel convert`";

pub fn read(text: &str) -> Result<Noted<Vec<Reading>>, TableError> {
    // A row takes far more memory than its text, so a long file is refused unread.
    let numbered =
        text.split(['\n', '\r']).filter(|it| it.contains(|it: char| it.is_ascii_digit()));
    if numbered.count() > 2 * MAX_READINGS {
        return Err(over_limit());
    }
    if !FORMAT.is_in(text) && windows::has_sizes(text) {
        return windows::read(text);
    }
    let (rows, mut notes) = rows_with_white(text)?;
    let has = |column: usize| rows.iter().any(|it| !it.0[column].text.is_empty());
    let tristimulus = match (TRISTIMULUS.is_in(text), has(12) && has(13) && (has(14) || has(15))) {
        (true, false) => Some(TRISTIMULUS.read(text)?.0).filter(|it| it.len() == rows.len()),
        _ => None,
    };
    if tristimulus.is_some() {
        let is_of_light = |note: &str| {
            ["x", "y", "luminance", "nits"]
                .iter()
                .any(|it| note.ends_with(&format!("call it {it}.")))
        };
        notes.retain(|it| !is_of_light(it));
    }
    if let Some(rows) = &tristimulus {
        let sum =
            |row: &Row<6>| row.0[3..].iter().map(|it| it.number().unwrap_or(0.0)).sum::<f64>();
        if rows.iter().all(|it| (sum(it) - 1.0).abs() < 0.01) {
            return Err(TableError::Content(
                "its x, y and z add up to 1, so they need a column of luminance".into(),
            ));
        }
    }
    check_scales(&rows, tristimulus.is_some() || has(12))?;
    check_thousands(&rows.iter().flat_map(|it| &it.0[5..]).collect::<Vec<_>>(), text)?;
    windows::check_scale(rows.iter().map(|it| &it.0[16]))?;
    let (mut readings, has_brightness) = (Vec::new(), has(BRIGHTNESS));
    for (place, Row([r, g, b, w, brightness, of_power @ .., x, y, luminance, nits, window])) in
        rows.iter().enumerate()
    {
        let drive = |cell: &Cell| share(cell, 255.0, "a level from 0 to 255");
        if !w.is_share() && w.number().is_ok_and(|it| it.fract() != 0.0) {
            return Err(w.refusal(
                "a whole level of the white emitter. For watts, call the column power_w",
            ));
        }
        let white = if w.text.is_empty() { 0.0 } else { drive(w)? };
        let (light, is_in_nits) = match tristimulus.as_ref().map(|it| &it[place].0) {
            Some([.., x, y, z]) => (xyz([x, y, z])?, y.states(NITS) && !y.is_share()),
            None if luminance.text.is_empty() && !nits.text.is_empty() => {
                (light([x, y, nits])?, true)
            }
            None => (light([x, y, luminance])?, luminance.states(NITS) && !luminance.is_share()),
        };
        readings.push(Reading {
            drives: [drive(r)?, drive(g)?, drive(b)?, white],
            brightness: has_brightness
                .then(|| share(brightness, 100.0, "a percentage from 0 to 100"))
                .transpose()?,
            power: power(of_power)?,
            volts: amount(&of_power[6])?,
            light,
            is_in_nits,
            stated_nits: None,
            window: (!window.text.is_empty()).then(|| windows::percent(window)).transpose()?,
        });
    }
    readings.retain(|it| it.power.is_some() || it.light[1].is_some());
    match readings.len() {
        0 => return Err(TableError::Content(NOTHING_READ.into())),
        count if count > MAX_READINGS => return Err(over_limit()),
        count if count < rows.len() => notes.push(format!(
            "Colours without a reading were left out: {} of {}.",
            rows.len() - count,
            rows.len()
        )),
        _ => {}
    }
    Ok((readings, notes))
}

fn rows_with_white(text: &str) -> Result<Noted<Vec<Row<17>>>, TableError> {
    let (rows, notes) = FORMAT.read(text)?;
    let top = |columns: std::ops::Range<usize>| {
        let cells = rows.iter().flat_map(|it| &it.0[columns.clone()]);
        cells.filter_map(Cell::bare_number).fold(0.0, f64::max)
    };
    let has_white = top(WHITE..BRIGHTNESS) > 0.0;
    let place = white::find(&FORMAT.unread(text), top(0..WHITE), has_white)?;
    let adopt = |place| FORMAT.read_adopting(text, Some(Adopted { column: WHITE, place }));
    place.map_or(Ok((rows, notes)), adopt)
}

/// Levels and a brightness whose scale is not stated have to look like the usual one.
fn check_scales(rows: &[Row<17>], has_colour: bool) -> Result<(), TableError> {
    let unstated = |columns: std::ops::Range<usize>| {
        let cells = rows.iter().flat_map(move |it| &it.0[columns.clone()]);
        cells.filter(|it| !it.states(CODES)).filter_map(|it| it.number().ok())
    };
    let [level, brightness] =
        [0..BRIGHTNESS, BRIGHTNESS..BRIGHTNESS + 1].map(|it| unstated(it).fold(0.0, f64::max));
    let fractions = unstated(0..WHITE).filter(|it| it.fract() != 0.0).count();
    // Percentages may have decimals, but they end at 100.
    let is_computed = has_colour && level > 1.0 && 2 * fractions > 3 * rows.len();
    let cause = match doubt(unstated(0..WHITE).map(|it| it / 255.0)) {
        _ if is_computed && (level - 100.0).abs() > 1e-9 => "its R, G and B are not whole numbers, so they seem \
            to be computed from the light, as in HCFR’s sheets, and are no levels. Put the levels that \
            were sent to the display in their place. If these are those levels, state their scale, as in “R (0-255)”".into(),
        Some(Doubt::Low) => format!(
            "its levels end at {level}, which may be full drive or not. State the scale in each heading, as in “r (0-255)”, “r (0-1)” or “r (%)”"
        ),
        Some(Doubt::Video) => "its levels may be video levels, with black at 16 and white at 235. State the \
            scale in each heading, as in “r (16-235)” or “r (0-255)”".into(),
        None if brightness > 0.0 && brightness <= 1.0 => format!(
            "its brightness ends at {brightness}. State the scale in the heading, as in “brightness (0-1)” or “brightness (%)”"
        ),
        None => return Ok(()),
    };
    Err(TableError::Content(cause))
}

fn share(cell: &Cell, full: f64, wanted: &'static str) -> Result<f64, TableError> {
    let wanted = if cell.is_share() { "within its scale" } else { wanted };
    Some(cell.number()? / full)
        .filter(|it| (0.0..=1.0).contains(it))
        .ok_or_else(|| cell.refusal(wanted))
}

fn power(
    [power, current, mw, watts, ma, amps, volts]: &[Cell; 7],
) -> Result<Option<Power>, TableError> {
    for (cell, units, wanted) in [
        (power, POWER, "under a heading with its unit, such as power_mw or power_w"),
        (current, CURRENT, "under a heading with its unit, such as current_ma or current_a"),
    ] {
        if amount(cell)?.is_some() && (!cell.states(units) || cell.is_share()) {
            return Err(cell.refusal(wanted));
        }
    }
    let first = |[named, milli, whole]: [&Cell; 3]| {
        Ok::<_, TableError>(
            amount(named)?.or(amount(milli)?).or(amount(whole)?.map(|it| 1000.0 * it)),
        )
    };
    Ok(match (first([power, mw, watts])?, first([current, ma, amps])?, amount(volts)?) {
        (Some(mw), ..) => Some(Power::Milliwatts(mw)),
        (None, Some(ma), Some(volts)) => Some(Power::Milliwatts(ma * volts)),
        (None, ma, _) => ma.map(Power::Milliamps),
    })
}

fn light([x, y, luminance]: [&Cell; 3]) -> Result<[Option<f64>; 3], TableError> {
    let Some(own) = amount(luminance)? else {
        return if x.text.is_empty() {
            Ok([None; 3])
        } else {
            Err(luminance.refusal("given beside x and y"))
        };
    };
    // Black has no chromaticity, so its cells may hold anything.
    if own == 0.0 || x.text.is_empty() && y.text.is_empty() {
        return Ok([None, Some(own), None]);
    }
    let (across, up) = (share(x, 1.0, "from 0 to 1")?, share(y, 1.0, "from 0 to 1")?);
    if up < 1e-4 || across + up > 1.01 {
        return Err(y.refusal("above 0, and with x at most 1"));
    }
    Ok([across, up, (1.0 - across - up).max(0.0)].map(|it| Some(it * own / up)))
}

fn xyz(cells: [&Cell; 3]) -> Result<[Option<f64>; 3], TableError> {
    if cells.iter().all(|it| it.text.is_empty()) {
        return Ok([None; 3]);
    }
    // A meter's noise can put a dark patch a little below zero.
    let value = |cell: &Cell| match cell.number()? {
        -0.5..0.0 => Ok(Some(0.0)),
        _ => amount(cell),
    };
    Ok([value(cells[0])?, value(cells[1])?, value(cells[2])?])
}
