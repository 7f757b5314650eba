//! What users stored opens whole. A released fixture never changes.

use subpixel_color::Codes;
use subpixel_formats::set::Content;
use subpixel_rgbw::cil::Group;
use subpixel_rgbw::panel::PRESETS;
use subpixel_scenario::{Saved, Scenario, settings};

const PANEL: &str = include_str!("../fixtures/panel-v1.json");
const WEIGHTS: &str = include_str!("../fixtures/weights-v1.csv");
const MEASUREMENTS: &str = include_str!("../fixtures/measurements-v1.csv");
const COLOURS: &str = include_str!("../fixtures/colours-v1.csv");
const LINK: &str = include_str!("../fixtures/link-v1.txt");

/// The same table as spreadsheets save it.
fn variants(clean: &str) -> Vec<String> {
    let utf16 =
        [0xFEFF].into_iter().chain(clean.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let texts = [
        format!("\u{FEFF}{}", clean.replace('\n', "\r\n")),
        clean.replace(',', "\t"),
        clean.replace(',', ";").replace('.', ","),
        clean.to_uppercase(),
        format!("Bench run\n\n{}", clean.replace('\n', ",note\n\n")),
    ];
    let files = texts.into_iter().map(String::into_bytes).chain([utf16]);
    files.map(|file| subpixel_formats::decode(&file).unwrap()).collect()
}

#[test]
fn a_version_1_panel_opens_whole() {
    let panel = subpixel_formats::panel::read(PANEL).unwrap();
    let description = panel.description();
    assert_eq!((&*description.name, description.emitters()[3].table.len()), ("Drifting white", 3));
    assert_eq!(
        format!(
            "{} {} {}",
            description.idle_mw,
            description.blue.power_mw,
            description.emitters()[3].power_mw
        ),
        "5 40 28"
    );
    assert!(description.measured.contains("red.y"));
    // sRGB's published luminance of green.
    reference::assert_near(description.green.luminance, 0.7152, 1e-4, "green");
    assert_eq!(subpixel_formats::panel::read(&subpixel_formats::panel::write(&panel)), Ok(panel));
}

#[test]
fn version_1_weights_open_whole() {
    let table = subpixel_formats::weights::read(WEIGHTS).unwrap().0;
    assert_eq!([table.get(Group::Colours([0, 0, 1])), table.get(Group::Greys(1))], [150, 250]);
    assert_eq!(subpixel_formats::weights::write(&table), WEIGHTS);
    for variant in variants(WEIGHTS) {
        assert_eq!(subpixel_formats::weights::read(&variant), Ok((table.clone(), Vec::new())));
    }
}

#[test]
fn version_1_measurements_open_whole() {
    let scenario = Scenario::default();
    let read =
        |text: &str| subpixel_formats::measurements::read(text, scenario.panel()).map(|it| it.0);
    let panel = read(MEASUREMENTS).unwrap();
    let row = panel.description().emitters()[3].table[1];
    assert_eq!(format!("{} {} {}", 255.0 * row.drive, row.x, row.power_mw), "64 0.375 1.05");
    // One table alone is scaled to the luminance that its emitter had.
    reference::assert_near(row.luminance, 19.5 / 400.0 * 4.0 / 3.0, 1e-12, "luminance");
    for variant in variants(MEASUREMENTS) {
        assert_eq!(read(&variant), Ok(panel.clone()));
    }
}

#[test]
fn version_1_colours_open_whole() {
    let expected = [[255; 3], [200, 100, 37], [0; 3], [128, 129, 128]].map(Codes);
    for variant in variants(COLOURS) {
        assert_eq!(subpixel_formats::colours::read(&variant).unwrap().0, expected);
    }
}

#[test]
fn a_version_1_link_opens_whole() {
    let (scenario, problems) = Scenario::from_link(LINK);
    assert_eq!(problems, []);
    assert_eq!(**scenario.panel(), subpixel_formats::panel::read(PANEL).unwrap());
    assert_eq!(
        scenario.edited_weights(),
        Some(&subpixel_formats::weights::read(WEIGHTS).unwrap().0)
    );
    let plain = LINK.trim().split('&').filter_map(|pair| pair.split_once('='));
    let set =
        plain.filter_map(|(key, value)| Some((settings::all().find(|it| it.name == key)?, value)));
    assert_eq!(set.clone().count(), 19);
    for (setting, value) in set {
        assert_eq!(scenario.value(setting).to_string(), value);
    }
    assert_eq!(Scenario::from_link(&scenario.to_link()).0, scenario);
}

#[test]
fn a_later_version_is_refused_by_name() {
    let refusals = [
        subpixel_formats::panel::read(&PANEL.replace("\"version\": 1", "\"version\": 2"))
            .unwrap_err()
            .to_string(),
        subpixel_formats::weights::read(&WEIGHTS.replace("version 1", "version 2"))
            .unwrap_err()
            .to_string(),
        Scenario::from_link("v=2").1[0].to_string(),
    ];
    assert!(refusals.iter().all(|refusal| refusal.contains("version")), "{refusals:?}");
}

#[test]
fn a_mistake_in_a_table_is_named_with_its_line() {
    let read = |from, to| {
        subpixel_formats::weights::read(&WEIGHTS.replace(from, to)).unwrap_err().to_string()
    };
    assert_eq!(
        read("150", "300"),
        "line 4: weight must be a whole number from 0 to 255, not “300”"
    );
    assert!(read("ABB,170\n", "").contains("ABB is missing"));
    assert!(read("ABB", "AAB").starts_with("line 5"));
}

#[test]
fn mangled_files_are_refused_or_read_without_a_panic() {
    let (mut random, scenario) = (fastrand::Rng::with_seed(7), Scenario::default());
    let mut refused = 0;
    for clean in [PANEL, WEIGHTS, MEASUREMENTS, COLOURS, LINK].repeat(300) {
        let mut bytes = clean.as_bytes().to_vec();
        for _ in 0..random.usize(1..4) {
            let at = random.usize(..bytes.len());
            bytes[at] = random.choice(b"09-e.,;\n\"%&=\xff\0").copied().unwrap();
        }
        let text = subpixel_formats::decode(&bytes).unwrap_or_default();
        let outcomes = [
            subpixel_formats::panel::read(&text).is_err(),
            subpixel_formats::weights::read(&text).is_err(),
            subpixel_formats::measurements::read(&text, scenario.panel()).is_err(),
            subpixel_formats::colours::read(&text).is_err(),
            !Scenario::from_link(&String::from_utf8_lossy(&bytes)).1.is_empty(),
        ];
        refused += usize::from(outcomes.iter().all(|&refused| refused));
    }
    assert!((500..1500).contains(&refused), "{refused}");
}

#[test]
fn a_spreadsheet_error_in_the_first_cell_is_refused_and_a_comment_is_skipped() {
    for error in ["#DIV/0!", "#N/A", "#NAME?", "####", "#ff8800"] {
        let table = format!("r,g,b\n1,2,3\n{error},5,6\n");
        let refusal = subpixel_formats::colours::read(&table).unwrap_err().to_string();
        assert!(refusal.contains("line 3") && refusal.contains(error), "{refusal}");
    }
    assert_eq!(
        subpixel_formats::colours::read("r,g,b\n# a note\n#another\n1,2,3\n").unwrap().0.len(),
        1
    );
}

#[test]
fn a_version_1_scenario_opens_whole_and_survives_saving() {
    let saved = Saved::read(include_str!("../fixtures/scenario-v1.json")).unwrap();
    assert_eq!(
        saved.scenario.to_link(),
        "v=1&device=tv&converter=kodak&white-mw=250000&screen-brightness=80\
         &rest-mw=15000&battery-wh=100&hours=6&price=0.3&rival-efficiency=3&compare-tolerance=0.01\
         &keep=95&table-budget=20&brightness-tolerance=50&use=chosen&sweep=ratio"
    );
    let images: Vec<_> = saved.images.iter().map(|it| (&*it.name, it.share, it.group)).collect();
    assert_eq!(images, [("coffee.png", 3.0, Some(Content::Other)), ("Dark app", 1.0, None)]);
    for scenario in [saved.scenario.clone(), Scenario::from_link(LINK).0] {
        let saved = Saved { scenario, ..saved.clone() };
        assert_eq!(Saved::read(&saved.write()), Ok(saved));
    }
}

#[test]
fn a_bad_scenario_file_is_refused_by_its_cause() {
    let clean = include_str!("../fixtures/scenario-v1.json");
    for (from, to, cause) in [
        ("\"version\": 1", "\"version\": 2", "version 2"),
        ("\"hours\": \"6\"", "\"hours\": 25", "hours must be"),
        ("\"keep\"", "\"kept\"", "“kept”"),
        ("\"share\": 3", "\"share\": -3", "“coffee.png”"),
        ("\"other\"", "\"grey\"", "light, dark, photos or other"),
    ] {
        let refusal = Saved::read(&clean.replace(from, to)).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn saved_tables_load_into_a_panel_that_travels_and_claims_no_new_measurement() {
    for preset in PRESETS {
        let plain = preset.panel();
        let sheet = subpixel_formats::measurements::write(&plain);
        let tabled = subpixel_formats::measurements::read(&sheet, &plain).unwrap().0;
        assert!(tabled.has_tables());
        assert!(tabled.description().measured.is_subset(&plain.description().measured));
        let scenario = Scenario::default().with_panel(tabled).0;
        assert_eq!(Scenario::from_link(&scenario.to_link()), (scenario, Vec::new()));
    }
}

#[test]
fn json_as_people_write_it_reads_like_the_clean_file() {
    let clean = subpixel_formats::panel::read(PANEL).unwrap();
    for written in [
        format!("```json\n// Bench 3\n{PANEL}```\n"),
        PANEL.replace("\"red.y\"]", "\"red.y\",],"),
        PANEL.replace("\"version\": 1", "\"version\": 1.0").replace("0.64", "\"0,64\""),
    ] {
        assert_eq!(
            subpixel_formats::panel::read(&subpixel_formats::decode(written.as_bytes()).unwrap()),
            Ok(clean.clone()),
            "{written}"
        );
    }
    let refusal = |text: String| subpixel_formats::panel::read(&text).unwrap_err().to_string();
    assert!(
        refusal(PANEL.replace("\"idle_mw\": 5", "\"idle_mw\": NaN"))
            .contains("idle power is not a number")
    );
    assert!(refusal(PANEL.replace("0.64", "\"n/a\"")).contains("line 9"));
    assert!(refusal(r#"["\"]",/*]*/"#.repeat(1 << 16)).contains("nest"));
    assert!(subpixel_formats::panel::read(&PANEL.replace("Drifting", &"[".repeat(99))).is_ok());
}

#[test]
fn a_row_of_units_is_read_and_a_header_alone_is_refused() {
    let read = |text: &str| subpixel_formats::measurements::read(text, Scenario::default().panel());
    assert_eq!(
        read(&MEASUREMENTS.replace("power_mw\n", "power_mw\n,-,,,[cd/m²],mW\n")).unwrap(),
        read(MEASUREMENTS).unwrap()
    );
    assert!(
        subpixel_formats::colours::read("r,g,b\n").unwrap_err()
            == subpixel_formats::TableError::NoRows
    );
}

#[test]
fn a_panel_with_three_emitters_keeps_its_origins_in_a_file_a_link_and_its_tables() {
    let text = include_str!("../fixtures/panel-v1-rgb.json");
    let panel = subpixel_formats::panel::read(text).unwrap();
    let own = panel.description();
    assert_eq!((panel.has_white(), own.load_limit_mw, own.nits), (false, Some(150.0), Some(400.0)));
    let origins = ["idle_mw", "nits", "red.x"].map(|key| own.origin(key).word());
    assert_eq!(origins, ["measured", "declared", "assumed"]);
    let scenario = Scenario::default().with_panel(panel.clone()).0;
    assert_eq!(Scenario::from_link(&scenario.to_link()), (scenario, Vec::new()));

    let sheet = subpixel_formats::measurements::write(&panel);
    assert!(sheet.contains("blue,") && !sheet.contains("white,"));
    let with_white = sheet + "white,255,0.31,0.33,1,50\n";
    let refusal =
        subpixel_formats::measurements::read(&with_white, &panel).unwrap_err().to_string();
    assert!(refusal.contains("no white emitter"), "{refusal}");

    for (declared, reason) in [("idle_mw", "only one of them"), ("white.x", "no such number")] {
        let wrong = text.replace("\"nits\"]", &format!("\"{declared}\"]"));
        assert!(subpixel_formats::panel::read(&wrong).unwrap_err().to_string().contains(reason));
    }
}

#[test]
fn a_panel_that_uses_no_later_field_is_written_without_any() {
    let written = subpixel_formats::panel::write(&subpixel_formats::panel::read(PANEL).unwrap());
    for field in ["declared", "source", "nits", "load_limit_mw"] {
        assert!(!written.contains(field), "{field}");
    }
}
