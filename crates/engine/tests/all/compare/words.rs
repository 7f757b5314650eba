//! What a comparison says, as the command line prints it and the report shows it.

use subpixel_engine::{Engine, Image};

use super::{flat, set, thinned};
use crate::common::scenario;

/// The command line's text, and the report.
fn words(image: &Image, link: &str) -> (String, String) {
    let (set, engine, scenario) = (set(&[(image, 1.0)]), Engine::default(), scenario(link));
    let comparison = set.compare(&engine, &scenario);
    (subpixel_report::text(&comparison, &scenario), set.report(&engine, &scenario, &comparison))
}

#[track_caller]
fn assert_says(text: &str, said: &[&str], unsaid: &[&str]) {
    for (parts, is_wanted) in [(said, true), (unsaid, false)] {
        for part in parts {
            assert_eq!(text.contains(part), is_wanted, "“{part}” in:\n{text}");
        }
    }
}

#[test]
fn a_phone_s_lead_gives_the_saving_and_the_break_even_whatever_efficiency_is_assumed() {
    // The ideal W gives the light of R, G and B for the power of one of them.
    let lead = "saves 67% of the display’s power, and breaks even with an AMOLED that is 3.00× as efficient.";
    for efficiency in [2, 4] {
        let link = format!("panel=ideal&rival-efficiency={efficiency}");
        let (text, report) = words(&flat([255; 3]), &link);
        assert!(text.lines().next().unwrap().ends_with(lead), "{text}");
        for words in [text, report] {
            assert_says(&words, &["its light was not"], &["than a measured AMOLED"]);
        }
    }
}

#[test]
fn the_decision_s_csv_has_the_lead_s_two_figures() {
    let scenario = scenario("panel=ideal");
    let comparison = set(&[(&flat([255; 3]), 1.0)]).compare(&Engine::default(), &scenario);
    let (.., write) =
        subpixel_report::sheets::ALL.iter().find(|it| it.1 == "decision.csv").unwrap();
    let csv = write(&comparison, &scenario).unwrap();
    let row = csv.lines().find(|it| it.starts_with("all,rgbw,")).unwrap();
    // From the right, since a label may hold a comma.
    let cells: Vec<_> = csv.lines().next().unwrap().rsplit(',').zip(row.rsplit(',')).collect();
    for (name, expected) in [("saving_percent", 200.0 / 3.0), ("amoled_break_even_efficiency", 3.0)]
    {
        let value = cells.iter().find(|it| it.0 == name).unwrap().1.parse().unwrap();
        reference::assert_near(value, expected, 1e-4, name);
    }
}

#[test]
fn a_television_and_a_sign_are_not_held_against_a_phone() {
    for device in ["tv", "led-sign"] {
        let (text, _) = words(&flat([255; 3]), &format!("device={device}"));
        assert_says(
            &text,
            &["No display of this kind was measured", "saved a year"],
            &["easured AMOLED"],
        );
    }
}

#[test]
fn only_a_sign_is_advised_on_leds_and_only_the_mains_on_yearly_cost() {
    let photo = thinned("coffee.png");
    for device in ["phone", "watch"] {
        let (text, report) = words(&photo, &format!("device={device}"));
        for words in [text, report] {
            assert_says(
                &words,
                &["Battery life"],
                &["LED strip", "LED wall", "“WLED", "a year", "kWh"],
            );
        }
    }
    assert_says(&words(&photo, "device=led-sign").1, &["LED strip", "a year"], &[]);
}

#[test]
fn a_setting_from_the_rgbw_tab_is_named_and_an_unqualified_saving_is_not_the_answer() {
    let (text, _) = words(&thinned("astronaut.png"), "domain=code&table-budget=0");
    let said = [
        "no converter saves power within your limits",
        "outside your colour tolerance",
        "Works on: Code values",
        "Kodak would save",
        "Kodak is not recommended",
    ];
    assert_says(&text, &said, &["Nothing beats plain RGB", "Kodak saves"]);
    for (link, named) in
        [("ratio=0.5", "ratio: 0.5"), ("bits=6", "bits: 6"), ("manage=on", "management: On")]
    {
        assert_says(&words(&flat([250; 3]), link).0, &[named], &[]);
    }
}

#[test]
fn a_signed_percentage_is_always_a_saving() {
    // Kodak adds no light, so the smaller sub-pixels need 800 mW ÷ 0.75 of backlight beside 200 idle.
    let (text, _) =
        words(&flat([255; 3]), "panel=rgbw-lcd&screen-brightness=100&use=chosen&converter=kodak");
    assert_says(&text, &["costs 27% more", "(27% more)", "−26.7%"], &["+27%", "saves −", "save −"]);
}

#[test]
fn nothing_wins_by_gaining_nothing() {
    // Pure red has no grey part to move.
    let (text, report) = words(&flat([255, 0, 0]), "device=tv&use=chosen&converter=kodak");
    assert_says(&text, &["saves next to nothing"], &[]);
    for words in [text, report] {
        assert_says(&words, &["no real panel gains"], &["gains most", "Use the converter"]);
    }
    let (tie, _) = words(&flat([255; 3]), "device=watch&panel=ideal&rival-efficiency=3");
    assert_says(&tie, &["the two draw the same"], &["draws less"]);
}

#[test]
fn a_panel_without_white_gets_its_power_and_no_converter() {
    // 149 + 0.22 × 1317 mW.
    let (text, report) = words(&flat([255; 3]), "device=amoled-phone");
    assert_says(
        &text,
        &["it draws 439 mW", "choose a panel that has one"],
        &["saves", "RGBW", "none"],
    );
    assert_says(&report, &["has no white sub-pixel", "439 mW"], &["NaN", "<svg"]);
    for link in [
        "device=tv&panel=amoled&use=chosen&weights=tuned&sweep=levels",
        "panel=amoled&show-passive=on",
    ] {
        assert_says(&words(&thinned("coffee.png"), link).0, &["has no white sub-pixel"], &["RGBW"]);
    }
}
