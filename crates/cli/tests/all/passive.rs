//! `subpixel pmoled`, and the files that it writes.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use serde_json::Value;

fn pmoled(flags: &str, folder: &Path) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_subpixel"));
    command.current_dir(folder).arg("pmoled").arg(reference::path("web/samples/coffee.png"));
    command.args(flags.split_whitespace()).output().unwrap()
}

fn numbers(text: &str, radix: u32) -> Vec<u16> {
    let words = text.split(|it: char| !it.is_ascii_alphanumeric()).filter(|it| !it.is_empty());
    words.map(|it| u16::from_str_radix(it, radix).unwrap()).collect()
}

const PRINTER: &str = r#"
#include <stdio.h>
#include "coffee/drive.h"
int main(void) {
  for (int at = 0; at < DRIVE_ROWS * DRIVE_COLUMNS; at++) {
    int row = at / DRIVE_COLUMNS, column = at % DRIVE_COLUMNS;
    printf("%d %d\n", drive_injection[row][column], drive_discharge[row][column]);
  }
  return 0;
}
"#;

#[test]
fn png_csv_c_and_coe_hold_the_same_drive_which_draws_the_reported_current() {
    for (flags, scheme, width) in
        [("", "sqc-1d", 7), ("--grey-bits 8 --scheme back-to-back", "back-to-back", 10)]
    {
        let folder = tempfile::tempdir().unwrap();
        let json: Value = serde_json::from_slice(
            &pmoled(&format!("--json --out . {flags}"), folder.path()).stdout,
        )
        .unwrap();
        let path = |name: &str| folder.path().join("coffee").join(name);
        let text = |name: &str| fs::read_to_string(path(name)).unwrap();
        let [ticks, bits] = ["injection.csv", "discharge.csv"].map(|name| numbers(&text(name), 10));

        // 330 µA for 155 µs at the longest, 64 rows of 170 µs a frame.
        let longest = json["pmoled"]["display"]["ticks"].as_f64().unwrap();
        let supply_ma = ticks.iter().map(|&it| f64::from(it)).sum::<f64>() / longest * 155.0 * 0.33
            / (64.0 * 170.0);
        reference::assert_near(
            json["pmoled"]["schemes"][scheme]["supply_ma"].as_f64().unwrap(),
            supply_ma,
            1e-9,
            scheme,
        );

        let memory = |name: &str| {
            numbers(
                text(name).split_once("radix=16;\nmemory_initialization_vector=").unwrap().1,
                16,
            )
        };
        assert_eq!(
            (memory("injection.coe"), memory("discharge.coe")),
            (ticks.clone(), bits.clone())
        );
        assert!(
            text("injection.coe").contains(&format!("Width {width}, depth 6144"))
                && text("injection.coe").ends_with(";\n")
        );

        let grey = |name: &str| match image::open(path(name)).unwrap() {
            image::DynamicImage::ImageLuma16(wide) => wide.into_raw(),
            narrow => narrow.into_bytes().into_iter().map(u16::from).collect(),
        };
        assert_eq!(grey("injection-ticks.png"), ticks);
        assert_eq!(
            grey("discharge-bits.png"),
            bits.iter().map(|bit| 255 * bit).collect::<Vec<_>>()
        );

        fs::write(folder.path().join("print.c"), PRINTER).unwrap();
        let flags = ["-std=c99", "-pedantic", "-Wall", "-Werror", "print.c", "-o", "print"];
        assert!(
            Command::new("cc").current_dir(folder.path()).args(flags).status().unwrap().success()
        );
        let printed =
            String::from_utf8(Command::new(folder.path().join("print")).output().unwrap().stdout)
                .unwrap();
        assert_eq!(
            numbers(&printed, 10),
            ticks.iter().zip(&bits).flat_map(|(a, b)| [*a, *b]).collect::<Vec<_>>()
        );
    }
}

#[test]
fn saved_tables_load_again_and_the_text_has_every_section() {
    let folder = tempfile::tempdir().unwrap();
    assert!(pmoled("--out .", folder.path()).status.success());
    let output = pmoled(
        "--tables coffee/tables-1d.csv --tables coffee/tables-2d.csv --oled-pixel 5,6",
        folder.path(),
    );
    let text = String::from_utf8(output.stdout).unwrap();
    for words in [
        "your measured tables",
        "Back to back",
        "Pixel 5, 6",
        "Anode traces",
        "640×480",
        "Worst error",
        "SQC lasts",
        "share one",
    ] {
        assert!(text.contains(words), "{words}: {text}");
    }
}

#[test]
fn absurd_values_are_a_bad_call() {
    for (flags, words) in [
        ("--rows 0", "rows must be"),
        ("--pixel-pf -78", "pixel-pf must be"),
        ("--current-ua 2", "too small to light anything"),
        ("--oled-pixel 96,0", "from 0,0 to 95,63"),
        ("--tables Cargo.toml", "Cargo.toml: it has neither"),
    ] {
        let output = pmoled(flags, &reference::path(""));
        let error = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.code() == Some(2) && error.contains(words), "{flags}: {error}");
    }
}
