//! From readings to the panel of every tab.

use subpixel_app::view::Tab;
use subpixel_app::{Action, Motion};
use subpixel_jobs::FileKind;
use subpixel_rgbw::panel::{Aspect, Description, Origin};

use crate::browser::{Browser, assert_has, fixture};

fn panel(page: &Browser) -> Description {
    page.state.scenario.panel().description().clone()
}

fn type_reading(page: &mut Browser, at: usize, value: f64) {
    page.act(Action::Look(
        Box::new(move |_, view| view.fit.readings[at] = Some(value)),
        Motion::Step,
    ));
}

#[test]
fn dropped_readings_become_the_panel_of_every_tab_and_of_the_link() {
    let mut page = Browser::at("");
    page.load(FileKind::Spreadsheet, "bench.csv", fixture("readings-v1.csv"));
    page.load(FileKind::Spreadsheet, "probe.ti3", fixture("readings-v1.ti3"));
    let own = panel(&page);
    assert_eq!((page.state.view.tab, &*own.name, &*page.notices()), (Tab::Fit, "bench", ""));
    assert_eq!(
        (own.weakest(Aspect::Power), own.origin("red.x")),
        (Origin::Measured, Origin::Measured)
    );
    page.show_tab(Tab::WhatIf);
    page.reload();
    assert_eq!(panel(&page), own);
    assert_has(page.address(), "whatif-panel=edited");
}

#[test]
fn a_later_file_replaces_one_of_its_kind_and_a_fit_can_be_undone() {
    let mut page = Browser::at("");
    page.act(Action::EditNumber("idle_mw".into(), 7.0));
    let edited = panel(&page);
    page.load(FileKind::Spreadsheet, "a.csv", fixture("readings-v1.csv"));
    assert_has(&page.notices(), "This replaced your panel");
    page.act(Action::Undo);
    assert_eq!((panel(&page), page.state.uses_fit()), (edited, false));
    page.load(FileKind::Spreadsheet, "b.csv", fixture("readings-v1.csv"));
    assert_eq!((page.state.fitting.files.len(), &*panel(&page).name), (1, "b"));
}

#[test]
fn half_done_readings_survive_a_reload_and_give_milliwatts_for_one_led() {
    let mut page = Browser::at("tab=fit&guide=rgb-strip&meter=ma&volts=12&strip-leds=10");
    for (at, milliamps) in [(0, 5.0), (1, 105.0)] {
        type_reading(&mut page, at, milliamps);
    }
    page.reload();
    assert_has(
        page.state.fit().unwrap().as_ref().unwrap_err(),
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

    page.act(Action::EditNumber("idle_mw".into(), 7.0));
    page.reload();
    assert!(!page.state.uses_fit());
}

#[test]
fn luminances_on_any_one_scale_can_be_balanced() {
    let mut page = Browser::at("panel=led-strip");
    for (name, value) in [("white", 1150.0), ("red", 160.0), ("green", 480.0), ("blue", 85.0)] {
        page.act(Action::EditNumber(format!("{name}.luminance"), value));
    }
    let balanced = Description { balanced_to: Some(subpixel_color::Xy::D65), ..panel(&page) };
    page.act(Action::EditPanel(balanced.into(), Motion::Step));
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
