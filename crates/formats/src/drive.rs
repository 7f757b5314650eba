//! A drive as text for other programs: CSV, a C header and Xilinx memory files.

use std::fmt::Write;

use subpixel_pmoled::{Display, Drive};
use subpixel_settings::choices;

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

/// The contents of a block memory with a word of `bits` for each pixel.
pub fn coe(display: &Display, comment: &[String], cells: &[u16], bits: u32) -> String {
    let mut text = String::new();
    for line in comment {
        writeln!(text, "; {line}").ok();
    }
    let words = rows(display, cells, |word| format!("{word:X}")).join(",\n");
    let depth = cells.len();
    text + &format!(
        "; Width {bits}, depth {depth}.\nmemory_initialization_radix=16;\nmemory_initialization_vector=\n{words};\n"
    )
}

/// Both arrays, for C99.
pub fn header(display: &Display, comment: &[String], drive: &Drive) -> String {
    let [injection, discharge] = cells(drive);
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
        comment.join("\n * "),
        array(tick_bits(display), "drive_injection", &injection),
        array(1, "drive_discharge", &discharge),
    )
}
