//! The program as a script would call it.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use reference::assert_near;
use serde_json::Value;

struct Outcome {
    status: i32,
    out: String,
    err: String,
}

/// Runs in the repository's root.
fn run(arguments: &str, input: &str) -> Outcome {
    let mut child = Command::new(env!("CARGO_BIN_EXE_subpixel"))
        .args(arguments.split(' '))
        .current_dir(reference::path(""))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A bad call ends before it reads its input.
    child.stdin.take().unwrap().write_all(input.as_bytes()).ok();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome {
        status: output.status.code().unwrap(),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

fn json(arguments: &str) -> Value {
    let outcome = run(&format!("{arguments} --json"), "");
    assert_eq!((outcome.status, &*outcome.err), (0, ""));
    serde_json::from_str(&outcome.out).unwrap()
}

const ASTRONAUT: &str = "web/samples/astronaut.png";
const FIXTURES: &str = "crates/scenario/tests/fixtures";

#[test]
fn convert_gives_the_circuit_s_white() {
    let outcome = run("convert --domain code", "r,g,b\n255,255,255\n");
    assert_eq!(outcome.out, "r,g,b,R,G,B,W\n255,255,255,1,1,1,254\n");
    assert_eq!(
        run("convert --converter canon --bits 10", "255,255,255").out.lines().last(),
        Some("255,255,255,0,0,0,1023")
    );
}

#[test]
fn rgbw_prints_the_reference_figure() {
    let line = json(&format!("rgbw {ASTRONAUT}"));
    assert_eq!((&line["file"], &line["image"]["width"]), (&ASTRONAUT.into(), &512.into()));
    let expected = reference::table("rgbw-figures")[0].get("saving_percent");
    assert_near(line["rgbw"]["saving_percent"].as_f64().unwrap(), expected, 0.05, "saving");
    assert!(run(&format!("rgbw {ASTRONAUT}"), "").out.contains("56.3%"));
}

#[test]
fn every_released_json_field_is_there() {
    for (command, fields) in [
        (
            "rgbw",
            "saving_percent saving_as_driven_percent drive_level_saving_percent luminance_gain \
                  delta_uv_mean delta_uv_p95 delta_uv_max within_tolerance_percent lit_percent \
                  delta_e2000_mean power_mw reference_power_mw power_split_mw/white \
                  reference_power_split_mw/red",
        ),
        (
            "pmoled",
            "conventional_ma hz_ma sqc_ma conventional_mw hz_mw sqc_mw saving_percent \
                    discharge_percent conventional_discharge_ma sqc_discharge_ma level_error_max",
        ),
    ] {
        let line = json(&format!("{command} {ASTRONAUT}"));
        for field in fields.split(' ') {
            assert!(
                line.pointer(&format!("/{command}/{field}")).is_some_and(Value::is_number),
                "{field}"
            );
        }
    }
}

#[test]
fn a_black_image_has_null_figures() {
    let folder = tempfile::tempdir().unwrap();
    let black = folder.path().join("black.png");
    image::RgbImage::new(4, 4).save(&black).unwrap();
    for command in ["rgbw", "pmoled"] {
        let line = json(&format!("{command} {}", black.display()));
        assert_eq!(line[command].get("saving_percent"), Some(&Value::Null));
    }
}

#[test]
fn a_bad_file_is_named_and_the_others_are_done() {
    let outcome = run(&format!("rgbw Cargo.toml missing.png {ASTRONAUT} --json"), "");
    assert_eq!((outcome.status, outcome.out.lines().count()), (1, 1));
    assert!(
        outcome.err.contains("Cargo.toml: its content is not an image")
            && outcome.err.contains("missing.png")
    );
    let outcome = run("convert", "r,g,b\n1,2,300\n");
    assert_eq!((outcome.status, &*outcome.out), (1, ""));
    assert!(outcome.err.contains("line 2"));
}

#[test]
fn a_bad_call_exits_with_2_and_names_the_cause() {
    let weights = format!("--weights {FIXTURES}/weights-v1.csv --levels 4");
    for (flags, word) in [
        ("--levels 17", "2 to 16"),
        ("--converter kodack", "kodak"),
        ("--panel nowhere.json", "no such file"),
        ("--panel Cargo.toml", "not a valid panel file"),
        ("--grouping concat --levels 3", "2, 4, 8 or 16"),
        ("--tolerance -1", "tolerance"),
        ("--frobnicate", "frobnicate"),
        (&weights, "for 2 levels"),
    ] {
        let outcome = run(&format!("rgbw {ASTRONAUT} {flags}"), "");
        assert!(outcome.status == 2 && outcome.err.contains(word), "{flags}: {}", outcome.err);
    }
}

#[test]
fn files_and_links_give_the_same_scenario_and_flags_win() {
    let link = format!("{FIXTURES}/link-v1.txt");
    let flags = format!(
        "--panel {FIXTURES}/panel-v1.json --weights {FIXTURES}/weights-v1.csv --domain code \
         --bits 10 --manage on --tolerance 0.02 --rounding fixed"
    );
    let from_link = json(&format!("rgbw {ASTRONAUT} --scenario {link} --converter ce-rrc"));
    assert_eq!(from_link, json(&format!("rgbw {ASTRONAUT} {flags}")));
    assert_ne!(from_link, json(&format!("rgbw {ASTRONAUT} --scenario {link}")));
}

#[test]
fn out_writes_the_image_its_views_and_the_drive() {
    let folder = tempfile::tempdir().unwrap();
    let white = folder.path().join("white.png");
    image::RgbImage::from_pixel(96, 64, image::Rgb([255; 3])).save(&white).unwrap();
    let (white, out) = (white.display(), folder.path().join("out"));
    assert_eq!(
        run(&format!("rgbw {white} {white} --converter canon --out {}", out.display()), "").status,
        0
    );
    let first = |path: &Path| image::open(path).unwrap().to_rgb8().get_pixel(0, 0).0;
    assert_eq!(first(&out.join("white/source.png")), [255; 3]);
    assert_eq!(
        [first(&out.join("white-2/plane-w.png")), first(&out.join("white-2/plane-r.png"))],
        [[255; 3], [0; 3]]
    );

    assert_eq!(
        run(&format!("pmoled {white} --scheme conventional --out {}", out.display()), "").status,
        0
    );
    // Full scale is defined as 124 ticks of conventional driving, which discharges every row.
    for (name, cell) in [("levels", "31"), ("injection", "124"), ("discharge", "1")] {
        let expected = ([cell; 96].join(",") + "\n").repeat(64);
        assert_eq!(fs::read_to_string(out.join(format!("white/{name}.csv"))).unwrap(), expected);
    }
}

#[test]
fn compare_takes_shares_and_groups_and_passes_over_a_bad_file() {
    let folder = tempfile::tempdir().unwrap();
    let (white, out) = (folder.path().join("=white.png"), folder.path().join("out"));
    image::RgbImage::from_pixel(2, 2, image::Rgb([255; 3])).save(&white).unwrap();
    let images = format!("{} README.md web/samples/thumbnails/coffee.jpg", white.display());
    let flags =
        "--share coffee.jpg=3 --group coffee.jpg=other --tolerance 0.02 --converter philips";
    let outcome =
        run(&format!("compare {images} {flags} --device tv --json --out {}", out.display()), "");
    assert!(outcome.status == 1 && outcome.err.contains("README.md"), "{}", outcome.err);
    let answer: Value = serde_json::from_str(&outcome.out).unwrap();
    let decision = &answer["compare"]["decision"];
    assert_eq!(
        (&answer["compare"]["tolerance"], &decision["label"]),
        (&0.02.into(), &"Philips".into())
    );
    assert_eq!(
        (&decision["groups"][1]["name"], &decision["groups"][1]["share_percent"]),
        (&"other".into(), &75.0.into())
    );

    let good = images.replace(" README.md", "");
    assert_eq!(
        json(&format!("compare {good} --scenario {}", out.join("scenario.json").display())),
        answer
    );
    assert!(fs::read_to_string(out.join("report.html")).unwrap().contains("White-OLED television"));
    assert_eq!(run(&format!("compare {good} --share tea.jpg=1"), "").status, 2);
}

#[test]
fn a_report_s_link_gives_files_of_one_name_their_own_screen_times_in_other_folders() {
    let folder = tempfile::tempdir().unwrap();
    let [a, b, c, d] = [("a", 250), ("b", 40), ("c/a", 40), ("d/b", 250)].map(|(place, grey)| {
        let path = folder.path().join(place).join("shot.png");
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        image::RgbImage::from_pixel(2, 2, image::Rgb([grey; 3])).save(&path).unwrap();
        path.display().to_string()
    });
    let out = folder.path().join("out");
    json(&format!("compare {a} {b} --share {a}=3 --out {}", out.display()));
    let report = fs::read_to_string(out.join("report.html")).unwrap();
    let link = report.split("To reopen, add #").nth(1).unwrap().split(' ').next().unwrap();
    // As the page names them: without their folders.
    assert!(link.contains(";a%2Fshot.png") && link.contains(";b%2Fshot.png"), "{link}");
    let link = link.replace(";a%2F", ";").replace(";b%2F", ";");
    let images =
        &json(&format!("compare {c} {d} --scenario {link}"))["compare"]["decision"]["images"];
    assert_eq!([&images[0]["share_percent"], &images[1]["share_percent"]], [25.0, 75.0]);
}

#[test]
fn a_folder_is_searched_by_content_and_takes_a_backdrop_and_a_crop() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("deep")).unwrap();
    let half_clear = image::RgbaImage::from_fn(4, 2, |x, _| {
        image::Rgba([255, 0, 0, if x < 2 { 255 } else { 0 }])
    });
    half_clear
        .save_with_format(folder.path().join("deep/unnamed"), image::ImageFormat::Png)
        .unwrap();
    let call = format!("rgbw {} --panel ideal --converter canon", folder.path().display());
    for flags in ["--backdrop white --crop 2,0,9,9", "--scenario backdrop=ffffff&crop=2,0,2,2"] {
        let line = json(&format!("{call} {flags}"));
        assert_eq!(line["image"]["width"], 2);
        assert_near(
            line["rgbw"]["saving_percent"].as_f64().unwrap(),
            200.0 / 3.0,
            1e-9,
            "all white",
        );
    }
    assert_eq!(run(&format!("{call} --crop 1,2,3"), "").status, 2);
    for name in ["notes.txt", "empty.png"] {
        fs::write(folder.path().join(name), "").unwrap();
    }
    let Outcome { status, err, .. } = run(&call, "");
    assert!(
        status == 1 && err.contains("empty.png: it is empty") && err.contains("passed over 1"),
        "{err}"
    );
}

#[test]
fn a_panel_without_white_gives_its_power_no_saving_and_nothing_to_export() {
    let folder = tempfile::tempdir().unwrap();
    let white = folder.path().join("white.png");
    image::RgbImage::from_pixel(2, 2, image::Rgb([255; 3])).save(&white).unwrap();
    let call = format!("rgbw {} --panel {FIXTURES}/panel-v1-rgb.json", white.display());
    let figures = &json(&format!("{call} --out {}", folder.path().display()))["rgbw"];
    assert!(figures["saving_percent"].is_null());
    // White asks for 600 mW, of which the limit allows 150. The panel has 400 nits, and 10 mW idle.
    for (field, expected) in
        [("power_mw", 160.0), ("load_share_percent", 25.0), ("mean_nits", 100.0)]
    {
        assert_near(figures[field].as_f64().unwrap(), expected, 1e-9, field);
    }
    let written = ["b", "w"].map(|it| folder.path().join(format!("white/plane-{it}.png")).exists());
    assert_eq!(written, [true, false]);
    let table = run(&call, "").out;
    assert!(table.contains("dims this picture by 75%") && !table.contains("saved"), "{table}");
    assert!(!run(&format!("rgbw {ASTRONAUT} --panel amoled"), "").out.contains("nits"));

    let converted = run("convert --panel amoled", "200,100,37");
    assert_eq!(converted.out, "r,g,b,R,G,B,W\n200,100,37,200,100,37,0\n");
    let refused = run("export vhdl --panel amoled", "");
    assert_eq!((converted.status, refused.status, &*refused.out), (0, 2, ""));
    assert!([converted.err, refused.err].iter().all(|it| it.contains("no white sub-pixel")));
}

#[test]
fn fit_writes_a_panel_that_the_other_commands_take_and_never_over_its_input() {
    let folder = tempfile::tempdir().unwrap();
    let (readings, out) = (format!("{FIXTURES}/readings-v1.csv"), folder.path().join("panel.json"));
    let fit =
        json(&format!("fit {readings} --display-only --out {}", out.display()))["fit"].clone();
    let white = json(&format!("rgbw {ASTRONAUT} --panel {}", out.display()));
    assert!(white["rgbw"]["power_mw"].as_f64() > fit["idle_mw"].as_f64());
    let own = folder.path().join("own.csv");
    fs::copy(reference::path(&readings), &own).unwrap();
    for (call, input, status, words) in [
        (
            format!("fit {readings} --panel {0} --out {0}", out.display()),
            "",
            1,
            "an input of this call",
        ),
        (format!("fit {0} --out {0}", own.display()), "", 1, "an input of this call"),
        ("fit -".into(), "r,g,b,current_ma\n255,0,0,8", 2, "--volts 5"),
        ("fit - --volts 5".into(), "r,g,b,current_ma\n255,0,0,8", 1, "Take black"),
        (format!("fit {readings} --panel nosuch"), "", 2, "no such file"),
    ] {
        let outcome = run(&call, input);
        assert!(outcome.status == status && outcome.err.contains(words), "{call}: {}", outcome.err);
    }
}
