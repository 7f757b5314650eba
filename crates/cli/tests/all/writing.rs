//! What is written is written whole, and never over an input. These need Linux's `/dev/full`.
#![cfg(target_os = "linux")]

use std::fs::{self, File};
use std::os::unix::fs::{PermissionsExt, symlink};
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
        image::RgbaImage::from_pixel(3, 2, image::Rgba([250, 200, 90, 255])).save(path).unwrap();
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

/// The names of all files in a folder, hidden ones too, with their content.
fn contents(folder: &Path) -> Vec<(String, Vec<u8>)> {
    let file =
        |it: fs::DirEntry| (it.file_name().into_string().unwrap(), fs::read(it.path()).unwrap());
    let mut files: Vec<_> = fs::read_dir(folder).unwrap().map(Result::unwrap).map(file).collect();
    files.sort();
    files
}

#[test]
fn a_write_that_fails_leaves_every_earlier_file_as_it_was() {
    let folder = with_images(&["a.png"]);
    for (command, written) in [
        ("rgbw a.png --out r", "r/a"),
        ("pmoled a.png --rows 2 --out p", "p/a"),
        ("versus a.png --out v", "v/a"),
        ("whatif a.png --try dark --out w", "w"),
        ("compare a.png --grouping concat --out c", "c"),
    ] {
        assert_eq!(outcome(&mut call(folder.path(), command)).0, 0, "{command}");
        let before = contents(&folder.path().join(written));
        // No file may grow, as on a full disk.
        let script = format!("trap '' XFSZ; ulimit -f 0; exec \"$0\" {command}");
        let mut limited = Command::new("sh");
        limited.args(["-c", &script, env!("CARGO_BIN_EXE_subpixel")]).current_dir(folder.path());
        let (status, _, errors) = outcome(&mut limited);
        assert!(status == 1 && errors.contains("cannot write"), "{command}: {errors}");
        assert!(
            !before.is_empty() && contents(&folder.path().join(written)) == before,
            "{command}"
        );
    }
}

#[test]
fn a_file_that_is_replaced_keeps_its_permissions_and_the_link_to_it() {
    let folder = with_images(&["a.png", "out/a/source.png"]);
    let at = |name: &str| folder.path().join(name);
    let mode = |name: &str| fs::metadata(at(name)).unwrap().permissions().mode() & 0o777;
    fs::write(at("kept.png"), "old").unwrap();
    fs::set_permissions(at("kept.png"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink(at("kept.png"), at("out/a/result.png")).unwrap();
    assert_eq!(outcome(&mut call(folder.path(), "rgbw a.png --out out")).0, 0);
    assert!(at("out/a/result.png").is_symlink() && image::open(at("kept.png")).is_ok());
    assert_eq!([mode("kept.png"), mode("out/a/plane-r.png")], [0o640, mode("a.png")]);
}

#[test]
fn no_file_that_is_written_tells_where_an_image_lies() {
    let folder = with_images(&["acme/a.png", "acme/b.png", "acme/dark/a.png", "acme/dark/b.png"]);
    let home = folder.path().join("acme").display().to_string();
    for command in [
        format!(
            "whatif {home}/a.png {home}/b.png --against {home}/dark --against {home}/dark/a.png"
        ),
        format!("compare {home} --grouping concat"),
    ] {
        assert_eq!(outcome(&mut call(folder.path(), &format!("{command} --out out"))).0, 0);
    }
    let files = contents(&folder.path().join("out"));
    let text =
        |name: &str| String::from_utf8_lossy(&files.iter().find(|it| it.0 == name).unwrap().1);
    for name in ["question.subpixel", "options.csv", "images.csv", "scenario.json", "report.html"] {
        assert!(text(name).contains("dark/a.png"), "{name}");
    }
    for (name, _) in &files {
        // A PNG file in Base64 may hold any four letters.
        assert!(!text(name).contains("/acme/") && !text(name).contains("acme%2F"), "{name}");
    }
}

#[test]
fn no_command_passes_a_name_s_control_characters_to_the_terminal() {
    const NAME: &str = "a\u{1B}[2J\u{9B}\u{7F}\r\u{202E}\u{B}\u{FFFE}.png";
    let folder = with_images(&[NAME]);
    let panel = fs::read_to_string(reference::path("crates/scenario/tests/fixtures/panel-v1.json"));
    let mut panel: serde_json::Value = panel.unwrap().parse().unwrap();
    panel["panel"]["name"] = NAME.into();
    fs::write(folder.path().join("p.json"), panel.to_string()).unwrap();
    let is_plain =
        |text: &str| !text.contains(|it| NAME.contains(it) && !char::is_ascii_graphic(&it));
    for command in [
        format!("rgbw {NAME} --panel p.json"),
        format!("pmoled {NAME} --rows 2"),
        format!("versus {NAME} --panel p.json --panel qd-oled --out out"),
        format!("whatif {NAME} --against {NAME} --out out"),
        format!("compare {NAME} --grouping concat --panel p.json"),
        format!("rgbw missing-{NAME}"),
        format!("rgbw --{NAME}"),
    ] {
        let (_, lines, errors) = outcome(&mut call(folder.path(), &command));
        let all = lines.concat() + &errors;
        assert!(all.contains(".png") && is_plain(&all), "{command:?}: {all:?}");
    }
    for slide in ["out/slide.svg".into(), format!("out/{}/slide.svg", &NAME[..NAME.len() - 4])] {
        let svg = fs::read_to_string(folder.path().join(slide)).unwrap();
        assert!(svg.contains("[2J") && is_plain(&svg));
    }
    let (_, lines, _) = outcome(&mut call(folder.path(), &format!("rgbw {NAME} --json")));
    assert!(is_plain(&lines[0]) && lines[0].parse::<serde_json::Value>().unwrap()["file"] == NAME);
}
