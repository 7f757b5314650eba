//! The What if tab: its question through drops, edits, links, files and a worker that dies.

use fastrand::Rng;
use reference::assert_near;
use subpixel_app::tabs::what_if::edits::{
    change_colour, dim_region, edit, edit_changes, edit_grid, remove_option, try_change,
};
use subpixel_app::tabs::what_if::{WhatIf, WhatIfAction};
use subpixel_app::{Action, FileAction, Motion, Signal, Source, Tab};
use subpixel_color::Codes;
use subpixel_engine::what_if::ScreenImage;
use subpixel_engine::{Engine, Image};
use subpixel_jobs::what_if::Answer;
use subpixel_jobs::{Export, FileKind, PaintChanged, WhatIfFile};
use subpixel_whatif::ContentChange;
use subpixel_whatif::grid::Place;
use subpixel_whatif::question::WhatIfOption;

use crate::browser::{Browser, assert_has, file, fixture, photo, setting};

pub const TAB: &str = "v=1&tab=whatif";

pub fn answer(page: &Browser) -> Answer {
    page.state.what_if().answer().unwrap().clone()
}

pub fn screens(page: &Browser) -> Vec<String> {
    page.state.what_if().question().screens.into_iter().map(|it| it.name).collect()
}

pub fn options(page: &Browser) -> Vec<String> {
    page.state.what_if().question().options.iter().map(WhatIfOption::name).collect()
}

/// What a new engine gives for the question's own files.
fn expected(page: &Browser) -> Option<Answer> {
    let question = page.state.what_if().question().try_convert(|_, source| {
        source.own().ok_or(())?;
        Ok::<_, ()>(ScreenImage::new(&Image::decode(&page.bytes(source)).unwrap()))
    });
    Some(Engine::default().what_if(&question.ok()?, &page.state.scenario))
}

#[test]
fn it_opens_on_the_sample_app_already_answered() {
    let page = Browser::at(TAB);
    assert_eq!(
        (screens(&page), page.state.what_if().shown_option()),
        (vec!["Light phone app".into()], Some(0))
    );
    assert_eq!(options(&page), ["Dark phone app", "cheapest=2563eb", "dim=80", "warm=3400"]);
    assert!(answer(&page).options[0].minutes_gained.unwrap() > 60.0);
    assert!(page.state.answers.current::<PaintChanged>().is_some());
    assert_eq!(
        (page.state.link(), page.names().len(), page.notices()),
        (TAB.into(), 0, String::new())
    );
}

#[test]
fn settings_of_other_tabs_and_of_the_question_leave_each_other_alone() {
    let mut page = Browser::at("v=1&device=tv&panel=ideal&screen-brightness=90&converter=canon");
    let saving = page.saving();
    page.show_tab(Tab::WhatIf);
    assert_eq!(answer(&page), answer(&Browser::at(TAB)));
    page.reload();
    assert_eq!(answer(&page), answer(&Browser::at(TAB)));
    page.set("whatif-screen-brightness", "50");
    let at_50 = answer(&page);
    page.show_tab(Tab::Rgbw);
    assert_near(page.saving(), saving, 0.0, "the RGBW tab");
    // A typed link has the command line's names.
    assert_eq!(answer(&Browser::at("v=1&tab=whatif&screen-brightness=50")), at_50);
}

#[test]
fn a_version_1_link_opens_whole_and_is_written_back_with_its_rows() {
    let link = String::from_utf8(fixture("link-v1-whatif.txt")).unwrap();
    let page = Browser::at(link.trim());
    assert_eq!(
        (page.state.link(), page.notices()),
        (format!("{}%401", link.trim()), String::new())
    );
    assert_eq!(screens(&page), ["Light app", "Text page"]);
    assert_eq!(options(&page), ["dim=70@1,2,30,40+warm=3400", "Dark app"]);
}

#[test]
fn a_bad_option_in_a_link_is_named_and_the_others_stay() {
    let page = Browser::at("v=1&tab=whatif&try=dark+true-black&try=dim=200&against=0badf00d");
    assert_eq!(options(&page), ["dark+true-black"]);
    assert_has(&page.notices(), "dim takes a percentage");
    assert_has(&page.notices(), "images that are not open here");
}

#[test]
fn one_dropped_image_takes_the_samples_place_and_undo_brings_that_back() {
    let mut page = Browser::at(TAB);
    page.open(&[photo("a.png")]);
    assert_eq!(screens(&page), ["a.png"]);
    assert_eq!(Some(answer(&page)), expected(&page));
    assert!(!page.address().contains("a.png"), "a link gives no name away");
    page.act(Action::Undo);
    assert_eq!(screens(&page), ["Light phone app"]);
}

#[test]
fn another_version_does_not_become_today_until_it_is_swapped() {
    let mut page = Browser::at("v=1&try=");
    page.open(&[photo("a.png")]);
    page.show_tab(Tab::WhatIf);
    page.act(WhatIfAction::AddVersion(vec![photo("b.png")]));
    assert_eq!((screens(&page), options(&page)), (vec!["a.png".into()], vec!["b.png".into()]));
    let before = answer(&page);
    page.act(edit(|question, _| question.swap_with_today(0)));
    assert_near(answer(&page).baseline.display_mw, before.options[0].display_mw, 0.0, "swapped");
}

#[test]
fn a_file_that_fails_keeps_the_question_that_was_there() {
    let mut page = Browser::at(TAB);
    let sample = answer(&page);
    page.open(&[file("bad.png", b"no image".into())]);
    assert_has(&page.notices(), "Could not open “bad.png”");
    assert_eq!(answer(&page), sample);
    page.open(&[photo("a.png"), file("bad.png", b"no image".into())]);
    assert_eq!(screens(&page), ["a.png"]);
}

#[test]
fn the_limits_are_named_and_nothing_changes() {
    let mut page = Browser::at(TAB);
    page.open(&(0..801).map(|index| photo(&format!("{index}.png"))).collect::<Vec<_>>());
    assert_has(&page.notices(), "limit of 800 images");
    assert_eq!(screens(&page), ["Light phone app"]);
    for percent in 1..=9 {
        page.act(try_change(ContentChange::Dim(percent.into(), None)));
    }
    assert_has(&page.notices(), "limit of 12 options");
    assert_eq!(options(&page).len(), 12);
}

#[test]
fn a_click_changes_the_colour_under_it_and_a_drag_dims_a_region() {
    let mut page = Browser::at("v=1&tab=whatif&try=");
    // The sample's first bar.
    let colour = page.state.what_if().colour_at([225.0 / 768.0, 210.0 / 512.0]).unwrap();
    assert_eq!(colour, Codes([0x25, 0x63, 0xEB]));
    page.act(change_colour(colour));
    page.act(change_colour(colour));
    page.act(dim_region([0, 0, 9, 9]));
    page.act(dim_region([5, 5, 9, 9]));
    assert_eq!(options(&page), ["cheapest=2563eb", "dim=50@0,0,9,9:1+dim=50@5,5,9,9:1"]);
    page.act(remove_option(0));
    assert_eq!(page.state.tabs.what_if.view.option, Some(0));
}

#[test]
fn a_question_comes_back_with_its_images_after_a_reload() {
    let mut page = Browser::at(TAB);
    page.open(&[photo("a.png"), photo("a-dark.png")]);
    page.set("charge-hours", "8");
    let before = answer(&page);
    page.reload();
    assert_eq!(answer(&page), before);
}

#[test]
fn a_saved_question_opens_in_another_browser_with_the_same_answer() {
    let mut page = Browser::at("v=1&tab=whatif&try=dark&against=dark-app&option=2&question=Why%3F");
    page.open(&[photo("a.png"), photo("b.png")]);
    page.act(WhatIfAction::AddVersion(vec![Source::Sample(subpixel_formats::Sample::Ramps)]));
    page.set("whatif-battery-wh", "12");
    let saving = Export::WhatIf(
        WhatIfFile::Question,
        page.state.what_if().asked_question().unwrap(),
        Some(1),
        0,
    );
    page.act(Action::Export("q.subpixel".into(), saving));
    let mut other = Browser::at("v=1&converter=canon");
    other.load(FileKind::Archive, "q.subpixel", page.downloads[0].1.clone());
    assert_eq!((answer(&other), other.state.tabs.what_if.view.option), (answer(&page), Some(1)));
    assert_eq!(
        (&*other.state.what_if().question().wording, other.state.scenario.converter().id),
        ("Why?", "canon")
    );
    other.reload();
    assert_eq!(answer(&other), answer(&page));
    other.load(FileKind::Archive, "cut.subpixel", page.downloads[0].1[..99].into());
    assert_has(&other.notices(), "Could not load “cut.subpixel”");
    assert_eq!(answer(&other), answer(&page));
}

#[test]
fn a_dropped_panel_goes_into_the_questions_device() {
    let mut page = Browser::at(TAB);
    page.load(FileKind::Json, "panel.json", fixture("panel-v1.json"));
    let own = &page.state.scenario.own_panels().pop().unwrap().description().name;
    assert_eq!((&answer(&page).panel, answer(&page).model_error_percent), (own, None));
}

fn any_edit(rng: &mut Rng) -> Action {
    let (place, name) = (rng.usize(..3), ["a.png", "b.png", "c.png", "d.png"][rng.usize(..4)]);
    let change = ContentChange::Dim(rng.u8(1..4).into(), None);
    match rng.u8(..8) {
        0 => FileAction::AddImages(vec![photo(name)]).into(),
        1 => WhatIfAction::AddVersion(vec![photo(name)]).into(),
        2 => edit_grid(move |it| it.move_image(Place::Today(place), Place::Version(1, 0))).into(),
        3 => try_change(change).into(),
        4 => edit_changes(place, Motion::Step, move |changes| changes.push(change)).into(),
        5 => remove_option(place).into(),
        6 => edit(move |question, _| question.swap_with_today(place)).into(),
        _ => setting("whatif-screen-brightness", ["5", "50", "99"][place], Motion::Step),
    }
}

fn with_own_screen() -> Browser {
    let mut page = Browser::at("v=1&tab=whatif&try=dark");
    page.open(&[photo("a.png")]);
    page
}

#[test]
fn no_answer_is_shown_for_another_question_than_its_own() {
    let mut checked = 0;
    for seed in 0..20 {
        let (rng, mut page) = (&mut Rng::with_seed(seed), with_own_screen());
        for _ in 0..150 {
            match rng.u8(..40) {
                0 if page.state.images.opening().is_none() && page.workers_started == 1 => {
                    page.send(Action::Worker(Signal::Died));
                }
                1 => page.send(Action::Cancel),
                2..8 => page.send(any_edit(rng)),
                8..24 => drop(page.work()),
                _ => drop(page.deliver()),
            }
            if let Some((shown, fresh)) = page.state.what_if().answer().zip(expected(&page)) {
                assert_eq!(*shown, fresh, "seed {seed}");
                checked += 1;
            }
        }
        page.settle();
        assert!(page.state.what_if().answer().is_some(), "seed {seed}: {}", page.notices());
    }
    assert!(checked > 300, "{checked}");
}

#[test]
fn undo_and_back_restore_the_question_exactly() {
    for (seed, by_undo) in (0..20).zip([true, false].into_iter().cycle()) {
        let (rng, mut page) = (&mut Rng::with_seed(seed), with_own_screen());
        let work = |page: &Browser| (page.state.what_if().question(), answer(page));
        let mut trail = vec![(page.place_in_history(), work(&page))];
        for _ in 0..10 {
            page.act(any_edit(rng));
            trail.push((page.place_in_history(), work(&page)));
        }
        trail.dedup_by(|a, b| a.1 == b.1);
        for (place, expected) in trail.iter().rev().skip(1) {
            if by_undo {
                page.send(Action::Undo);
            } else {
                page.go(place.checked_signed_diff(page.place_in_history()).unwrap());
            }
            page.settle();
            assert_eq!(work(&page), *expected, "seed {seed}");
        }
    }
}

#[test]
fn each_screen_of_a_mix_has_its_own_region_which_stays_with_it() {
    let mut page = Browser::at("v=1&tab=whatif&try=");
    page.open(&["a.png", "b.png", "c.png"].map(photo));
    for (screen, sides) in [(0, [0, 0, 2, 2]), (2, [1, 1, 1, 1]), (2, [4, 4, 3, 1])] {
        page.change_view(move |tab: &mut WhatIf| tab.view.screen = screen);
        page.act(dim_region(sides));
    }
    assert_eq!(options(&page), ["dim=50@0,0,2,2:1+dim=50@1,1,1,1:3+dim=50@4,4,3,1:3"]);
    // Four pixels of 96, on two screens of three.
    assert_near(answer(&page).options[0].changed_percent.unwrap(), 100.0 * 8.0 / 288.0, 1e-9, "");
    page.act(edit_grid(|question| question.remove(Place::Today(0))));
    assert_eq!(options(&page), ["dim=50@1,1,1,1:2+dim=50@4,4,3,1:2"]);
}

#[test]
fn a_link_s_question_is_whole_again_once_its_files_are_dropped() {
    let (mut page, files) = (Browser::at(TAB), ["a.png", "b.png", "c.png"].map(photo));
    page.open(&files[..2]);
    page.act(edit(|question, _| question.screens[0].share = 3.0));
    page.act(WhatIfAction::AddVersion(files[2..].into()));
    let mut other = Browser::at(page.address());
    other.open(&files);
    assert_eq!(
        (other.state.what_if().question(), answer(&other)),
        (page.state.what_if().question(), answer(&page))
    );
}

#[test]
fn a_link_with_options_keeps_the_desktop_app_and_an_edit_keeps_the_phone() {
    assert_eq!(screens(&Browser::at("v=1&tab=whatif&try=dark")), ["Light app"]);
    let mut page = Browser::at(TAB);
    page.act(try_change(ContentChange::Dark));
    page.reload();
    assert_eq!(screens(&page), ["Light phone app"]);
}
