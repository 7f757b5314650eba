//! A scenario can always be run.

use std::collections::HashSet;

use reference::assert_near;
use subpixel_formats::set::{Entry, assign, unassigned};

use subpixel_rgbw::cil::Grouping;
use subpixel_rgbw::converters::ce_rrc::GROUPING;
use subpixel_rgbw::driver::Domain;
use subpixel_scenario::settings::device::{DEVICE, Device, NUMBERS, WHITE_MW};
use subpixel_scenario::{Scenario, VIEW_KEYS, settings};
use subpixel_settings::typed_number;

#[test]
fn no_two_settings_share_a_name() {
    let mut taken: HashSet<&str> = VIEW_KEYS
        .into_iter()
        .chain(["v", "json", "out", "scenario", "share", "group", "measurements"])
        .collect();
    for setting in settings::all() {
        assert!(taken.insert(setting.name), "{}", setting.name);
    }
}

#[test]
fn a_bad_value_in_a_link_is_reported_and_the_rest_is_kept() {
    let (scenario, problems) =
        Scenario::from_link("https://example.org/lab/#v=1&levels=99&Panel=IDEAL&zoom=2&tint=1");
    assert_eq!(scenario.to_link(), "v=1&panel=ideal");
    let problems: Vec<String> = problems.iter().map(ToString::to_string).collect();
    assert_eq!(
        problems,
        [
            "levels must be a whole number from 2 to 16, not “99”",
            "there is no setting called “tint”"
        ]
    );
}

#[test]
fn a_conflict_is_refused_by_set_and_gives_way_to_a_control() {
    let (mut scenario, _) = Scenario::from_link("levels=7");
    assert!(scenario.set("grouping", "concat").unwrap_err().to_string().contains("2, 4, 8 or 16"));
    assert_eq!(scenario.to_link(), "v=1&levels=7");
    let (adjusted, notes) = scenario.adjusted(GROUPING.to(Grouping::Concat)).unwrap();
    assert_eq!((&*adjusted.to_link(), notes.len()), ("v=1&grouping=concat&levels=8", 1));
}

#[test]
fn a_gain_is_limited_by_the_panel() {
    assert_eq!(Scenario::from_link("converter=philips&gain=2.2").1, []);
    assert_eq!(Scenario::from_link("converter=philips&gain=2.2&panel=ideal").1.len(), 1);
}

#[test]
fn a_comma_is_a_decimal_mark_unless_it_could_group_thousands() {
    assert_eq!(["0,004", "2,2", "60,000"].map(typed_number), [Some(0.004), Some(2.2), None]);
}

#[test]
fn a_device_brings_its_numbers_and_its_panel_and_says_what_they_replace() {
    let (phone, _) = Scenario::from_link("hours=9");
    let (tv, notes) = phone.adjusted(DEVICE.to(Device::Tv)).unwrap();
    assert_eq!((&*tv.to_link(), tv.preset().unwrap().id), ("v=1&device=tv", "woled-tv"));
    assert!(notes[0].contains("Hours a day"));
    let link = "v=1&device=tv&panel=microoled&battery-wh=15";
    assert_eq!(Scenario::from_link(link).0.to_link(), link);
}

/// Links omit these, so changing one would change what old links mean.
#[test]
fn the_devices_of_version_1_links_keep_their_numbers() {
    for (device, numbers) in [
        ("phone", "2400 50 900 15 5 0.25 2"),
        ("amoled-phone", "1466 22 1200 17 5 0.25 1"),
        ("watch", "240 60 60 1.2 2 0.25 2"),
        ("tv", "300000 60 20000 0 4 0.25 2"),
        ("led-sign", "600000 60 30000 0 16 0.25 1"),
    ] {
        let (scenario, _) = Scenario::from_link(&format!("v=1&device={device}"));
        assert_eq!(NUMBERS.map(|it| scenario.value(it).to_string()).join(" "), numbers);
    }
}

#[test]
fn the_measured_phone_scales_another_preset_to_its_own_white_and_leaves_one_s_own_panel() {
    let white_mw = |link: &str| Scenario::from_link(link).0.get(&WHITE_MW);
    assert_near(white_mw("device=amoled-phone&panel=ideal"), 149.0 + 1317.0, 1e-9, "a preset");
    assert_near(white_mw("device=amoled-phone&panel=ideal&white-mw=900"), 900.0, 1e-9, "set");
    let (phone, _) = Scenario::from_link("device=amoled-phone");
    let mut own = phone.panel().description().clone();
    own.assume("blue.power_mw", 500.0);
    let (edited, _) = phone.with_edited_panel(own).unwrap();
    assert_near(edited.get(&WHITE_MW), 149.0 + 254.0 + 365.0 + 500.0, 1e-9, "one's own");
    assert_eq!(Scenario::from_link(&edited.to_link()), (edited, Vec::new()));
}

#[test]
fn a_panel_without_white_has_no_converter_and_keeps_the_chosen_one_for_the_next() {
    let (mut scenario, problems) = Scenario::from_link("panel=amoled&converter=philips&gain=1.8");
    assert_eq!((scenario.converter().id, problems), ("rgb-only", Vec::new()));
    scenario.set("panel", "microoled").unwrap();
    assert_eq!(scenario.to_link(), "v=1&converter=philips&gain=1.8");
}

#[test]
fn each_entry_goes_to_one_file_and_an_exact_name_comes_first() {
    let entries = ["dark/a.png", "a.png", "b.png", "c.png"].map(|name| Entry::new(name.into()));
    let files = ["a.png", "dark/a.png", "x/b.png", "y/b.png"].map(|name| Entry::new(name.into()));
    let names: Vec<_> = assign(&entries, &files).iter().map(|it| it.map(|it| &*it.name)).collect();
    assert_eq!(names, [Some("a.png"), Some("dark/a.png"), Some("b.png"), None]);
    assert_eq!(unassigned(&entries, &files), entries[3..]);
}

#[test]
fn optimal_refuses_a_backlit_panel_and_ignores_the_domain() {
    let (_, problems) = Scenario::from_link("converter=optimal&panel=rgbw-lcd");
    assert!(problems[0].to_string().contains("emissive"));
    let (scenario, _) = Scenario::from_link("converter=optimal&domain=code");
    assert_eq!(scenario.driver().domain(), Domain::Linear);
}

#[test]
fn a_control_s_messages_use_labels_where_a_flag_s_use_names() {
    let scenario = Scenario::default();
    for setting in settings::all() {
        let error = scenario.parse(setting, "?").unwrap_err();
        assert!(error.to_string().starts_with(setting.name), "{error}");
        assert!(error.for_control(setting).starts_with(setting.title()), "{error}");
    }
    let (_, notes) =
        Scenario::from_link("levels=7").0.adjusted(GROUPING.to(Grouping::Concat)).unwrap();
    let expected = "The grouping “Keep order” needs 2, 4, 8 or 16 levels. Colour intensity levels (CIL) is now 8.";
    assert_eq!(notes, [expected]);
}

#[test]
fn changed_settings_are_named_as_their_controls_show_them() {
    let (scenario, _) = Scenario::from_link("frame-rate=60&oled-brightness=50&rotate=90&rows=64");
    assert_eq!(
        scenario.changed_in_words(settings::all()),
        ["Frame rate: 60 Hz", "Brightness: 50%", "Rotate: 90°"]
    );
}
