//! From readings to the panel of every tab.

use subpixel_app::tabs::fit::{FitAction, Guide};
use subpixel_app::{Action, Motion, Tab};
use subpixel_jobs::fit::FitError;
use subpixel_jobs::{FileKind, LightWall};
use subpixel_report::fit::refusal;
use subpixel_report::what_if::Answered;
use subpixel_rgbw::panel::{Description, Origin, Scale};
use subpixel_scenario::Slot;
use subpixel_scenario::settings::wall::{COLUMNS, LEDS, Leds, ROWS};

use crate::browser::{Browser, assert_has, fixture};

fn panel(page: &Browser) -> Description {
    page.state.scenario.panel().description().clone()
}

fn type_reading(page: &mut Browser, at: usize, value: f64) {
    page.act(FitAction::EditReadings(Box::new(move |fit| fit.typed.readings[at] = Some(value))));
}

fn open_guide(page: &mut Browser, guide: Guide) {
    page.act(FitAction::EditReadings(Box::new(move |fit| fit.open(guide))));
}

fn drop_made(page: &mut Browser, name: &str) {
    let bytes = std::fs::read(reference::path(&format!("tests/inputs/readings/{name}"))).unwrap();
    page.load(FileKind::Spreadsheet, name, bytes);
}

/// A whole phone, in the guide's order.
const SCREEN: &str =
    "tab=fit&guide=screen&meter=w&readings=2,2.5,2.4,2.8,,3.7,2.37,2.91,2.11,2.9,3.2";

fn measured_screen() -> Browser {
    let mut page = Browser::at(SCREEN);
    type_reading(&mut page, 11, 3.3);
    page
}

#[test]
fn dropped_readings_become_the_panel_of_every_tab_and_of_the_link() {
    let mut page = Browser::at("tab=fit");
    page.load(FileKind::Spreadsheet, "bench.csv", fixture("readings-v1.csv"));
    page.load(FileKind::Spreadsheet, "probe.ti3", fixture("readings-v1.ti3"));
    let own = panel(&page);
    assert_eq!((page.state.view.tab, &*own.name, &*page.notices()), (Tab::Fit, "My display", ""));
    assert_eq!(
        (own.origin("blue.power_mw"), own.origin("red.x")),
        (Origin::Measured, Origin::Measured)
    );
    page.show_tab(Tab::WhatIf);
    page.reload();
    assert_eq!(panel(&page), own);
    assert_has(page.address(), "whatif-panel=edited");
}

#[test]
fn readings_that_are_dropped_on_another_tab_open_over_it_and_leave_what_if_s_panel() {
    let mut page = Browser::at("");
    let phone = page.state.scenario.panel_in(Slot::WhatIf);
    page.load(FileKind::Spreadsheet, "bench.csv", fixture("readings-v1.csv"));
    assert_eq!((page.state.view.tab, page.state.view.editor), (Tab::Rgbw, Some(Slot::Main)));
    assert_eq!(panel(&page).name, "My display");
    assert_eq!(page.state.scenario.panel_in(Slot::WhatIf), phone);
}

#[test]
fn a_later_file_replaces_one_of_its_kind_and_a_fit_can_be_undone() {
    let mut page = Browser::at("");
    page.act(FitAction::EditNumber("idle_mw".into(), 7.0));
    let edited = panel(&page);
    page.load(FileKind::Spreadsheet, "a.csv", fixture("readings-v1.csv"));
    assert_eq!(page.names(), [&*edited.name, "My display"]);
    page.act(Action::Undo);
    assert_eq!((panel(&page), page.state.fit().uses_fit()), (edited, false));
    page.load(FileKind::Spreadsheet, "b.csv", fixture("readings-v1.csv"));
    let names: Vec<_> = page.state.tabs.fit.dropped.files.iter().map(|it| &it.0).collect();
    assert_eq!((names, page.state.fit().uses_fit()), (vec![&"b.csv".into()], true));
}

#[test]
fn half_done_readings_survive_a_reload_and_give_milliwatts_for_one_led() {
    let mut page = Browser::at("tab=fit&guide=rgb-strip&meter=ma&volts=12&strip-leds=10");
    for (at, milliamps) in [(0, 5.0), (1, 105.0)] {
        type_reading(&mut page, at, milliamps);
    }
    page.reload();
    assert_has(
        &refusal(page.state.fit().fit().unwrap().as_ref().unwrap_err()),
        "Take full green (0, 255, 0) and full blue",
    );
    for (at, milliamps) in [(2, 85.0), (3, 65.0), (8, 55.2)] {
        type_reading(&mut page, at, milliamps);
    }
    let own = panel(&page);
    assert_eq!(
        ([own.idle_mw, own.red.power_mw].map(|it| it.to_string()), own.white.is_some()),
        (["6", "120"].map(String::from), false)
    );
    assert_eq!(
        (own.response, own.origin("response"), &*page.notices()),
        (subpixel_color::Response::Linear, Origin::Measured, "")
    );

    page.act(FitAction::EditNumber("idle_mw".into(), 7.0));
    page.reload();
    assert!(!page.state.fit().uses_fit());
}

#[test]
fn luminances_on_any_one_scale_can_be_balanced() {
    let mut page = Browser::at("panel=led-strip");
    for (name, value) in [("white", 1150.0), ("red", 160.0), ("green", 480.0), ("blue", 85.0)] {
        page.act(FitAction::EditNumber(format!("{name}.luminance"), value));
    }
    let balanced = Description { balanced_to: Some(subpixel_color::Xy::D65), ..panel(&page) };
    page.act(FitAction::EditPanel(balanced.into(), Motion::Step));
    let own = panel(&page);
    page.reload();
    assert_eq!((own.balanced_to.is_some(), panel(&page)), (true, own));
    reference::assert_near(
        page.state.scenario.panel().white_luminance(),
        1150.0 / 725.0,
        1e-9,
        "W against R+G+B",
    );
}

/// Amperes with every LED on, once the wall gives a number.
fn all_on(page: &Browser) -> Option<f64> {
    page.state.answers.current::<LightWall>().map(|it| it.rgbw.peak_a)
}

fn size_300(page: &mut Browser) {
    let strip = vec![LEDS.to(Leds::Panel), COLUMNS.to(300.0), ROWS.to(1.0)];
    page.act(Action::open_tab(Tab::Wall, strip));
}

#[test]
fn the_wall_asks_how_many_leds_were_read_and_keeps_that_for_no_other_readings() {
    let mut page = Browser::at("");
    drop_made(&mut page, "one-rgb-led.csv");
    size_300(&mut page);
    assert_eq!((all_on(&page), page.state.scenario.wall_lacks_scale()), (None, true));
    page.act(FitAction::DescribePanel(Scale { leds: Some(1), ..panel(&page).scale() }));
    page.reload();
    reference::assert_near(all_on(&page).unwrap(), 300.0 * 0.0367, 1e-3, "white's reading");

    drop_made(&mut page, "strip-of-60.csv");
    assert_eq!(page.state.fit().fit(), Some(&Err(FitError::NoVoltage)));
    page.act(FitAction::DescribeReadings(Scale { volts: Some(5.0), ..Scale::default() }));
    size_300(&mut page);
    assert_eq!(all_on(&page), None);
    page.act(FitAction::DescribePanel(Scale { leds: Some(60), ..panel(&page).scale() }));
    // The fit is within 1% of the 2.35 A that were read for all four.
    reference::assert_near(all_on(&page).unwrap(), 5.0 * 2.35, 0.12, "five such strips");
}

#[test]
fn the_wall_runs_at_the_voltage_that_was_read() {
    let mut page = Browser::at("panel=sk6812&wall-volts=24");
    let strip = "r,g,b,mA,volts\n0,0,0,1,12.1\n255,0,0,8,12\n0,255,0,8,12\n0,0,255,8,11.9";
    page.load(FileKind::Spreadsheet, "acme-prototype-x7.csv", strip.into());
    page.act(FitAction::DescribeReadings(Scale { leds: Some(1), ..Scale::default() }));
    size_300(&mut page);
    assert_eq!(page.state.scenario.wall().volts.to_string(), "12");
    reference::assert_near(all_on(&page).unwrap(), 300.0 * 0.022, 0.03, "idle and three colours");
    assert!(!subpixel_formats::panel::write(page.state.scenario.panel()).contains("acme"));
}

#[test]
fn back_after_sizing_a_supply_returns_to_the_fit() {
    let mut page = Browser::at("tab=fit");
    drop_made(&mut page, "one-rgb-led.csv");
    size_300(&mut page);
    page.go(-1);
    page.settle();
    assert_eq!(page.state.view.tab, Tab::Fit);
}

#[test]
fn a_screen_from_the_guide_is_the_whole_device_at_the_brightness_that_was_read() {
    let mut page = measured_screen();
    page.show_tab(Tab::WhatIf);
    let answer = page.state.what_if().answer().unwrap();
    assert_eq!((answer.rest_mw, answer.brightness_range), (0.0, [100.0; 2]));
    reference::assert_near(answer.baseline.idle_mw, 2000.0, 5.0, "black's reading");
    reference::assert_near(answer.baseline.white_mw, 3700.0, 5.0, "white's reading");
    let minutes = 60.0 * 17_000.0 / answer.baseline.display_mw;
    reference::assert_near(answer.baseline.minutes.unwrap(), minutes, 1e-9, "17 Wh");
    let said = Answered::new(&page.state.what_if().question(), answer, &page.state.scenario, None)
        .assumptions();
    assert_has(&said, "“My screen”, whose power is measured");
    assert!(!said.contains("Guégain") && !said.contains("rest of the"), "{said}");
}

#[test]
fn what_if_and_compare_ask_what_the_meter_fed_before_they_answer() {
    let mut page = Browser::at("tab=fit");
    page.load(FileKind::Spreadsheet, "bench.csv", fixture("readings-v1.csv"));
    page.show_tab(Tab::Compare);
    assert!(page.state.compare().comparison().is_none());
    page.show_tab(Tab::WhatIf);
    assert!(page.state.what_if().answer().is_none());
    page.act(FitAction::DescribePanel(Scale { whole_device: Some(false), ..panel(&page).scale() }));
    page.reload();
    let answer = page.state.what_if().answer().unwrap();
    assert_eq!((answer.rest_mw, answer.screen_brightness), (1200.0, 22.0));
}

#[test]
fn a_screen_s_readings_never_count_as_a_strip_s_and_are_kept_for_their_own_guide() {
    let mut page = measured_screen();
    let screen = panel(&page);
    open_guide(&mut page, Guide::Off);
    page.reload();
    open_guide(&mut page, Guide::RgbwStrip);
    assert_eq!((page.state.fit().fit(), panel(&page)), (None, screen.clone()));
    type_reading(&mut page, 0, 7.0);
    page.reload();
    open_guide(&mut page, Guide::Screen);
    assert_eq!((page.state.fit().uses_fit(), panel(&page)), (true, screen));
    open_guide(&mut page, Guide::RgbStrip);
    assert_eq!(page.state.tabs.fit.view.typed.readings[0], Some(7.0));
}

#[test]
fn undo_takes_back_a_mistyped_reading_with_its_panel() {
    let mut page = measured_screen();
    let (right, address) = (panel(&page), page.address().to_owned());
    for mistyped in [2.9, 25.0] {
        type_reading(&mut page, 1, mistyped);
        page.act(Action::Undo);
        assert_eq!(
            (panel(&page), page.address(), page.state.fit().uses_fit()),
            (right.clone(), &*address, true)
        );
    }
}

#[test]
fn readings_that_turn_out_to_be_a_strip_s_leave_what_if_its_phone() {
    let mut page = Browser::at("tab=fit");
    let phone = page.state.scenario.panel_in(Slot::WhatIf);
    drop_made(&mut page, "strip-of-60.csv");
    let scale = Scale { volts: Some(5.0), ..Scale::default() };
    page.act(FitAction::DescribeReadings(scale));
    page.act(FitAction::DescribeReadings(Scale { leds: Some(60), ..scale }));
    assert_eq!((panel(&page).leds, page.state.scenario.panel_in(Slot::WhatIf)), (Some(60), phone));
}

#[test]
fn a_fit_that_misses_its_readings_is_used_only_when_asked_for() {
    let mut page = Browser::at("tab=fit");
    drop_made(&mut page, "shared-limit-led.csv");
    assert!(page.state.fit().is_misfit() && page.state.scenario.preset().is_some());
    page.act(FitAction::UseFit);
    assert!(page.state.fit().uses_fit());
}

#[test]
fn readings_that_are_dropped_on_the_wall_are_its_panel_and_an_edit_is_told_beside_their_error() {
    let mut page = Browser::at("tab=wall");
    drop_made(&mut page, "one-rgb-led.csv");
    assert!(page.state.scenario.wall_lacks_scale());
    page.act(FitAction::EditNumber("red.power_mw".into(), 900.0));
    assert_has(&panel(&page).source, "; edited since");
}
