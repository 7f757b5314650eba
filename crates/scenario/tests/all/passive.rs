//! The passive OLED's settings, links and tables.

use subpixel_scenario::Scenario;
use subpixel_scenario::settings::passive::{self, CURRENT, DISPLAY, Model, ROWS};

const CURVES: &str = include_str!("../fixtures/tables-1d-v1.csv");
const GRID: &str = include_str!("../fixtures/tables-2d-v1.csv");
const LINK: &str = include_str!("../fixtures/link-v1-passive.txt");

fn with(text: &str) -> Result<Scenario, String> {
    Scenario::default().with_tables_file(text).map(|it| it.0).map_err(|error| error.to_string())
}

#[test]
fn version_1_tables_open_and_are_written_back_the_same() {
    let both = with(CURVES).unwrap().with_tables_file(GRID).unwrap().0;
    assert_eq!(subpixel_formats::tables::write_curves(&both.display().curves()), CURVES);
    assert_eq!(subpixel_formats::tables::write_grid(&both.display().grid()), GRID);
    assert_eq!(Scenario::from_link(&both.to_link()), (both, Vec::new()));
}

#[test]
fn a_version_1_link_keeps_every_setting_and_both_tables() {
    let (scenario, problems) = Scenario::from_link(LINK);
    assert_eq!((problems, &*scenario.to_link()), (Vec::new(), LINK.trim()));
    let later = [passive::DITHER.name, passive::GREY_THRESHOLD.name];
    assert!(
        passive::all()
            .filter(|it| !later.contains(&it.name))
            .all(|it| scenario.values().given(it).is_some())
    );
    assert_eq!(subpixel_formats::tables::write_grid(&scenario.display().grid()), GRID);
    assert_eq!(scenario.display().size(), [100, 50]);
}

/// Links omit these, so changing one would change what old links mean.
#[test]
fn the_defaults_of_version_1_links_stay() {
    let defaults: Vec<String> =
        passive::all().map(|it| Scenario::default().value(it).short()).collect();
    assert_eq!(
        defaults.join(" "),
        "osram 5 96 64 91.9118 6300 78 4.934 17.83 25 2.5 14 100 0.05 330 100 cover 0 codes off 50 sqc-1d 100 100 0 2 3 1"
    );
}

#[test]
fn absurd_values_are_refused_by_name_and_the_rest_is_kept() {
    for (bad, words) in [
        ("rows=0", "rows must be a whole number from 1 to 480"),
        ("columns=641", "columns must be a whole number from 1 to 640"),
        ("pixel-pf=-78", "pixel-pf must be a number from 0.1"),
        ("frame-rate=NaN", "frame-rate must be a number"),
        ("current-ua=0", "current-ua must be a number from 0.001"),
        ("current-ua=2", "too small to light anything"),
        ("current-ua=10", "too small to light anything: a whole row"),
        ("threshold-v=12", "at a threshold of 12 V the diode already passes"),
    ] {
        let (scenario, problems) = Scenario::from_link(&format!("supply-v=9&{bad}&fit=contain"));
        assert_eq!(scenario.to_link(), "v=1&supply-v=9&fit=contain", "{bad}");
        assert!(problems.len() == 1 && problems[0].to_string().contains(words), "{problems:?}");
    }
    assert!(Scenario::default().adjusted(CURRENT.to(2.0)).is_err());
}

#[test]
fn a_link_opens_even_if_one_value_needs_a_later_one() {
    let link = "v=1&threshold-v=12&current-ua=9000";
    assert_eq!(Scenario::from_link(link).0.to_link(), link);
}

#[test]
fn a_display_brings_its_size_and_says_what_it_replaces() {
    let (own, _) = Scenario::from_link("rows=10&supply-v=9");
    let (next, notes) = own.adjusted(DISPLAY.to(Model::Qvga)).unwrap();
    assert_eq!(
        (&*next.to_link(), next.display().size()),
        ("v=1&display=320x240&supply-v=9", [320, 240])
    );
    assert!(notes[0].contains("Rows"), "{notes:?}");
}

#[test]
fn tables_may_come_from_a_spreadsheet_in_any_order() {
    let mut lines: Vec<&str> = CURVES.lines().collect();
    lines[2..].reverse();
    lines.insert(2, ",µs,V,µA");
    let saved = lines.join("\r\n").replace(',', ";").replace('.', ",").replace("phase", "Phase");
    assert_eq!(with(&saved), with(CURVES));
}

#[test]
fn the_complete_columns_of_the_thesis_s_table_5_1_load() {
    let excerpt =
        std::fs::read_to_string(reference::path("reference/pmoled-table-5-1.csv")).unwrap();
    assert!(with(&excerpt).unwrap_err().contains("from 2.75 V, injections must run from 0 to 31"));
    let complete: Vec<&str> = excerpt.lines().filter(|line| !line.starts_with("2.75")).collect();
    assert_eq!(with(&complete.join("\n")).unwrap().display().grid().columns().len(), 3);
}

#[test]
fn bad_tables_are_refused_with_the_place_and_the_cause() {
    for (text, words) in [
        (CURVES.replace("version 1", "version 2"), "version 2"),
        (
            CURVES.replace("floating,0,", "sinking,0,"),
            "line 7: phase must be injecting or floating",
        ),
        (
            CURVES.replace("injecting,100,5.6", "injecting,100,1.6"),
            "voltage must rise, but at 100 µs",
        ),
        (CURVES.replace("injecting,100,", "injecting,50,"), "50 µs is listed twice"),
        (CURVES.replace("floating", "#"), "two rows of the phase “floating”"),
        (
            CURVES.replace("2000", "\"2,000\""),
            "line 10: time_us must be a number without a thousands",
        ),
        (CURVES.replace("5.6", "5600"), "a voltage from"),
        (GRID.replace("7.5,31,53", "7.5,31,3"), "from 7.5 V, light must grow"),
        (GRID.replace(",33,6.13", ",,"), "only some rows"),
        (GRID.replace("\n7.5", "\n# 7.5"), "two start voltages"),
        (
            "start_v,injection_lsb,light,end_v\n0,0,-5,0\n0,31,0,5\n5,0,-5,3\n5,31,0,5".into(),
            "give no light",
        ),
        ("a,b\n1,2".into(), "neither the columns"),
    ] {
        let cause = with(&text).unwrap_err();
        assert!(cause.contains(words), "{cause}");
    }
}

#[test]
fn a_current_that_was_given_stays_until_it_is_emptied() {
    let tall = Scenario::from_link("current-ua=330").0.with(&[ROWS.to(120.0)]);
    reference::assert_near(tall.display().current_ua(), 330.0, 1e-9, "given");
    reference::assert_near(
        tall.with(&[tall.parse(&CURRENT, "").unwrap()]).display().current_ua(),
        1200.0,
        50.0,
        "usual",
    );
}
