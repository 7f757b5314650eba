//! `subpixel versus`, and `rgbw` on an image's own colours.

use std::process::{Command, Output};

use reference::assert_near;
use serde_json::Value;

/// The image has Display P3's red at four times white, beside a grey.
fn call(command: &str, flags: &[&str]) -> Output {
    let mut program = Command::new(env!("CARGO_BIN_EXE_subpixel"));
    program.args([command, "crates/decode/tests/inputs/p3.exr"]).args(flags);
    program.current_dir(reference::path("")).output().unwrap()
}

fn number(output: &Output, pointer: &str) -> f64 {
    let json: Value = serde_json::from_slice(&output.stdout).unwrap();
    json.pointer(pointer).unwrap().as_f64().unwrap()
}

#[test]
fn each_panel_gets_the_file_s_own_light_in_the_order_of_the_flags() {
    let output = call("versus", &["--panel", "qd-oled", "--panel", "woled-hdr", "--json"]);
    // That red has 0.229 of white's luminance.
    let left = number(&output, "/versus/0/load_share_percent") / 100.0;
    let red = number(&output, "/versus/0/highlight_nits/red") / left;
    assert_near(red, 4.0 * 0.229 * 203.0, 3.0, "red");
    assert_near(number(&output, "/versus/0/peak_nits/white"), 1016.0, 1e-6, "white");
    assert_near(number(&output, "/versus/1/beyond_percent"), 50.0, 0.0, "one of two pixels");
}

#[test]
fn the_saving_on_its_own_colours_is_that_of_the_two_powers() {
    let output = call("rgbw", &["--signal", "source", "--panel", "woled-hdr", "--json"]);
    let [own, reference, saving] = ["power_mw", "reference_power_mw", "saving_percent"]
        .map(|name| number(&output, &format!("/rgbw/{name}")));
    assert_near(saving, 100.0 * (1.0 - own / reference), 1e-9, "at equal brightness");
}

#[test]
fn a_panel_file_gives_a_slide_and_pictures() {
    let (folder, own) =
        (tempfile::tempdir().unwrap(), "crates/scenario/tests/fixtures/panel-v1.json");
    let out = folder.path().to_str().unwrap();
    assert!(call("versus", &["--panel", own, "--panel", "qd-oled", "--out", out]).status.success());
    let slide = std::fs::read_to_string(folder.path().join("p3/slide.svg")).unwrap();
    assert!(slide.contains("QD-OLED") && folder.path().join("p3/panel-b-ghost.png").exists());
}

#[test]
fn a_bad_call_names_its_cause_and_an_idle_flag_is_reported() {
    for (flags, status, words) in [
        (&["--panel", "qd-oled"][..], 2, "give --panel twice"),
        (&["--panel", "qd-oled", "--panel", "lg"], 2, "not “lg”"),
        (&["--signal", "srgb"], 0, "--signal has no effect"),
    ] {
        let output = call("versus", flags);
        let errors = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.code() == Some(status) && errors.contains(words), "{errors}");
    }
}

fn on_input(name: &str, flags: &[&str]) -> Output {
    let mut program = Command::new(env!("CARGO_BIN_EXE_subpixel"));
    program.args(["versus", name]).args(flags);
    program.current_dir(reference::path("crates/decode/tests/inputs")).output().unwrap()
}

#[test]
fn bt_2020_s_green_is_outside_both_gamuts() {
    let output = on_input("interop-rec2020.exr", &["--json"]);
    for side in 0..2 {
        assert_near(
            number(&output, &format!("/versus/{side}/outside_gamut_percent")),
            100.0,
            0.0,
            side,
        );
    }
}

#[test]
fn an_infinite_pixel_is_counted_and_does_not_set_the_headline() {
    let text = String::from_utf8(on_input("one-infinite-pixel.exr", &[]).stdout).unwrap();
    assert!(text.contains("1 pixel is infinite"), "{text}");
    // Its greatest finite sample is 5.65, as OpenEXR's own library reads it.
    let asked = text.split("the scene asks ").nth(1).unwrap().split(' ').next().unwrap();
    assert!(asked.parse::<f64>().unwrap() < 5.65 * 203.0, "{text}");
}
