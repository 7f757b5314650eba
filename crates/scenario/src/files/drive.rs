//! A drive as text for other programs: CSV, a C header and Xilinx memory files.

use std::fmt::Write;

use subpixel_pmoled::{Display, Drive, Ticks};
use subpixel_rgbw::choices;
use subpixel_rgbw::setting::{Named, Setting, short};

use crate::Scenario;
use crate::passive::settings::{DriveScheme, SCHEME, of_picture};

choices! {
    /// The passive OLED's files, by their names.
    DriveFile {
        InjectionPng = "injection-ticks.png", "Times, PNG";
        InjectionCsv = "injection.csv", "Times, CSV";
        InjectionCoe = "injection.coe", "Times, .coe";
        DischargePng = "discharge-bits.png", "Discharges, PNG";
        DischargeCsv = "discharge.csv", "Discharges, CSV";
        DischargeCoe = "discharge.coe", "Discharges, .coe";
        Header = "drive.h", "Both, C arrays";
        LevelsCsv = "levels.csv", "Grey levels, CSV";
        Tables1d = "tables-1d.csv", "Save 1D";
        Tables2d = "tables-2d.csv", "Save 2D";
    }
}

/// The injection times in ticks, and the discharge bits, row by row.
pub fn cells(drive: &Drive) -> [Vec<u16>; 2] {
    [
        drive.injection.iter().map(|it| it.0).collect(),
        drive.discharge.iter().map(|&it| it.into()).collect(),
    ]
}

fn rows(display: &Display, cells: &[u16], write: fn(&u16) -> String) -> Vec<String> {
    let row = |row: &[u16]| row.iter().map(write).collect::<Vec<_>>().join(",");
    cells.chunks(display.size()[0].into()).map(row).collect()
}

/// One display row a line, without a header.
pub fn csv(display: &Display, cells: &[u16]) -> String {
    rows(display, cells, u16::to_string).join("\n") + "\n"
}

/// The bits that hold the longest injection.
pub fn tick_bits(display: &Display) -> u32 {
    display.longest_injection().0.ilog2() + 1
}

/// When things happen in a row, where the drive alone does not say.
fn timing(scheme: DriveScheme) -> &'static str {
    match scheme {
        DriveScheme::Ground => "Inject from the row's start, then discharge to 0 V at once.",
        DriveScheme::Precharge => {
            "Hold a lit pixel at threshold for 3/34 of the row, inject, then discharge to 0 V at once."
        }
        DriveScheme::Conventional => {
            "Inject from the row's start, then discharge to threshold at once."
        }
        DriveScheme::BackToBack => {
            "A row that keeps its charge ends its injection at 31/34 of the row. The others inject from the start, then discharge to threshold at once."
        }
        DriveScheme::Hz | DriveScheme::Sqc1d | DriveScheme::Sqc2d => {
            "Inject from the row's start, then float. A discharge to threshold starts at 31/34 of the row."
        }
    }
}

/// What a file was made for.
fn provenance(scenario: &Scenario, source_ua: f64) -> [String; 4] {
    let (display, scheme) = (scenario.display(), scenario.scheme());
    let [columns, rows] = display.size();
    let pair = |it: &Setting| Some(format!("&{}={}", it.name, scenario.values().get(it)?));
    let settings: String = of_picture().chain([&SCHEME]).filter_map(pair).collect();
    let tables = if scenario.has_tables_for(scheme) { ", with measured tables" } else { "" };
    [
        format!(
            "Subpixel Lab: {} on a {columns} x {rows} passive OLED, row by row.",
            scheme.choice().id
        ),
        format!(
            "A tick is {} us, a row {} us, and the source {} uA.",
            short(1e6 * display.seconds(Ticks(1))),
            short(1e6 * display.row_seconds()),
            short(source_ua)
        ),
        timing(scheme).into(),
        format!("Settings: #v=1{settings}{tables}"),
    ]
}

/// The contents of a block memory with a word of `bits` for each pixel.
pub fn coe(scenario: &Scenario, source_ua: f64, cells: &[u16], bits: u32) -> String {
    let mut text = String::new();
    for line in provenance(scenario, source_ua) {
        writeln!(text, "; {line}").ok();
    }
    let words = rows(scenario.display(), cells, |word| format!("{word:X}")).join(",\n");
    let depth = cells.len();
    text + &format!(
        "; Width {bits}, depth {depth}.\nmemory_initialization_radix=16;\nmemory_initialization_vector=\n{words};\n"
    )
}

/// Both arrays, for C99.
pub fn header(scenario: &Scenario, source_ua: f64, drive: &Drive) -> String {
    let (display, [injection, discharge]) = (scenario.display(), cells(drive));
    let [columns, height] = display.size();
    let array = |bits: u32, name: &str, cells: &[u16]| {
        let body = rows(display, cells, u16::to_string).join("},\n  {");
        let width = bits.next_multiple_of(8);
        format!(
            "static const uint{width}_t {name}[DRIVE_ROWS][DRIVE_COLUMNS] = {{\n  {{{body}}}\n}};"
        )
    };
    format!(
        "/* {} */\n#ifndef SUBPIXEL_DRIVE_H\n#define SUBPIXEL_DRIVE_H\n\n#include <stdint.h>\n\n\
         #define DRIVE_COLUMNS {columns}\n#define DRIVE_ROWS {height}\n\n\
         /* How long current flows, in ticks. */\n{}\n\n\
         /* 1 if the column is discharged after the pixel. */\n{}\n\n#endif\n",
        provenance(scenario, source_ua).join("\n * "),
        array(tick_bits(display), "drive_injection", &injection),
        array(1, "drive_discharge", &discharge),
    )
}
