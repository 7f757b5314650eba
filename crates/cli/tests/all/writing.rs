//! What is written is written whole, and never over an input. These need Linux's `/dev/full`.
#![cfg(target_os = "linux")]

use std::fs::{self, File};
use std::os::unix::fs::symlink;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use tempfile::TempDir;

fn call(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_subpixel"));
    command.args(arguments.split(' ')).current_dir(folder);
    command
}

/// Its status, its lines of output, and its errors.
fn outcome(command: &mut Command) -> (i32, Vec<String>, String) {
    let Output { status, stdout, stderr } = command.output().unwrap();
    let lines = String::from_utf8(stdout).unwrap().lines().map(String::from).collect();
    (status.code().unwrap(), lines, String::from_utf8(stderr).unwrap())
}

fn with_images(names: &[&str]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for name in names {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        image::RgbaImage::from_pixel(3, 2, image::Rgba([250, 200, 90, 128])).save(path).unwrap();
    }
    folder
}

fn closed_pipe() -> Stdio {
    std::io::pipe().unwrap().1.into()
}

fn full() -> Stdio {
    File::create("/dev/full").unwrap().into()
}

#[test]
fn a_picture_that_cannot_be_written_in_full_is_an_error() {
    let folder = with_images(&["a.png"]);
    fs::create_dir_all(folder.path().join("out/a")).unwrap();
    symlink("/dev/full", folder.path().join("out/a/result.png")).unwrap();
    let (status, _, errors) = outcome(&mut call(folder.path(), "rgbw a.png --out out"));
    assert!(status == 1 && errors.contains("cannot write out/a/result.png"), "{errors}");
}

#[test]
fn an_input_is_not_overwritten_under_any_name() {
    let folder = with_images(&["source/source.png", "b.png"]);
    let at = |name: &str| folder.path().join(name);
    fs::create_dir(at("b")).unwrap();
    fs::hard_link(at("b.png"), at("b/result.png")).unwrap();
    let before = fs::read(at("b.png")).unwrap();
    for input in ["source/source.png", "b.png"] {
        let (status, _, errors) =
            outcome(&mut call(folder.path(), &format!("rgbw {input} --out .")));
        assert!(status == 1 && errors.contains("it is an input of this call"), "{errors}");
        assert_eq!(fs::read(at(input)).unwrap(), before);
    }
}

#[test]
fn a_second_run_on_a_folder_passes_over_the_first_one_s_pictures() {
    let folder = with_images(&["photos/a.png", "photos/a/mine.png", "photos/trip/source.png"]);
    for command in
        ["rgbw photos --out photos", "pmoled photos --rows 2 --out photos/oled", "rgbw photos"]
    {
        let (status, lines, errors) =
            outcome(&mut call(folder.path(), &format!("{command} --json")));
        assert_eq!((status, lines.len()), (0, 3), "{errors}");
    }
}

#[test]
fn the_files_are_written_though_nothing_can_be_printed() {
    for (stdout, expected) in [(closed_pipe(), 0), (full(), 1)] {
        let folder = with_images(&["1.png", "2.png", "3.png", "4.png", "5.png", "6.png"]);
        let (status, ..) = outcome(call(folder.path(), "rgbw . --out out").stdout(stdout));
        assert!(status == expected && folder.path().join("out/6/subpixels.png").exists());
    }
    let folder = with_images(&["a.png"]);
    for command in ["compare a.png --out a.png", "rgbw missing.png a.png"] {
        assert_eq!(outcome(call(folder.path(), command).stdout(closed_pipe())).0, 1, "{command}");
    }
}

#[test]
fn a_closed_or_full_standard_error_changes_nothing_else() {
    let folder = with_images(&["a.png"]);
    for stderr in [closed_pipe, full] {
        for (command, expected) in
            [("rgbw missing.png a.png --json", (1, 1)), ("rgbw a.png --levels 99", (2, 0))]
        {
            let (status, lines, _) = outcome(call(folder.path(), command).stderr(stderr()));
            assert_eq!((status, lines.len()), expected, "{command}");
        }
    }
}

#[test]
fn a_link_over_the_limit_is_neither_printed_nor_followed() {
    let folder = with_images(&["a.png"]);
    let row = |level: u32| {
        let light = (f64::from(level) / 4095.0).powf(2.2);
        format!("white,{level},0.31,0.33,{},{}\n", 400.0 * light, 27.0 * light)
    };
    let table: String = ["emitter,level,x,y,luminance,power_mw\n".into()]
        .into_iter()
        .chain((0..4096).map(row))
        .collect();
    fs::write(folder.path().join("meter.csv"), table).unwrap();
    let run = |arguments: &str| outcome(&mut call(folder.path(), arguments));
    let (status, lines, errors) = run("compare a.png --measurements meter.csv --json --out out");
    assert!(
        status == 0
            && lines[0].contains("\"scenario\":null")
            && errors.contains("too large for a link")
    );
    assert_eq!(run("compare a.png --scenario out/scenario.json --json").1, lines);
    assert!(run("export weights --measurements meter.csv").1.iter().all(|line| line.len() < 200));
    let (status, lines, errors) =
        run(&format!("rgbw a.png --scenario v=1&panel-data={}", "A".repeat(70_000)));
    assert!(
        status == 2 && lines.is_empty() && errors.contains("over the limit of 64 KB"),
        "{errors}"
    );
}
