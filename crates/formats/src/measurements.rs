//! Measured tables: a row for each emitter at each drive level.

use subpixel_rgbw::panel::{EMITTERS, Emitter, Measurement, Panel};

use crate::table::units::{CODES, LUMINANCE, POWER};
use crate::table::{Cell, Column, Format, Noted, Row, TableError};

static FORMAT: Format<6> = Format {
    name: "subpixel-lab-measurements",
    columns: [
        Column::of_words(&["emitter", "channel"]),
        Column::of_shares(&["level", "drive", "drive_level"], CODES, 1.0),
        Column::of_shares(&["x", "cie_x"], &[], 1.0),
        Column::of_shares(&["y", "cie_y"], &[], 1.0),
        Column { symbol: Some("Y"), ..Column::of_shares(&["luminance", "Lv"], LUMINANCE, 100.0) },
        Column { symbol: Some("P"), ..Column::measured("power_mw", &["power"], POWER) },
    ],
    required: 5,
    header_optional: false,
};

/// A panel's own tables as CSV, with modelled rows for each emitter that has none.
pub fn write(panel: &Panel) -> String {
    let mut lines = vec![FORMAT.title(), "emitter,level,x,y,luminance,power_mw".to_owned()];
    for (emitter, name) in panel.description().emitters().into_iter().zip(EMITTERS) {
        let modelled = modelled(panel, emitter);
        for row in if emitter.table.is_empty() { &modelled[..] } else { &emitter.table } {
            let cells = [255.0 * row.drive, row.x, row.y, row.luminance, row.power_mw];
            let cells = cells.map(|number| ((number * 1e8).round() / 1e8).to_string());
            lines.push(format!("{name},{}", cells.join(",")));
        }
    }
    lines.join("\n") + "\n"
}

fn modelled(panel: &Panel, emitter: &Emitter) -> [Measurement; 10] {
    [0, 16, 32, 64, 96, 128, 160, 192, 224, 255].map(|level| {
        let drive = f64::from(level) / 255.0;
        let light = panel.response().light(drive);
        let (luminance, power_mw) = (light * emitter.luminance, light * emitter.power_mw);
        Measurement { drive, x: emitter.x, y: emitter.y, luminance, power_mw }
    })
}

/// Whether one column of a table is still as [`write`] modelled it, and so no measurement.
fn is_untouched(panel: &Panel, key: &str, tables: &[Vec<Measurement>; 4]) -> bool {
    let Some((name, part)) = key.split_once('.') else { return false };
    let Some(index) = EMITTERS.iter().position(|&it| it == name) else { return false };
    let value = |row: &Measurement| match part {
        "x" => row.x,
        "y" => row.y,
        "luminance" => row.luminance,
        _ => row.power_mw,
    };
    let (own, model) = (&tables[index], modelled(panel, panel.description().emitters()[index]));
    let mut pairs = own.iter().zip(&model).skip(1);
    own.len() == model.len() && pairs.all(|(a, b)| (value(a) - value(b)).abs() < 1e-7)
}

/// `panel` with the file's tables. Without a power column, power follows the response.
///
/// # Errors
/// Names the line or the emitter, and the cause.
pub fn read(text: &str, panel: &Panel) -> Result<Noted<Panel>, TableError> {
    let (rows, notes) = FORMAT.read(text)?;
    let full_scale = full_scale(&rows)?;
    let has_power = rows.iter().any(|Row([.., power])| !power.text.is_empty());
    let mut description = panel.description().clone();
    let mut tables: [Vec<Measurement>; 4] = Default::default();
    for Row([emitter, level, x, y, luminance, power]) in &rows {
        let named = |name: &&str| {
            [*name, &name[..1]].iter().any(|it| it.eq_ignore_ascii_case(&emitter.text))
        };
        let index = (EMITTERS.iter().position(named))
            .ok_or_else(|| emitter.refusal("red, green, blue or white"))?;
        if index >= description.emitters().len() {
            return Err(
                emitter.refusal("red, green or blue, since this panel has no white emitter")
            );
        }
        let drive = level.number()? / if level.is_share() { 1.0 } else { full_scale };
        let luminance = luminance.number()?;
        // Black has no chromaticity, so its cells may hold anything.
        let coordinate = |cell: &Cell| if luminance == 0.0 { Ok(0.0) } else { cell.number() };
        let power_mw = if has_power {
            power.number()?
        } else {
            description.emitters()[index].power_mw * panel.response().light(drive.max(0.0))
        };
        tables[index].push(Measurement {
            drive,
            x: coordinate(x)?,
            y: coordinate(y)?,
            luminance,
            power_mw,
        });
    }
    for table in &mut tables {
        table.sort_by(|a, b| a.drive.total_cmp(&b.drive));
    }
    let marked = description.measured.clone();
    description.load_tables(tables.clone());
    description.measured.retain(|key| {
        let assumed = !has_power && key.ends_with("power_mw") || is_untouched(panel, key, &tables);
        marked.contains(key) || !assumed
    });
    Ok((Panel::new(description)?, notes))
}

/// The highest level, which has to be a recognisable full drive.
fn full_scale(rows: &[Row<6>]) -> Result<f64, TableError> {
    let mut top: Option<(f64, &Cell)> = None;
    for Row([_, level, ..]) in rows.iter().filter(|row| !row.0[1].is_share()) {
        let number = level.number()?;
        top = top.filter(|top| top.0 >= number).or(Some((number, level)));
    }
    let Some((number, cell)) = top else { return Ok(1.0) };
    let mut known = (4..=16).map(|bits| f64::from((1 << bits) - 1)).chain([1.0, 100.0]);
    (known.find(|scale| (scale - number).abs() < 1e-9))
        .ok_or_else(|| cell.refusal("full drive in the highest row, such as 255, 1023 or 100%"))
}

/// Whether a file has the header of measured tables.
pub fn is_in(text: &str) -> bool {
    FORMAT.is_in(text)
}
