//! `subpixel whatif`, as a script would call it.

use std::fs;
use std::process::Command;

use reference::app::{DARK, LIGHT, SIZE, css, screenshot};
use reference::assert_near;
use serde_json::Value;
use tempfile::TempDir;

fn screens() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("dark")).unwrap();
    for (name, colour) in
        [("white", [255; 3]), ("blue", [0x25, 0x63, 0xEB]), ("dark/a", [18; 3]), ("dark/b", [0; 3])]
    {
        image::RgbImage::from_pixel(4, 2, image::Rgb(colour))
            .save(folder.path().join(format!("{name}.png")))
            .unwrap();
    }
    fs::write(folder.path().join("bad.png"), "no image").unwrap();
    folder
}

/// Its status, its output and its errors.
fn call(folder: &TempDir, arguments: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_subpixel"));
    let output =
        command.arg("whatif").args(arguments.split(' ')).current_dir(folder).output().unwrap();
    let [out, errors] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    (output.status.code().unwrap(), out, errors)
}

fn json(folder: &TempDir, arguments: &str) -> Value {
    let (status, out, errors) = call(folder, &format!("{arguments} --json"));
    assert_eq!((status, &*errors), (0, ""), "{arguments}");
    serde_json::from_str::<Value>(&out).unwrap()["whatif"].take()
}

fn names(answer: &Value) -> Vec<&str> {
    answer["options"].as_array().unwrap().iter().map(|it| it["name"].as_str().unwrap()).collect()
}

#[test]
fn it_answers_on_the_measured_phone_with_the_options_in_their_order() {
    let answer =
        json(&screens(), "white.png --try dark --against dark --try cheapest=#FFF+dim=100");
    assert_eq!(names(&answer), ["dark", "dark", "cheapest=#FFF+dim=100"]);
    let display_mw = 149.0 + 0.22 * (254.0 + 365.0 + 698.0);
    assert_near(answer["baseline"]["display_mw"].as_f64().unwrap(), display_mw, 1e-9, "white");
    let gained = 1_020_000.0 / 1349.0 - 1_020_000.0 / (display_mw + 1200.0);
    assert_near(answer["options"][0]["minutes_gained"].as_f64().unwrap(), gained, 1e-9, "black");
    // As in reference/look-alikes.csv.
    assert_eq!(answer["options"][2]["colour"], "#f6f6f5");
}

#[test]
fn the_device_is_set_by_the_general_flags_or_a_link() {
    let folder = &screens();
    let flagged =
        json(folder, "white.png --try dark --screen-brightness 50 --battery-wh 15 --rest-mw 900");
    assert_near(
        flagged["baseline"]["minutes"].as_f64().unwrap(),
        900_000.0 / (149.0 + 658.5 + 900.0),
        1e-9,
        "",
    );
    assert_eq!(
        json(
            folder,
            "white.png --scenario v=1&screen-brightness=50&battery-wh=15&rest-mw=900&try=dark"
        ),
        flagged
    );
    assert_eq!(json(folder, "white.png --device tv")["baseline"]["minutes"], Value::Null);
    assert_eq!(json(folder, "white.png --device phone")["model_error_percent"], Value::Null);
    assert!(call(folder, "white.png --converter canon").2.contains("--converter has no effect"));
}

#[test]
fn out_writes_the_slide_the_table_the_screens_and_a_question_that_reopens() {
    let folder = &screens();
    let answer = json(
        folder,
        "white.png blue.png --share blue.png=3 --try dim=50@0,0,1,2 --against dark --charge-hours 8 --out out",
    );
    assert_eq!(json(folder, "out/question.subpixel"), answer);
    assert_eq!(
        names(&json(folder, "out/question.subpixel --try dark")),
        ["dim=50@0,0,1,2", "dark", "dark"]
    );
    let changed = image::open(folder.path().join("out/option-1-1-white.png")).unwrap().into_rgb8();
    assert_eq!([0, 1].map(|column| changed.get_pixel(column, 1).0), [[188; 3], [255; 3]]);
    let text = |name: &str| fs::read_to_string(folder.path().join("out").join(name)).unwrap();
    assert!(
        text("slide.svg").contains(r#"viewBox="0 0 1600 900""#)
            && text("slide.svg").contains("AndroWatts")
    );
    assert_eq!(text("options.csv").lines().count(), 4);
}

#[test]
fn a_bad_file_is_named_and_the_rest_is_answered_but_a_bad_call_is_not() {
    let folder = &screens();
    let (status, out, errors) =
        call(folder, "white.png bad.png --against bad.png --try dark --json");
    assert!(status == 1 && errors.matches("bad.png").count() == 2, "{errors}");
    assert_eq!(names(&serde_json::from_str::<Value>(&out).unwrap()["whatif"]), ["dark"]);
    assert_eq!(call(folder, "bad.png").0, 1);
    for (arguments, cause) in [
        ("white.png --try dim=200", "dim takes a percentage"),
        ("white.png --try white --device tv", "no white sub-pixel yet"),
        ("white.png --share white.png=0", "screen time"),
        ("white.png a.subpixel", "give it alone"),
        (&format!("white.png{}", " --try dark".repeat(13)), "limit of 12 options"),
    ] {
        let (status, out, errors) = call(folder, arguments);
        assert!(status == 2 && out.is_empty() && errors.contains(cause), "{arguments}: {errors}");
    }
}

#[test]
fn a_version_s_files_take_the_screen_times_of_their_namesakes_or_the_pairs_are_named() {
    let folder = screens();
    let same = json(&folder, "dark/b.png dark/a.png --share dark/a.png=10 --against dark");
    assert_eq!(same["options"][0]["minutes_gained"], 0.0);
    let (_, text, _) = call(&folder, "white.png blue.png --share blue.png=10 --against dark");
    assert!(text.contains("a.png for white.png and b.png for blue.png"), "{text}");
}

#[test]
fn what_a_question_file_would_ignore_is_refused() {
    let folder = screens();
    json(&folder, "white.png --try dark --out saved");
    for flag in ["--share white.png=2", "--crop 0,0,1,1", "--backdrop white", "--scenario v=1"] {
        let (status, _, errors) = call(&folder, &format!("saved/question.subpixel {flag}"));
        assert!(status == 2 && errors.contains("does not go with a question file"), "{errors}");
    }
    let (status, _, errors) = call(&folder, "white.png --try dim=50@0,0,1,1:2");
    assert!(status == 2 && errors.contains("for screen 2"), "{errors}");
}

#[test]
fn a_transparent_screen_gets_no_number_until_its_backdrop_is_given() {
    let folder = screens();
    let frame = reference::path("crates/decode/tests/inputs/frame-no-fill.png");
    fs::copy(frame, folder.path().join("frame.png")).unwrap();
    for asked in ["frame.png --try dark", "white.png --against frame.png"] {
        let (status, out, errors) = call(&folder, asked);
        assert!(status == 2 && out.is_empty(), "{out}");
        assert!(errors.contains("“frame.png”") && errors.contains("--backdrop"), "{errors}");
    }
    assert!(call(&folder, "frame.png --try dark --backdrop black").1.contains("counted as black."));
    let out = call(&folder, "frame.png --try dark --backdrop white --out out --json").1;
    let again = call(&folder, "out/question.subpixel --json").1;
    for text in [out, again] {
        let all: Value = serde_json::from_str(&text).unwrap();
        assert_near(
            all["whatif"]["options"][0]["minutes_gained"].as_f64().unwrap(),
            94.0,
            0.5,
            "on white",
        );
        assert_eq!(all["images"][0]["notes"][0], "Transparent areas counted as white.");
    }
    assert!(
        fs::read_to_string(folder.path().join("out/options.csv"))
            .unwrap()
            .contains("counted as white")
    );
}

/// Two screens in two themes, whose dark files have names that tell nothing, and their tokens.
fn app() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, layout, theme) in [
        ("screens/home", 1, LIGHT),
        ("screens/feed", 2, LIGHT),
        ("night/1", 1, DARK),
        ("night/2", 2, DARK),
    ] {
        let path = folder.path().join(format!("{name}.png"));
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        image::save_buffer(
            path,
            &screenshot(layout, theme),
            SIZE[0],
            SIZE[1],
            image::ExtendedColorType::Rgb8,
        )
        .unwrap();
    }
    fs::write(folder.path().join("a+b#1.css"), css(":root", LIGHT) + &css(".dark", DARK)).unwrap();
    folder
}

fn display_mw(own: &Value) -> f64 {
    own["display_mw"].as_f64().unwrap()
}

#[test]
fn a_folder_pairs_by_its_edges_and_its_tokens_give_the_same_answer() {
    let folder = &app();
    let answer = json(
        folder,
        "screens --share home.png=9 --against night --name Night --tokens a+b#1.css --try theme=a+b#1.css#dark --try cheapest-palette --out out",
    );
    assert_eq!(names(&answer), ["Night", "theme=a+b#1.css#dark", "cheapest-palette"]);
    assert_eq!(answer["options"][0]["screens"][1]["name"], "night/1.png");
    assert_near(
        display_mw(&answer["options"][1]),
        display_mw(&answer["options"][0]),
        0.05,
        "the dark theme",
    );
    let token = &answer["options"][2]["tokens"][1];
    assert_eq!((&token["name"], &token["from"]), (&"--card".into(), &"#ffffff".into()));
    let text = |name: &str| fs::read_to_string(folder.path().join("out").join(name)).unwrap();
    let to = token["to"].as_str().unwrap();
    assert!(
        text("option-3-a-b-1.css").contains(&format!("--card: {to};"))
            && text("option-3-a-b-1.css").ends_with(&css(".dark", DARK))
    );
    assert!(text("option-3-tokens.csv").contains(&format!("--card,#ffffff,{to}")));
    assert_eq!(json(folder, "out/question.subpixel")["options"][2], answer["options"][2]);
}

#[test]
fn a_tie_is_asked_about_and_a_value_without_a_colour_is_named() {
    let folder = &app();
    fs::write(
        folder.path().join("t.css"),
        css(":root", LIGHT) + ":root{--label:#fff;--lost:var(--x)}" + &css(".dark", DARK),
    )
    .unwrap();
    let asked = "screens --tokens t.css --try theme=t.css#dark";
    let (status, out, errors) = call(folder, asked);
    assert!(
        status == 2
            && out.is_empty()
            && errors.contains("#ffffff becomes #1e1f24 for “--card”, but #ffffff for “--label”"),
        "{errors}"
    );
    let (status, out, errors) = call(folder, &format!("{asked} --prefer --card"));
    assert!(
        status == 0
            && out.starts_with("The dark token theme cuts")
            && errors.contains("“--lost” refers to “--x”"),
        "{out}{errors}"
    );
    for (arguments, cause) in [
        ("--try cheapest-palette", "--tokens"),
        ("--tokens t.css#sepia", "no theme “sepia”, but dark"),
        ("--name x", "--name follows"),
    ] {
        let (status, _, errors) = call(folder, &format!("screens {arguments}"));
        assert!(status == 2 && errors.contains(cause), "{errors}");
    }
}

#[test]
fn a_screen_over_its_budget_exits_with_3() {
    let folder = &screens();
    fs::write(folder.path().join("old.json"), call(folder, "blue.png dark/a.png --json").1)
        .unwrap();
    fs::copy(folder.path().join("white.png"), folder.path().join("blue.png")).unwrap();
    fs::copy(folder.path().join("white.png"), folder.path().join("@x|<b>.png")).unwrap();
    // Blue draws 288.1 mW, and white 438.7.
    for (arguments, expected) in [
        ("blue.png dark/a.png --baseline old.json --max-increase 52", 3),
        ("blue.png dark/a.png --baseline old.json --max-increase 53%", 0),
        ("dark/a.png white.png --baseline old.json --max-increase 0", 0),
        ("blue.png dark/a.png --budget-mw 438", 3),
        ("blue.png dark/a.png --budget-mw 439", 0),
        ("white.png --baseline old.json", 2),
        ("blue.png --baseline old.json --screen-brightness 50", 2),
        ("blue.png --baseline bad.png", 2),
        ("blue.png --max-increase 5", 2),
    ] {
        assert_eq!(call(folder, arguments).0, expected, "{arguments}");
    }
    let table =
        call(folder, "blue.png @x|<b>.png --baseline old.json --max-increase 5 --markdown").1;
    assert!(
        table.starts_with("**Over the budget: 1 screen of 2 draws over 5% more than before.**"),
        "{table}"
    );
    for row in [
        "| blue.png | 288 mW | 439 mW | +52.3% | over |",
        "| @\u{200b}x\\|\\<b\\>.png | new | 439 mW |",
        "| a.png |  | removed |",
    ] {
        assert!(table.contains(row), "{table}");
    }
}

#[test]
fn the_manual_s_workflow_passes_until_a_screen_draws_more() {
    let manual = fs::read_to_string(reference::path("docs/what-if.md")).unwrap();
    let workflow = manual.split_once("```yaml").unwrap().1.split_once("```").unwrap().0;
    let commands = workflow
        .lines()
        .filter_map(|it| it.trim().strip_prefix("- run: "))
        .filter(|it| !it.starts_with("cargo install"));
    let script = commands.collect::<Vec<_>>().join("\n");
    let folder = app();
    let programs = std::path::Path::new(env!("CARGO_BIN_EXE_subpixel")).parent().unwrap().display();
    let run = |script: &str| {
        let mut shell = Command::new("bash");
        shell
            .args(["-ec", script])
            .env("PATH", format!("{programs}:{}", std::env::var("PATH").unwrap()));
        shell
            .env("GITHUB_STEP_SUMMARY", "summary.md")
            .current_dir(&folder)
            .status()
            .unwrap()
            .code()
            .unwrap()
    };
    run("mkdir base && cp -r night base/screenshots && cp -r night screenshots");
    assert_eq!(run(&script), 0);
    run("cp screens/home.png screenshots/1.png");
    assert_eq!(run(&script), 3);
    let summary = fs::read_to_string(folder.path().join("summary.md")).unwrap();
    assert!(
        summary.starts_with("**Within the budget") && summary.contains("**Over the budget"),
        "{summary}"
    );
}

#[test]
fn a_new_namesake_does_not_take_a_screen_s_baseline_and_a_theme_is_saved_in_its_own_rule() {
    let folder = screens();
    let put = |from: &str, to: &str| {
        let to = folder.path().join(to);
        std::fs::create_dir_all(to.parent().unwrap()).unwrap();
        std::fs::copy(folder.path().join(from), to).unwrap();
    };
    put("dark/a.png", "app/settings/main.png");
    std::fs::write(folder.path().join("base.json"), call(&folder, "app --json").1).unwrap();
    put("dark/a.png", "app/about/main.png");
    put("white.png", "app/settings/main.png");
    assert_eq!(call(&folder, "app --baseline base.json --max-increase 5").0, 3);

    let css = ":root{--bg:#ffffff;--card:var(--bg)} .dark{--card:#303030}";
    std::fs::write(folder.path().join("two.css"), css).unwrap();
    image::RgbImage::from_pixel(16, 16, image::Rgb([255; 3]))
        .save(folder.path().join("page.png"))
        .unwrap();
    let asked = "page.png --tokens two.css --try theme=two.css#dark+cheapest-palette --out o";
    assert!(call(&folder, asked).2.contains("--prefer"));
    json(&folder, &format!("{asked} --prefer=--card"));
    let mut saved =
        std::fs::read_dir(folder.path().join("o")).unwrap().map(|it| it.unwrap().path());
    let saved = std::fs::read_to_string(saved.find(|it| it.extension().unwrap() == "css").unwrap())
        .unwrap();
    assert!(saved.starts_with(":root{--bg:#ffffff;--card:var(--bg)} .dark{--card:#2"), "{saved}");
}
