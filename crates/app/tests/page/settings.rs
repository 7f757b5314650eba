//! Settings, links, the panel editor, Undo and Back.

use subpixel_app::tabs::fit::FitAction;
use subpixel_app::tabs::rgbw::{Rgbw, RgbwAction, Show};
use subpixel_app::{Action, Motion};
use subpixel_jobs::Export;
use subpixel_jobs::FileKind;
use subpixel_jobs::code::CodeFile;
use subpixel_rgbw::cil::WeightTable;
use subpixel_settings::Value;

use crate::browser::{Browser, assert_has, fixture, load, on_photo, photo, setting};

#[test]
fn settings_go_into_the_address_and_come_back_from_it() {
    let mut page = Browser::at("");
    assert_eq!(
        (page.address(), page.state.history.can_undo()),
        ("v=1&converter=kodak&weights=tuned", false)
    );
    for (name, text) in
        [("panel", "woled-tv"), ("levels", "8"), ("manage", "on"), ("tolerance", "0,04")]
    {
        page.set(name, text);
    }
    assert_eq!(
        page.address(),
        "v=1&panel=woled-tv&converter=kodak&manage=on&tolerance=0.04&weights=tuned&levels=8"
    );
    let expected = page.expected();
    page.reload();
    assert_eq!(page.state.rgbw().figures(), Some(&expected));
}

#[test]
fn a_link_with_a_bad_value_says_so_keeps_the_rest_and_stays_as_typed() {
    let page = Browser::at("levels=99&panel=ideal&zoom=big");
    assert_has(
        &page.notices(),
        "levels must be a whole number from 2 to 16, not “99”; zoom must be",
    );
    assert_eq!(
        (&*page.state.link(), page.address()),
        ("v=1&panel=ideal", "levels=99&panel=ideal&zoom=big")
    );
}

#[test]
fn a_version_1_link_opens_whole() {
    let page = Browser::at(String::from_utf8(fixture("link-v1.txt")).unwrap().trim());
    assert_eq!((&*page.notices(), page.state.rgbw().figures()), ("", Some(&page.expected())));
    assert!(page.state.scenario.own_panels().pop().is_some());
}

#[test]
fn a_refused_value_is_explained_and_the_setting_stays() {
    let mut page = Browser::at("converter=philips");
    for (name, text, reason) in [
        ("gain", "9", "Brightness gain must be a number from 1 to 2.3333"),
        ("series-ohms", "6,300", "Series resistance Rs: “6,300” could mean 6.3 or 6300. Type it"),
        ("rows", "0", "from 1 to 480"),
        ("pixel-pf", "-78", "from 0.1"),
        ("current-ua", "2", "too small to light anything"),
    ] {
        page.set(name, text);
        assert_has(&page.notices(), reason);
        assert_eq!(page.state.link(), "v=1&converter=philips");
    }
    page.set("gain", "1,8");
    assert_eq!((&*page.notices(), page.address()), ("", "v=1&converter=philips&gain=1.8"));
}

#[test]
fn each_drag_is_one_step_of_undo_and_one_of_back() {
    let mut page = Browser::at("converter=kodak");
    for drag in [["0.9", "0.8"], ["0.5", "0.3"]] {
        for value in drag {
            page.send(setting("ratio", value, Motion::Glide));
        }
        page.act(Action::Release);
    }
    assert_eq!(page.place_in_history(), 2);
    page.act(Action::change_views(Motion::Step, |tab: &mut Rgbw, view| {
        (view.closer, tab.show) = (subpixel_settings::Switch::On, Show::Planes);
    }));
    for (action, ratio) in
        [(Action::Undo, "&ratio=0.8"), (Action::Undo, ""), (Action::Redo, "&ratio=0.8")]
    {
        page.act(action);
        assert_eq!(page.address(), format!("v=1&converter=kodak{ratio}&view=planes"));
    }
}

#[test]
fn a_drag_gets_estimates_that_name_their_value_and_then_the_exact_figures() {
    let mut page = Browser::at("converter=kodak");
    page.send(setting("ratio", "0.5", Motion::Glide));
    let at_half = page.expected().saving_percent;
    page.send(setting("ratio", "0.2", Motion::Glide));
    assert!(page.state.rgbw().figures().is_none() && page.state.rgbw().estimate().is_none());
    assert!(page.work() && page.deliver());
    let (estimate, at) = page.state.rgbw().estimate().unwrap();
    assert_eq!((estimate.saving_percent, at.value), (at_half, Some(Value::Number(0.5))));
    assert!(!page.state.is_ready());
    page.settle();
    assert_eq!(
        (page.state.rgbw().figures(), page.state.rgbw().estimate()),
        (Some(&page.expected()), None)
    );

    page.send(setting("ratio", "0.7", Motion::Glide));
    assert!(page.work());
    page.send(setting("bits", "4", Motion::Glide));
    assert!(
        page.deliver()
            && page.state.rgbw().estimate().is_none_or(|it| it.1.value == Some(Value::Number(8.0)))
    );
    page.send(setting("panel", "ideal", Motion::Step));
    assert!(page.state.rgbw().estimate().is_none());
}

#[test]
fn a_link_that_is_typed_keeps_the_image_and_back_returns_from_it() {
    let mut page = Browser::at("converter=canon");
    page.open(&[photo("mine.png")]);
    let canon = page.saving();
    page.set("converter", "samsung");
    page.navigate("v=1&converter=kodak&panel=ideal");
    page.settle();
    assert_eq!((&*page.shown(), page.state.rgbw().figures()), ("mine.png", Some(&page.expected())));
    assert!(page.go(-2));
    page.settle();
    assert_eq!(Some(canon), page.expected().saving_percent);
}

#[test]
fn cancel_returns_to_the_settings_that_were_answered() {
    let mut page = Browser::at("converter=canon");
    page.send(setting("converter", "optimal", Motion::Step));
    assert!(page.state.can_cancel());
    page.act(Action::Cancel);
    assert_eq!(page.address(), "v=1&converter=canon");
}

#[test]
fn an_impossible_panel_is_refused_with_the_reason() {
    let mut page = Browser::at("converter=kodak");
    for (key, value, reason) in
        [("green.y", 0.0, "green has y = 0"), ("blue.power_mw", -3.0, "negative")]
    {
        page.act(FitAction::EditNumber(key.into(), value));
        assert_has(&page.notices(), reason);
        assert_eq!(page.state.link(), "v=1&converter=kodak");
    }
}

#[test]
fn a_colour_can_be_typed_x_first_though_x_alone_is_impossible() {
    let mut page = Browser::at("converter=kodak");
    page.act(FitAction::EditNumber("red.x".into(), 0.69));
    assert_has(&page.notices(), "Type its other coordinate");
    page.act(FitAction::EditNumber("red.y".into(), 0.31));
    let red = page.state.scenario.panel().description().emitters()[0].xy();
    assert_eq!((&*page.notices(), red.x, red.y), ("", 0.69, 0.31));
}

#[test]
fn a_dropped_file_is_known_by_its_content_and_a_bad_one_is_named() {
    let mut page = Browser::at("converter=kodak");
    page.load(FileKind::Json, "mine.json", fixture("panel-v1.json"));
    page.load(FileKind::Json, "other.json", fixture("colours-v1.csv"));
    assert_has(&page.notices(), "“other.json”: it is not valid JSON");
    assert_eq!(page.state.scenario.panel().description().name, "Drifting white");
    page.load(FileKind::Spreadsheet, "weights.csv", fixture("weights-v1.csv"));
    assert_has(page.address(), "weights=edited");
    page.load(FileKind::Spreadsheet, "oled.csv", fixture("tables-2d-v1.csv"));
    assert_has(page.address(), "scheme=sqc-2d");
    page.act(Action::Undo);
    assert!(!page.address().contains("tables-2d"));
}

#[test]
fn an_export_is_saved_under_the_settings_that_it_was_asked_with() {
    let mut page = Browser::at("levels=2");
    page.send(Action::Export("weights.csv".into(), Export::Code(CodeFile::Weights)));
    page.set("converter", "kodak");
    let [(name, bytes)] = &page.downloads[..] else { panic!() };
    assert_eq!(
        (
            &**name,
            subpixel_formats::weights::read(str::from_utf8(bytes).unwrap())
                .unwrap()
                .0
                .shape()
                .levels()
        ),
        ("weights.csv", 2)
    );
    page.act(Action::Export("weights.csv".into(), Export::Code(CodeFile::Weights)));
    assert_has(&page.notices(), "only ce-rrc has a table");
}

#[test]
fn a_second_export_waits_for_the_first() {
    let mut page = Browser::at("levels=2");
    page.send(Action::Export("weights.csv".into(), Export::Code(CodeFile::Weights)));
    page.act(Action::Export("ce_rrc.h".into(), Export::Code(CodeFile::C)));
    let starts = page.downloads.iter().map(|(name, bytes)| (&**name, bytes[0]));
    assert_eq!(starts.collect::<Vec<_>>(), [("weights.csv", b'#'), ("ce_rrc.h", b'/')]);
}

#[test]
fn of_files_dropped_together_each_good_one_counts_and_each_bad_one_is_named() {
    let files = [
        (FileKind::Spreadsheet, "a.csv", b"group,weight\nAAA,300".to_vec()),
        (FileKind::Spreadsheet, "meter.csv", fixture("measurements-v1.csv")),
        (FileKind::Spreadsheet, "notes.csv", b"Dear all".to_vec()),
        (FileKind::Json, "panel.json", fixture("panel-v1.json")),
        (
            FileKind::Spreadsheet,
            "weights.csv",
            [fixture("weights-v1.csv"), b"#AAA,1".to_vec()].concat(),
        ),
    ];
    let links = [false, true].map(|is_reversed| {
        let (mut page, mut files) = (Browser::at("converter=kodak"), files.clone());
        if is_reversed {
            files.reverse();
        }
        page.act(load(&files));
        for part in ["“a.csv”: line 2", "“notes.csv”: it is no image", "“weights.csv”. Line 9"]
        {
            assert_has(&page.notices(), part);
        }
        let panel = page.state.scenario.panel().description();
        assert_eq!((&*panel.name, panel.emitters()[3].table.len()), ("Drifting white", 4));
        page.state.link()
    });
    assert!(links[0] == links[1] && links[0].contains("weights=edited"));
}

#[test]
fn an_edit_of_a_preset_or_of_the_published_weights_leaves_one_s_own_and_is_undone() {
    let mut page = Browser::at("levels=2");
    page.load(FileKind::Json, "panel.json", fixture("panel-v1.json"));
    page.load(FileKind::Weights, "weights.csv", fixture("weights-v1.csv"));
    page.act(FitAction::EditNumber("idle_mw".into(), 6.0));
    assert_eq!(page.notices(), "Loaded “weights.csv”. CE-RRC now uses these weights.");
    page.set("panel", "ideal");
    page.set("weights", "published");
    let (before, names) = (page.state.scenario.clone(), page.names());
    assert_eq!(names, ["Drifting white", "weights.csv"]);
    let other = WeightTable::from_fn(before.shape().unwrap(), |_| 9);
    for edit in [
        Action::from(FitAction::EditNumber("idle_mw".into(), 7.0)),
        RgbwAction::EditWeights(other).into(),
    ] {
        page.act(edit);
        assert_eq!((page.names().len(), &page.names()[..2]), (3, &names[..]));
        page.act(Action::Undo);
        assert_eq!((&page.state.scenario, page.names()), (&before, names.clone()));
    }
}

#[test]
fn a_link_made_on_one_s_own_image_tells_its_recipient() {
    let mut page = Browser::at("converter=kodak");
    page.open(&[photo("private.png")]);
    assert_eq!(page.address(), on_photo("v=1&converter=kodak", "private.png"));
    let mut recipient = Browser::at(page.address());
    assert_has(&recipient.notices(), "you see them on a sample");
    recipient.open(&[photo("private.png")]);
    assert_eq!(
        (&*recipient.notices(), recipient.state.rgbw().figures()),
        ("", page.state.rgbw().figures())
    );
}
