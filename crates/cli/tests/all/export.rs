//! Compiles and runs what `subpixel export` writes: in GHDL, in Icarus Verilog, and with cc.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use subpixel_scenario::Scenario;

const SETTINGS: [&str; 9] = [
    "",
    "grouping=concat",
    "levels=2",
    "levels=2&grouping=concat&weights=tuned",
    "levels=3&weights=tuned&tolerance=0.04",
    "levels=7&weights=tuned&panel=woled-tv&tolerance=0.02",
    "levels=16&weights=tuned&tolerance=0.03",
    "levels=8&grouping=concat&weights=tuned&tolerance=0.03",
    "levels=16&grouping=concat",
];

/// A format, its two files, and the shell command that runs them.
const LANGUAGES: [(&str, [&str; 2], &str); 3] = [
    (
        "vhdl",
        ["ce_rrc.vhd", "ce_rrc_tb.vhd"],
        "ghdl -a ce_rrc.vhd ce_rrc_tb.vhd && ghdl --elab-run ce_rrc_tb",
    ),
    (
        "verilog",
        ["ce_rrc.v", "ce_rrc_tb.v"],
        "iverilog -g2001 -Wall -o tb ce_rrc.v ce_rrc_tb.v && vvp tb",
    ),
    (
        "c",
        ["ce_rrc.h", "ce_rrc_tb.c"],
        "cc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror ce_rrc_tb.c -o tb && ./tb",
    ),
];

fn export(words: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_subpixel"))
        .current_dir(reference::path(""))
        .arg("export")
        .args(words)
        .output()
        .unwrap()
}

fn text(words: &[&str]) -> String {
    let output = export(words);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn shell(folder: &Path, command: &str) -> Output {
    Command::new("sh").current_dir(folder).args(["-c", command]).output().unwrap()
}

/// Runs the design for one link under the bench for another. Gives whether it passed, and all that was printed.
fn run(folder: &Path, language: usize, design: &str, bench: &str) -> (bool, String) {
    let (format, files, command) = LANGUAGES[language];
    fs::write(folder.join(files[0]), text(&[format, "--scenario", &format!("v=1&{design}")]))
        .unwrap();
    fs::write(
        folder.join(files[1]),
        text(&[format, "--testbench", "--scenario", &format!("v=1&{bench}")]),
    )
    .unwrap();
    let output = shell(folder, command);
    (
        output.status.success(),
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into(),
    )
}

fn passes_everywhere(language: usize) {
    let edited = fs::read_to_string(reference::path("crates/scenario/tests/fixtures/link-v1.txt"))
        .unwrap()
        .replace("kodak", "ce-rrc");
    for settings in SETTINGS.into_iter().chain([edited.trim()]) {
        let folder = tempfile::tempdir().unwrap();
        let (passed, printed) = run(folder.path(), language, settings, settings);
        assert!(
            passed && printed.contains("PASSED") && !printed.contains("warning"),
            "{settings}: {printed}"
        );
    }
}

#[test]
fn the_vhdl_equals_the_engine_in_ghdl() {
    passes_everywhere(0);
}

#[test]
fn the_verilog_equals_the_engine_in_icarus() {
    passes_everywhere(1);
}

#[test]
fn the_c_equals_the_engine() {
    passes_everywhere(2);
}

#[test]
fn each_bench_fails_a_design_with_other_weights() {
    for language in 0..3 {
        // The two published tables differ in six groups only.
        let (passed, printed) =
            run(tempfile::tempdir().unwrap().path(), language, "", "grouping=concat");
        assert!(!passed && printed.contains("FAILED at vector"), "{printed}");
    }
}

#[test]
fn ghdl_synthesises_both_designs() {
    for flags in [["--levels", "5"], ["--grouping", "concat"]] {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("ce_rrc.vhd"), text(&[&["vhdl"], &flags[..]].concat()))
            .unwrap();
        let output = shell(folder.path(), "ghdl --synth ce_rrc.vhd -e ce_rrc");
        assert!(
            output.status.success() && output.stderr.is_empty(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
    }
}

#[test]
fn a_bench_expects_what_convert_gives_and_what_the_thesis_s_vhdl_gave() {
    let bench = text(&["verilog", "--testbench"]);
    let mut shared = 0;
    for row in reference::table("ce-rrc-hardware") {
        let hex = |columns: &[&str]| {
            columns
                .iter()
                .map(|it| format!("{:02X}", row.get::<u8>(it)))
                .collect::<Vec<_>>()
                .concat()
        };
        if let Some((_, rest)) = bench.split_once(&format!("56'h{}", hex(&["r", "g", "b"]))) {
            assert!(
                rest.starts_with(&hex(&["adder_R", "adder_G", "adder_B", "adder_W"])),
                "{row:?}"
            );
            shared += 1;
        }
    }
    assert!(shared > 20, "{shared}");
}

const EVERY_COLOUR: &str = r#"
#include <stdio.h>
#include "ce_rrc.h"
int main(void) {
  for (long at = 0; at < 1L << 24; at++) {
    uint8_t pixel[4] = {at >> 16, at >> 8, at};
    rgb_to_rgbw(pixel, pixel);
    fwrite(pixel, 1, 4, stdout);
  }
}
"#;

#[test]
fn the_c_equals_the_engine_on_all_colours() {
    let (folder, link) =
        (tempfile::tempdir().unwrap(), "v=1&levels=7&weights=tuned&tolerance=0.03");
    fs::write(folder.path().join("ce_rrc.h"), text(&["c", "--scenario", link])).unwrap();
    fs::write(folder.path().join("all.c"), EVERY_COLOUR).unwrap();
    let printed = shell(folder.path(), "cc -O1 all.c -o all && ./all").stdout;
    let scenario = Scenario::from_link(&format!("{link}&domain=code&rounding=hardware")).0;
    assert_eq!(crate::firmware::largest_difference(&printed, &scenario), 0);
}

#[test]
fn the_header_states_the_settings_and_a_call_for_others_is_told() {
    let output = export(&["vhdl", "--levels", "8", "--weights", "tuned", "--domain", "linear"]);
    let (code, note) =
        (String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap());
    assert!(code.is_ascii() && code.contains("levels 8, grouping adder, weights tuned on code values to panel microoled at tolerance 0.01"));
    assert!(
        code.contains("Link: #v=1&domain=code&weights=tuned&levels=8")
            && note.contains("--domain code"),
        "{note}"
    );
    for (words, cause) in [
        (&["vhdl", "--converter", "kodak"], "only ce-rrc"),
        (&["c", "--converter", "optimal"], "optimal has no C code"),
        (&["c", "--order", "grbw"], "no byte order"),
        (&["csv", "--testbench", "--grid=2"], "no test bench"),
        (&["c", "--grid", "3"], "no grid"),
        (&["csv", "--grid", "1"], "2..=129"),
    ] {
        let output = export(words);
        assert!(
            output.status.code() == Some(2)
                && String::from_utf8_lossy(&output.stderr).contains(cause),
            "{words:?}"
        );
    }
}

#[test]
fn any_converter_exports_as_a_grid_and_a_table_loads_again() {
    let grid = text(&["csv", "--converter", "canon", "--domain", "code", "--grid", "3"]);
    let lines: Vec<&str> = grid.lines().collect();
    assert_eq!(
        (lines.len(), lines[0], lines[24]),
        (28, "r,g,b,R,G,B,W", "255,128,255,127,0,127,128")
    );
    assert_eq!(text(&["csv"]).lines().count(), 1 + 17 * 17 * 17);

    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("weights.csv");
    fs::write(&file, text(&["weights", "--weights", "tuned", "--levels", "3"])).unwrap();
    assert_eq!(
        text(&["csv", "--weights", file.to_str().unwrap()]),
        text(&["csv", "--weights", "tuned", "--levels", "3"])
    );
}
