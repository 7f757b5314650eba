//! What-if answers, against `NumPy` and colour-science, and against the phone's formula.

use std::borrow::Borrow;

use reference::assert_near;
use subpixel_engine::what_if::{Asked, Files, ScreenImage, read_question};
use subpixel_engine::{Engine, Image};
use subpixel_jobs::what_if::{Answer, Gain};
use subpixel_report::what_if::{Answered, table};
use subpixel_rgbw::Shift;
use subpixel_rgbw::panel::{Description, Panel, Preset};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::{EDITED, what_if};
use subpixel_whatif::ContentChange;
use subpixel_whatif::question::{Cell, Question, Row, Screen, WhatIfOption};

const WHITE: [u8; 3] = [255; 3];
const BLUE: [u8; 3] = [0x25, 0x63, 0xEB];

/// One row of a hundred pixels or so, from colours and their counts.
fn row(parts: &[([u8; 3], u32)]) -> Image {
    let rgb: Vec<u8> =
        parts.iter().flat_map(|&(colour, count)| colour.repeat(count as usize)).collect();
    Image::from_rgb([parts.iter().map(|it| it.1).sum(), 1], rgb).unwrap()
}

fn screen(image: impl Borrow<Image>, share: f64) -> Screen<std::rc::Rc<ScreenImage>> {
    Screen { name: "a.png".into(), image: ScreenImage::new(image.borrow()), share }
}

fn flat(colour: [u8; 3], share: f64) -> Screen<std::rc::Rc<ScreenImage>> {
    screen(row(&[(colour, 4)]), share)
}

fn version(cells: &[([u8; 3], Row)]) -> WhatIfOption<std::rc::Rc<ScreenImage>> {
    WhatIfOption {
        cells: cells.iter().map(|&(colour, row)| Cell::of(flat(colour, 1.0), row)).collect(),
        ..WhatIfOption::default()
    }
}

fn question(image: Image, options: &[&str]) -> Asked {
    let option = |text: &&str| WhatIfOption::of_changes(ContentChange::parse_all(text).unwrap());
    Question {
        screens: vec![screen(image, 1.0)],
        options: options.iter().map(option).collect(),
        ..Question::default()
    }
}

fn settings(keys: &str) -> Scenario {
    let (scenario, errors) = Scenario::from_link(&format!("tab=whatif&{keys}"));
    assert_eq!(errors, []);
    scenario
}

fn ask(question: &Asked, keys: &str) -> Answer {
    Engine::default().what_if(question, &settings(keys))
}

fn sentence(question: &Asked, keys: &str, chosen: Option<usize>) -> String {
    Answered::new(question, &ask(question, keys), &settings(keys), chosen).sentence().to_string()
}

/// The phone's display for one colour, as its specification states it.
fn phone_mw([r, g, b]: [u8; 3], brightness: f64) -> f64 {
    let light = |code| (f64::from(code) / 255.0_f64).powf(2.2);
    149.0 + brightness / 100.0 * (254.0 * light(r) + 365.0 * light(g) + 698.0 * light(b))
}

#[test]
fn every_change_on_a_photograph_matches_numpy_and_colour_science() {
    let rows = reference::table("what-if");
    let image =
        Image::decode(&std::fs::read(reference::path("web/samples/astronaut.png")).unwrap())
            .unwrap();
    let options: Vec<&str> = rows.iter().map(|row| row.text("option")).collect();
    for (option, row) in ask(&question(image, &options), "").options.iter().zip(&rows) {
        // The table has seven digits, and differences are kept in single precision.
        assert_near(option.display_mw, row.get("display_mw"), 2e-4, row);
        assert_near(option.minutes.unwrap(), row.get("minutes"), 2e-4, row);
        assert_near(option.delta_e2000_p95.unwrap(), row.get("delta_e2000_p95"), 1e-4, row);
        assert_near(
            option.changed_delta_e2000_p95.unwrap(),
            row.get("changed_delta_e2000_p95"),
            1e-4,
            row,
        );
    }
}

#[test]
fn minutes_shares_and_ranges_follow_from_the_battery_and_the_rest() {
    let asked = question(row(&[(WHITE, 1)]), &["dark"]);
    let answer = ask(&asked, "screen-brightness=50&battery-wh=10&rest-mw=500&app-minutes=90");
    let (today, dark) = (phone_mw(WHITE, 50.0), &answer.options[0]);
    let gained = |mw: f64| 600_000.0 / 649.0 - 600_000.0 / (mw + 500.0);
    for (own, expected) in [
        (answer.baseline.display_mw, today),
        (answer.baseline.display_percent, 100.0 * today / (today + 500.0)),
        (dark.minutes_gained.unwrap(), gained(today)),
        (dark.minutes_gained_range.unwrap()[0], gained(phone_mw(WHITE, 10.0))),
        (dark.minutes_gained_range.unwrap()[1], gained(phone_mw(WHITE, 100.0))),
        (dark.device_saving_percent, 100.0 * (today - 149.0) / (today + 500.0)),
        (dark.battery_percent_a_day.unwrap(), 100.0 * (today - 149.0) * 1.5 / 10_000.0),
    ] {
        assert_near(own, expected, 1e-9, &answer);
    }
}

#[test]
fn a_charge_lasts_as_long_as_the_user_says_or_the_page_says_why_not() {
    let asked = question(row(&[(WHITE, 1)]), &[]);
    assert_near(ask(&asked, "charge-hours=8").baseline.minutes.unwrap(), 480.0, 1e-9, "8 hours");
    let (answer, scenario) = (ask(&asked, "charge-hours=100"), settings("charge-hours=100"));
    assert!(
        Answered::new(&asked, &answer, &scenario, None).assumptions().contains("The display alone")
    );
}

#[test]
fn a_mix_is_weighted_by_screen_time_and_a_version_takes_the_times_of_its_rows() {
    let options = vec![
        version(&[(BLUE, Row::At(0)), ([0; 3], Row::At(1)), (WHITE, Row::At(2))]),
        version(&[(BLUE, Row::Spare), ([0; 3], Row::Spare)]),
        version(&[([0; 3], Row::At(1)), (BLUE, Row::Spare)]),
    ];
    let screens = vec![flat(WHITE, 3.0), flat(BLUE, 1.0), flat([9; 3], 0.0)];
    let answer = ask(&Question { screens, options, ..Question::default() }, "");
    let [white, blue] = [WHITE, BLUE].map(|it| phone_mw(it, 22.0));
    assert_near(answer.baseline.display_mw, 0.75 * white + 0.25 * blue, 1e-9, "today");
    assert_near(answer.options[0].display_mw, 0.75 * blue + 0.25 * 149.0, 1e-9, "as many screens");
    assert_near(answer.options[1].display_mw, 0.5 * blue + 0.5 * 149.0, 1e-9, "other screens");
    assert_near(answer.options[2].display_mw, 0.75 * white + 0.25 * 149.0, 1e-9, "an empty cell");
    assert_eq!([0, 1].map(|it| answer.options[it].shift), [Some(Shift::Visible), None]);
    let shares: Vec<f64> = answer.baseline.colours.iter().map(|it| it.power_percent).collect();
    assert_near(
        shares[0],
        75.0 * (white - 149.0) / (answer.baseline.display_mw - 149.0),
        1e-9,
        "white",
    );
    assert_near(shares.iter().sum(), 100.0, 1e-9, "both colours");
}

#[test]
fn a_small_gain_is_called_that() {
    let dark =
        question(row(&[([18; 3], 99), (WHITE, 1)]), &["true-black", "recolour=ff0000:000000"]);
    assert_eq!(
        sentence(&dark, "", None),
        "True black cuts the display’s power by only 0.6%, which is under a minute a charge"
    );
    assert!(sentence(&dark, "", Some(1)).ends_with("changes nothing on this screen"));
    let light = question(row(&[(WHITE, 1)]), &["dim=97", "dim=90"]);
    let gains = ask(&light, "").options.iter().map(|it| it.gain).collect::<Vec<_>>();
    assert_eq!(gains, [Gain::WithinError, Gain::Clear]);
    assert!(
        sentence(&light, "", Some(0)).ends_with("by only 2%, which is inside the model’s error")
    );
    assert!(
        sentence(&dark_made_light(), "", None)
            .starts_with("Rough dark mode raises the display’s power by 194%")
    );
}

fn dark_made_light() -> Asked {
    question(row(&[([0; 3], 1)]), &["dark"])
}

#[test]
fn a_small_button_in_a_new_colour_is_visible_and_shows_its_contrast() {
    let screen = row(&[(WHITE, 40), (BLUE, 2), (WHITE, 40), ([0; 3], 1), (WHITE, 17)]);
    let asked = question(screen, &["recolour=2563eb:ff0000"]);
    let option = &ask(&asked, "").options[0];
    assert_eq!((option.delta_e2000_p95, option.shift), (Some(0.0), Some(Shift::Visible)));
    // WebAIM's checker gives 5.16 and 3.99 on white.
    let contrast = option.contrasts[0];
    assert_near(contrast.ratio[0], 5.165, 0.005, "before");
    assert_near(contrast.ratio[1], 3.995, 0.005, "after");
    assert!(contrast.is_lost() && !option.contrasts[1].is_lost());
}

#[test]
fn at_its_break_even_a_white_sub_pixel_gains_nothing_and_it_never_leads() {
    // Pure red takes a whole sub-pixel, which draws as much as W does for white.
    for (colour, expected) in [(WHITE, 1.0), ([255, 0, 0], 1317.0 / 254.0)] {
        let asked =
            question(row(&[(colour, 1)]), &["white=9", &format!("white={expected}"), "dim=99"]);
        let answer = ask(&asked, "");
        assert_near(answer.options[0].break_even_efficiency.unwrap(), expected, 1e-9, colour);
        assert_eq!((answer.options[1].gain, answer.options[0].hypothetical), (Gain::None, true));
        assert_eq!(answer.shown(None), Some(2));
    }
}

#[test]
fn the_load_limit_caps_what_a_screen_draws_and_is_named() {
    let amoled = Preset::find("amoled").unwrap().panel().description().clone();
    let panel = Panel::new(Description { load_limit_mw: Some(500.0), ..amoled }).unwrap();
    let scenario =
        settings("screen-brightness=100").with_panel(panel).0.with(&[what_if::PANEL.to(EDITED)]);
    let asked = question(row(&[(WHITE, 1)]), &["dim=80"]);
    let answer = Engine::default().what_if(&asked, &scenario);
    assert_near(answer.baseline.display_mw, 649.0, 1e-9, "idle and the limit");
    assert_eq!((answer.options[0].gain, answer.model_error_percent), (Gain::None, None));
    let said = Answered::new(&asked, &answer, &scenario, None).assumptions();
    assert!(
        said.contains("load limit dims a screen to 38%") && said.contains("power is assumed"),
        "{said}"
    );
}

#[test]
fn every_device_and_panel_gives_finite_figures_even_for_black() {
    for colour in [[0; 3], BLUE] {
        let asked = question(row(&[(colour, 2)]), &["dark", "white", "cheapest=2563eb"]);
        let devices = ["phone", "watch", "tv", "led-sign"].map(|it| format!("device={it}"));
        let panels = subpixel_rgbw::panel::PRESETS.iter().map(|it| format!("panel={}", it.id));
        for keys in devices.into_iter().chain(panels).chain(["battery-wh=0&rest-mw=0".into()]) {
            let (answer, scenario) = (ask(&asked, &keys), settings(&keys));
            let answered = Answered::new(&asked, &answer, &scenario, None);
            let files = Files {
                engine: &Engine::default(),
                question: &asked,
                scenario: &scenario,
                chosen: None,
            };
            let all =
                format!("{answer:?} {} {}", table::text(&answered, None), files.slide(&answer));
            assert!(!all.contains("NaN") && !all.contains(" inf"), "{keys}: {all}");
        }
    }
}

#[test]
fn a_question_file_reopens_to_the_same_answer() {
    let mut asked =
        question(row(&[(WHITE, 7), (BLUE, 3)]), &["dim=33.3@1,0,8,1+warm=2700", "white=2"]);
    asked.options.insert(
        1,
        WhatIfOption { label: "Blue".into(), is_suggested: true, ..version(&[(BLUE, Row::At(1))]) },
    );
    asked.screens.push(flat([18; 3], 0.1));
    asked.wording = "Is \"this\" worth it?".into();
    let own = Preset::find("ideal").unwrap().panel();
    let scenario =
        settings("charge-hours=7.5").with_panel(own).0.with(&[what_if::PANEL.to(EDITED)]);
    let engine = &Engine::default();
    let file = Files { engine, question: &asked, scenario: &scenario, chosen: Some(1) }
        .question()
        .unwrap();
    let (again, settings, chosen) = read_question(&file).unwrap();
    assert_eq!((&again.wording, chosen), (&asked.wording, Some(1)));
    assert_eq!(Engine::default().what_if(&again, &settings), engine.what_if(&asked, &scenario));
}

#[test]
fn a_version_1_question_file_opens_whole() {
    let file =
        std::fs::read(reference::path("crates/scenario/tests/fixtures/question-v1.subpixel"))
            .unwrap();
    let (asked, scenario, chosen) = read_question(&file).unwrap();
    let answer = Engine::default().what_if(&asked, &scenario);
    let names: Vec<&str> = answer.options.iter().map(|it| &*it.name).collect();
    assert_eq!(
        (&*asked.wording, names, chosen),
        ("Dark mode?", vec!["dim=50+warm=3400", "night.png"], Some(1))
    );
    assert_near(
        answer.baseline.display_mw,
        0.75 * phone_mw(WHITE, 40.0) + 0.25 * phone_mw(BLUE, 40.0),
        1e-9,
        "today",
    );
    assert_near(answer.baseline.minutes.unwrap(), 480.0, 1e-9, "a charge");
    assert_near(answer.options[1].display_mw, 149.0, 1e-9, "black");
}

#[test]
fn names_and_wording_stay_text_in_the_slide_the_table_and_file_names() {
    let mut asked = question(row(&[(WHITE, 1)]), &["dark"]);
    asked.wording = "<script>&".into();
    asked.screens[0].name = "../..\\<a>.png".into();
    asked
        .options
        .push(WhatIfOption { label: "=1+1</text>".into(), ..version(&[(BLUE, Row::At(0))]) });
    let (answer, scenario) = (ask(&asked, ""), &settings(""));
    let files = Files { engine: &Engine::default(), question: &asked, scenario, chosen: Some(1) };
    let slide = files.slide(&answer);
    assert!(
        slide.contains("&lt;script&gt;&amp;")
            && slide.contains("=1+1&lt;/text&gt;")
            && !slide.contains("<script")
    );
    assert!(
        table::sheet(&Answered::new(&asked, &answer, scenario, None)).contains(",'=1+1</text>,")
    );
    assert_eq!(files.screens(&answer, 0)[0].0, "1--a-.png");
}

#[test]
fn a_colour_that_is_not_on_the_screen_has_no_contrast() {
    let answer = ask(&question(row(&[(WHITE, 9)]), &["recolour=ff0000:ffff00"]), "");
    assert_eq!(answer.options[0].contrasts, []);
}

#[test]
fn if_no_option_counts_that_is_the_slide_s_title() {
    let (asked, scenario) =
        (question(row(&[([9; 3], 9)]), &["true-black", "dim=90"]), settings(""));
    let answer = Engine::default().what_if(&asked, &scenario);
    let [title, _] = Answered::new(&asked, &answer, &scenario, Some(1)).for_slide();
    assert_eq!(title, "No option gains enough to count");
}

#[test]
fn the_headline_is_a_share_of_the_display_and_of_a_battery_and_the_fleet_follows_its_formula() {
    let asked = question(row(&[(WHITE, 1)]), &["dark"]);
    // 289.74 of 438.74 mW, for 40 minutes, of 17 Wh.
    assert_eq!(
        sentence(&asked, "", None),
        "Rough dark mode cuts the display’s power by 66%, which is 1.1% of a battery a day"
    );
    assert_eq!(ask(&asked, "").options[0].kwh_a_year, None);
    let keys =
        "users=2000000&oled-percent=60&charging-percent=80&grid-g-per-kwh=300&app-minutes=30";
    let (answer, scenario) = (ask(&asked, keys), settings(keys));
    let kwh = 2e6 * 0.6 * 0.5 * 365.0 * 289.74e-6 / 0.8;
    assert_near(answer.options[0].kwh_a_year.unwrap(), kwh, 1e-6, "kWh");
    assert_near(answer.options[0].co2_kg_a_year.unwrap(), 0.3 * kwh, 1e-6, "kg");
    let answered = Answered::new(&asked, &answer, &scenario, None);
    assert!(answered.for_slide()[1].ends_with("For 2,000,000 users it saves 79,000 kWh and 24 t of CO₂ a year, which is a steady 9.1 kW in all."));
    assert!(
        answered.assumptions().contains(
            "60% have this display, charging is 80% efficient, and a kWh gives off 300 g"
        )
    );
    let (answer, scenario) = (ask(&asked, "users=10"), settings("users=10"));
    let fleet = Answered::new(&asked, &answer, &scenario, None).fleet().unwrap().to_string();
    assert_eq!(
        fleet,
        "For 10 users it saves 0.5 kWh and 0.23 kg of CO₂ a year, which is a steady 0.057 W in all."
    );
}

#[test]
fn neither_a_suggestion_nor_lost_contrast_is_the_headline_over_the_user_s_option() {
    let mut asked =
        question(row(&[(WHITE, 5), ([0x70; 3], 1), (WHITE, 4)]), &["dim=10", "dark", "dim=95"]);
    asked.options[1].is_suggested = true;
    let answer = ask(&asked, "");
    assert_eq!((answer.options[0].loses_contrast(), answer.shown(None)), (true, Some(2)));
}

#[test]
fn no_label_on_the_slide_is_cut_off() {
    let long = "true-black=30+recolour=2563eb:1d4ed8+dim=70+warm=3400+dark+cheapest=ffffff+dim=60+warm=5000";
    let (asked, scenario) = (question(row(&[(WHITE, 1)]), &[long; 12]), &settings(""));
    let slide = Files { engine: &Engine::default(), question: &asked, scenario, chosen: None }
        .slide(&ask(&asked, ""));
    assert!(!slide.contains('…') && slide.matches("5000").count() > 12, "{slide}");
}

#[test]
fn true_black_takes_its_limit_from_each_screen_s_background() {
    let mut asked = question(
        row(&[([0x20, 0x21, 0x24], 9), ([0x30; 3], 1)]),
        &["true-black=auto", "true-black"],
    );
    asked.screens.push(screen(row(&[(WHITE, 9), ([0x21; 3], 1)]), 1.0));
    let changed =
        ask(&asked, "").options.iter().map(|it| it.changed_percent.unwrap()).collect::<Vec<_>>();
    assert_eq!(changed, [45.0, 0.0]);
}

#[test]
fn a_region_s_contrast_is_that_of_its_own_letters_and_not_of_a_photograph() {
    // A white toolbar of 12 rows with a black letter, over a photograph with clipped shadows.
    let pixel = |at: u32| match (at % 100, at / 100) {
        (50..53, ..12) => [0; 3],
        (_, ..12) => WHITE,
        (..40, ..40) => [0; 3],
        (column, row) => [column * 2, row * 2, 200].map(|it| it.to_le_bytes()[0]),
    };
    let image = Image::from_rgb([100; 2], (0..10_000).flat_map(pixel).collect()).unwrap();
    let answer = ask(&question(image, &["dim=10@0,0,100,12", "dim=10@0,12,100,28"]), "");
    let lost = |option: usize| answer.options[option].contrasts.iter().filter(|it| it.is_lost());
    // White at a tenth has (0.1 + 0.05) ÷ 0.05 on black.
    assert_near(lost(0).next().unwrap().ratio[1], 3.0, 0.01, "the toolbar");
    assert_eq!(lost(1).count(), 0);
}

#[test]
fn text_on_a_card_is_held_against_the_card() {
    let pixel = |at: u32| match at % 200 {
        150..153 => [0; 3],
        110..190 => WHITE,
        _ => [200; 3],
    };
    let image = Image::from_rgb([200, 8], (0..1600).flat_map(pixel).collect()).unwrap();
    let answer = ask(&question(image, &["recolour=ffffff:595959", "dim=25"]), "");
    // WCAG 2 on black: the card's light plus 0.05, over 0.05. The page's would give 3.9 at a quarter.
    let [recoloured, dimmed] = [0, 1].map(|it| answer.options[it].contrasts[0]);
    assert_near(recoloured.ratio[1], 3.0, 0.01, "#595959 has a tenth of white's light");
    assert_near(dimmed.ratio[1], 6.0, 0.01, "a quarter");
    assert_eq!([recoloured.is_lost(), dimmed.is_lost()], [true, false]);
}

#[test]
fn text_that_a_version_leaves_on_its_own_patch_keeps_its_contrast() {
    let with_page = |page| row(&[(page, 80), (WHITE, 5), ([0; 3], 2), (WHITE, 5)]);
    let mut asked = question(with_page(WHITE), &[]);
    let cells = vec![Cell::of(screen(with_page([20; 3]), 1.0), Row::At(0))];
    asked.options.push(WhatIfOption { cells, ..WhatIfOption::default() });
    assert!(!ask(&asked, "").options[0].loses_contrast());
}
