//! What is said of the sources. Expected values are from the publications.

use subpixel_app::tabs::learn::LearnPage;
use subpixel_app::{Action, Tab};
use subpixel_engine::{Engine, Image};
use subpixel_report::glossary::converter_in_words;
use subpixel_report::{credits, dimming, fidelity, quoted};
use subpixel_rgbw::converters::{CONVERTERS, Fidelity};
use subpixel_rgbw::{Figures, checker};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::of_can_s_thesis;

use crate::browser::{Browser, assert_has};

fn scenario(link: &str) -> Scenario {
    Scenario::from_link(link).0
}

fn on_astronaut(scenario: &Scenario) -> Figures {
    let file = std::fs::read(reference::path("web/samples/astronaut.png")).unwrap();
    Engine::default().rgbw(&Image::decode(&file).unwrap(), scenario)
}

#[test]
fn the_credits_name_each_thesis_by_author_and_title_and_every_borrowed_converter() {
    let all: Vec<_> = credits::sections().into_iter().flat_map(|it| it.credits).collect();
    for (name, work) in [
        ("Chi Can", "A Compact and Efficient Method of RGB to RGBW Data Conversion"),
        ("Cosmin Codrea", "State-dependent Charge-controlled Driving Scheme"),
        ("Neveen Shlayan", "A Novel RGBW Pixel for LED Displays"),
        ("Philips", "US 7,986,291"),
        ("Coffee", "Rachel Michetti"),
        ("Cat", "Stefan van der Walt"),
    ] {
        assert_has(all.iter().find(|it| it.name == name).unwrap().text, work);
    }
    for converter in CONVERTERS {
        let name = converter.name;
        let is_named = all.iter().any(|it| it.name.contains(name) || it.text.contains(name));
        let is_ours = matches!(converter.fidelity, Fidelity::Ours | Fidelity::Baseline);
        assert!(is_named || is_ours, "{name}");
    }
    let page = Browser::at("tab=learn&learn=credits");
    assert_eq!((page.state.view.tab, page.state.tabs.learn.page), (Tab::Learn, LearnPage::Credits));
}

#[test]
fn only_can_s_own_table_is_called_published_and_only_on_codes_is_it_exact() {
    for (link, badge, words) in [
        ("domain=code", "Exact", "CE-RRC, 4 levels, published"),
        ("domain=code&grouping=concat", "Exact", "CE-RRC, 4 levels, published"),
        ("domain=linear", "Reconstructed", "CE-RRC, 4 levels, published"),
        ("domain=code&levels=8", "Resampled", "CE-RRC, 8 levels, resampled"),
        ("domain=code&weights=tuned", "Our weights", "CE-RRC, 4 levels, tuned to the panel"),
        ("converter=canon&weights=tuned", "Exact", "Canon"),
    ] {
        let scenario = scenario(link);
        assert_eq!(
            (fidelity::badge(&scenario).label, &*converter_in_words(&scenario)),
            (badge, words)
        );
    }
}

#[test]
fn as_in_the_thesis_is_one_step_and_meets_can_s_claims() {
    let before = "v=1&panel=ideal&bits=6&weights=tuned&grouping=concat&levels=8";
    let mut page = Browser::at(before);
    assert!(!page.state.scenario.is_as_in_can_s_thesis());
    page.act(Action::Change(of_can_s_thesis()));
    assert_eq!(page.address(), "v=1&domain=code&tolerance=0.04");
    assert!(page.state.scenario.is_as_in_can_s_thesis());
    // §7.1: at least 20% of drive levels, and more than 50% where there is much white.
    assert!(on_astronaut(&page.state.scenario).drive_level_saving_percent.unwrap() >= 20.0);
    let white = Browser::at("domain=code&tolerance=0.04&sample=text");
    assert!(white.state.rgbw().figures().unwrap().drive_level_saving_percent.unwrap() > 50.0);
    page.act(Action::Undo);
    assert_eq!(page.address(), before);
}

#[test]
fn in_linear_light_the_published_weights_pass_can_s_own_criterion() {
    // §6.2.3.
    assert!(on_astronaut(&scenario("weights=published")).delta_uv_max.unwrap() <= 0.04);
    let measured = checker::patches().iter().map(|it| it.measured_delta_uv).fold(0.0, f64::max);
    assert_has(quoted::CAN_CRITERION, &format!("0.04, and measured at most {measured}"));
}

#[test]
fn codrea_s_quoted_savings_follow_from_the_summed_currents_of_table_6_7() {
    for (conventional_ma, sqc_ma, kind) in
        [(300.40, 125.60, "photographs"), (329.39, 187.97, "graphics")]
    {
        let saving: f64 = 100.0 * (1.0 - sqc_ma / conventional_ma);
        assert_has(quoted::CODREA_SAVINGS, &format!("{saving:.0}% on {kind}"));
    }
}

#[test]
fn table_6_3_s_luminances_are_kept_and_the_model_s_departure_is_told() {
    let patches = checker::patches();
    let measured = |name| patches.iter().find(|it| it.name == name).unwrap().measured_luminance;
    let printed = ["Light skin", "Cyan", "Black 2"].map(|it| format!("{:?}", measured(it)));
    assert_eq!(printed, ["[22.1, 34.7]", "[14.6, 14.6]", "[11.4, 12.3]"]);
    let page = Browser::at("domain=code&layers=colorchecker");
    let words = dimming::of_checker(page.state.rgbw().checker().unwrap(), &page.state.scenario);
    assert_has(&words, "dims 17 of the 24 patches. In Can's measurement, 0 got dimmer");
    assert_has(&words, "code 49 already gave 52%");
}

#[test]
fn exported_code_that_dims_the_picture_gets_a_warning() {
    let warning = |link| dimming::of_export(&on_astronaut(&scenario(link).as_circuit()));
    assert_has(&warning("weights=tuned").unwrap(), "only 0.61 times as bright");
    assert_eq!(warning("converter=rgb-only"), None);
}
