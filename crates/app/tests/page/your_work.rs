//! The list of work: nothing is pushed out, a reload needs no click, and a new visit shows nothing.

use subpixel_app::course::writing::take_step;
use subpixel_app::tabs::compare::CompareAction;
use subpixel_app::tabs::fit::FitAction;
use subpixel_app::work::Content;
use subpixel_app::your_work::WorkAction;
use subpixel_app::{Action, Motion, Source, Tab, View};
use subpixel_formats::intake::Crop;
use subpixel_formats::set::Entry;
use subpixel_jobs::{FileKind, Selection};
use subpixel_scenario::Slot;

use crate::browser::{Browser, assert_has, file, fixture, on_photo, photo, png};

fn watch(page: &mut Browser, source: &Source, share: f64) {
    page.act(CompareAction::EditMember(
        source.clone(),
        Entry { share, ..Entry::new(source.name()) },
    ));
}

fn set(page: &Browser) -> Vec<(String, f64)> {
    page.state.set.entries().into_iter().map(|it| (it.name, it.share)).collect()
}

/// With an image, a panel, a table of weights, a question and a lesson.
fn working() -> Browser {
    let mut page = Browser::at("");
    page.open(&[photo("a.png")]);
    page.load(FileKind::Json, "panel.json", fixture("panel-v1.json"));
    page.load(FileKind::Weights, "weights.csv", fixture("weights-v1.csv"));
    page.show_tab(Tab::WhatIf);
    page.act(subpixel_app::tabs::what_if::edits::edit(|question, _| {
        question.wording = "Why?".into();
    }));
    page.change_view(|view: &mut View| view.open_tab(Tab::Rgbw));
    page.act(take_step(1, 0));
    assert_eq!(page.names(), ["a.png", "Drifting white", "weights.csv", "Why?", "My lesson"]);
    page
}

#[test]
fn a_reload_keeps_the_images_their_screen_times_and_the_view_with_no_click() {
    let (mut page, files) = (Browser::at("converter=kodak"), [photo("a.png"), photo("b.png")]);
    page.open(&files);
    watch(&mut page, &files[0], 7.0);
    page.act(CompareAction::ToggleMember(files[1].clone()));
    let writes = page.storage.borrow().writes;
    for step in 1..=20 {
        page.send(Action::change_view(
            Motion::Glide,
            move |View { framing: it, .. }: &mut View| {
                (it.zoom, it.at, it.pixel) =
                    (Some(8.0), Some([f64::from(step) / 4.0, 3.0]), Some([2, 1]));
                it.select = Some(Selection::Region([[1.0, 1.0], [4.0, 4.0]]));
            },
        ));
    }
    page.settle();
    assert_eq!(page.storage.borrow().writes, writes + 1, "a drag is stored once");
    let (view, figures) = (page.state.view, page.state.rgbw().figures().cloned());
    page.reload();
    assert_eq!((&*page.shown(), page.state.view, &*page.notices()), ("a.png", view, ""));
    assert_eq!(
        (page.state.rgbw().figures().cloned(), set(&page)),
        (figures, vec![("a.png".into(), 7.0)])
    );
    assert_eq!(page.state.images.own.len(), 2);
}

#[test]
fn a_new_visit_names_nothing_until_the_list_is_opened_and_an_image_opens_under_its_settings() {
    let mut page = working();
    let (work, names) = (page.state.scenario.clone(), page.names());
    for converter in ["kodak", "canon", "philips", "samsung", "optimal", "kodak"] {
        page.visit("");
        page.set("converter", converter);
    }
    assert_eq!(
        (&*page.shown(), page.state.work.visible().count(), page.names()),
        ("Astronaut", 0, names)
    );
    page.act(WorkAction::ShowList(true));
    assert_eq!(page.state.work.visible().count(), 5);
    page.on_item("a.png", WorkAction::Open);
    assert_eq!((&*page.shown(), &page.state.scenario), ("a.png", &work));
}

#[test]
fn a_visit_without_work_and_an_embedded_view_store_nothing() {
    let mut page = Browser::at("converter=kodak");
    page.act(Action::Choose(Source::Sample(subpixel_formats::Sample::Cat)));
    page.show_tab(Tab::WhatIf);
    page.visit("embed=picture");
    page.act(FitAction::EditNumber("idle_mw".into(), 7.0));
    assert_eq!(page.storage.borrow().writes, 0);
}

#[test]
fn a_link_offers_the_images_that_this_browser_keeps_and_gives_no_answer_meanwhile() {
    let mut page = working();
    page.show_tab(Tab::WhatIf);
    let (link, answer) = (page.address().to_owned(), page.state.what_if().answer().cloned());
    page.visit(&link);
    assert_eq!(
        (page.state.offered_images(), page.state.what_if().answer(), &*page.notices()),
        (1, None, "")
    );
    page.reload();
    page.act(WorkAction::AnswerOffer(true));
    assert_eq!(page.state.what_if().answer().cloned(), answer);

    page.visit(&on_photo("v=1&converter=canon", "a.png"));
    assert!(page.state.rgbw().figures().is_none());
    page.act(WorkAction::AnswerOffer(true));
    assert_eq!((&*page.shown(), page.state.scenario.converter().id), ("a.png", "canon"));
    page.visit(&on_photo("v=1&converter=canon", "a.png"));
    page.act(WorkAction::AnswerOffer(false));
    assert_has(&page.notices(), "you see them on a sample");
}

#[test]
fn any_number_of_panels_are_kept_and_two_of_one_name_are_told_apart() {
    let mut page = Browser::at("");
    let text = String::from_utf8(fixture("panel-v1.json")).unwrap();
    for name in ["First", "Second", "First"] {
        page.load(FileKind::Json, "panel.json", text.replace("Drifting white", name).into());
        page.act(FitAction::EditNumber("idle_mw".into(), 10.0 + page.names().len() as f64));
    }
    assert_eq!(
        (page.names(), &*page.notices()),
        (["First", "Second", "First (2)"].map(String::from).into(), "")
    );
    page.on_item("First", |id| WorkAction::UsePanel(id, Slot::Second, Vec::new()));
    let idle = [Slot::Main, Slot::Second]
        .map(|it| page.state.scenario.panel_in(it).description().idle_mw.to_string());
    assert_eq!(idle, ["13", "11"]);
}

#[test]
fn each_item_can_be_renamed_copied_saved_and_deleted_with_undo() {
    let mut page = working();
    for (name, file) in [
        ("a.png", "mine.png"),
        ("Drifting white", "mine.json"),
        ("weights.csv", "mine.csv"),
        ("Why?", "mine.subpixel"),
        ("My lesson", "mine.subpixel"),
    ] {
        page.on_item(name, |id| WorkAction::Rename(id, "Mine".into()));
        page.on_item("Mine", WorkAction::Save);
        assert_eq!(page.downloads.pop().unwrap().0, file);
        page.on_item("Mine", WorkAction::Copy);
        page.on_item("Mine", WorkAction::Delete);
        page.on_item("Mine, copy", WorkAction::Delete);
        assert_has(&page.notices(), "Deleted “Mine, copy”");
        page.act(Action::Undo);
        page.reload();
        page.on_item("Mine, copy", |id| WorkAction::Rename(id, name.into()));
        page.on_item(name, WorkAction::Open);
        assert!(page.state.notices.iter().all(|it| !it.is_error), "{name}: {}", page.notices());
    }
    assert_eq!(page.names().len(), 5, "{:?}", page.names());
}

#[test]
fn deleting_an_image_frees_its_file_and_undo_brings_that_back() {
    let mut page = Browser::at("");
    page.open(&[photo("a.png")]);
    page.visit("");
    page.on_item("a.png", WorkAction::Delete);
    assert_eq!(page.storage.borrow().bytes(), 0);
    page.act(Action::Undo);
    page.visit("");
    page.on_item("a.png", WorkAction::Open);
    assert_eq!(page.bytes(page.state.images.chosen().unwrap()), png(b'a', 255));
}

#[test]
fn a_full_store_deletes_nothing_and_takes_the_rest_once_the_user_makes_room() {
    let mut page = Browser::at("");
    page.open(&[file("large.png", [png(1, 255), vec![0; 50_000]].concat())]);
    let room = page.storage.borrow().bytes();
    page.storage.borrow_mut().room = Some(room);
    page.visit("");
    page.open(&[photo("b.png")]);
    assert_has(&page.notices(), "Nothing was deleted to make room");
    assert_eq!((page.state.work.unstored().count(), page.storage.borrow().bytes()), (1, room));
    page.on_item("large.png", WorkAction::Delete);
    assert!(!page.notices().contains("storage"));
    page.reload();
    assert_eq!((&*page.shown(), page.names()), ("b.png", vec!["b.png".into()]));
}

#[test]
fn two_tabs_of_a_browser_keep_their_own_images_and_see_each_other_s_items() {
    let mut page = Browser::at("tab=whatif");
    page.open(&[photo("a.png")]);
    let mut other = page.beside("tab=whatif");
    other.open(&[photo("b.png")]);
    page.settle();
    assert_eq!(page.names(), other.names());
    for (tab, name) in [(&mut page, "a.png"), (&mut other, "b.png")] {
        tab.reload();
        assert_eq!(
            (&*tab.state.what_if().question().screens[0].name, tab.state.images.own.len()),
            (name, 1)
        );
    }
}

#[test]
fn two_tabs_that_edit_one_panel_lose_neither_edit() {
    let mut page = Browser::at("");
    page.load(FileKind::Json, "panel.json", fixture("panel-v1.json"));
    let mut other = page.beside(page.address());
    page.act(FitAction::EditNumber("idle_mw".into(), 11.0));
    other.settle();
    assert_eq!(other.state.scenario.panel().description().idle_mw.to_string(), "5");
    other.act(FitAction::EditNumber("idle_mw".into(), 22.0));
    let stored = page.stored(|it| matches!(it, Content::Panel(..))).concat();
    assert!(stored.contains("\"idle_mw\": 11") && stored.contains("\"idle_mw\": 22"), "{stored}");
}

#[test]
fn dropped_readings_survive_a_reload_and_come_back_with_their_panel() {
    let mut page = Browser::at("");
    page.load(FileKind::Spreadsheet, "bench.csv", fixture("readings-v1.csv"));
    page.reload();
    assert!(page.state.fit().uses_fit());
    page.visit("");
    page.on_item("My display", WorkAction::Open);
    assert_eq!(
        (&*page.state.tabs.fit.dropped.files[0].0, page.state.fit().uses_fit()),
        ("bench.csv", true)
    );
}

#[test]
fn another_browser_takes_everything_in_once_however_often_it_gets_the_archive() {
    let mut page = working();
    page.act(WorkAction::SaveAll);
    let (name, archive) = page.downloads.pop().unwrap();
    let mut other = Browser::at("");
    for (said, cut) in [
        ("Could not load", 99),
        ("Items added: 5.", archive.len()),
        ("Already here: 5.", archive.len()),
    ] {
        other.load(FileKind::Archive, &name, archive[..cut].into());
        assert_has(&other.notices(), said);
    }
    other.visit("");
    assert_eq!(other.names(), page.names());
    other.on_item("a.png", WorkAction::Open);
    assert_eq!(other.state.rgbw().figures(), page.state.rgbw().figures());
}

#[test]
fn the_version_1_archive_opens_whole() {
    let mut page = Browser::at("");
    page.load(FileKind::Archive, "work.subpixel", fixture("work-v1.subpixel"));
    assert_eq!(page.names(), ["a.png", "Drifting white", "weights.csv", "Why?", "My lesson"]);
    page.on_item("Why?", WorkAction::Open);
    assert_eq!(
        (
            &*page.state.what_if().question().screens[0].name,
            page.state.what_if().answer().is_some()
        ),
        ("a.png", true)
    );
}

fn ask(page: &mut Browser, wording: &'static str) {
    page.act(subpixel_app::tabs::what_if::edits::edit(move |question, _| {
        question.wording = wording.into();
    }));
}

fn contents(page: &Browser) -> Vec<(Vec<String>, usize)> {
    let mut items = page.storage.borrow().items();
    items.retain(|it| !matches!(it.content, Content::Image(_)));
    items.sort_by_key(|it| it.made);
    items.iter().map(|it| (it.content.texts(), it.images.len())).collect()
}

#[test]
fn undo_takes_back_an_edit_of_a_question_and_leaves_one_that_was_only_opened() {
    let mut page = Browser::at("tab=whatif");
    ask(&mut page, "B");
    page.visit("tab=whatif");
    ask(&mut page, "A");
    let both = contents(&page);
    page.on_item("B", WorkAction::Open);
    page.act(Action::Undo);
    assert_eq!((contents(&page), both.len()), (both.clone(), 2));
    ask(&mut page, "C");
    assert_eq!(page.names(), ["B", "C"]);
    page.act(Action::Undo);
    assert_eq!(contents(&page), both);
}

#[test]
fn a_question_keeps_the_screens_whose_opening_was_cancelled() {
    let mut page = Browser::at("tab=whatif");
    page.open(&[photo("a.png"), photo("b.png"), photo("c.png")]);
    ask(&mut page, "Three");
    let whole = contents(&page);
    for steps in 0..30 {
        page.visit("tab=whatif");
        page.send(WorkAction::Open(page.item("Three").id.clone()));
        for _ in 0..steps {
            _ = page.deliver() || page.work();
        }
        page.act(Action::Cancel);
        assert_eq!((contents(&page), whole[0].1), (whole.clone(), 3), "after {steps}");
    }
}

#[test]
fn an_images_crop_outlasts_another_browser_tab_and_an_older_question() {
    let (mut first, crop) = (Browser::at("tab=whatif"), Crop::new([1, 1], [4, 3]));
    let stored = |page: &Browser| page.item("a.png").images[0].entry.crop;
    first.open(&[photo("a.png")]);
    ask(&mut first, "Whole");
    let mut second = first.beside("");
    second.open(&[photo("a.png")]);
    second.act(Action::Crop(crop));
    first.settle();
    first.show_tab(Tab::Passive);
    assert_eq!(stored(&first), crop);
    second.settle();
    second.on_item("Whole", WorkAction::Open);
    assert_eq!((stored(&second), second.state.images.crops.len()), (crop, 0));
}

#[test]
fn an_undone_deletion_does_not_take_the_place_of_the_draft_in_use() {
    let mut page = Browser::at("");
    page.act(take_step(1, 0));
    page.on_item("My lesson", |id| WorkAction::Rename(id, "Old".into()));
    page.visit("");
    page.act(take_step(1, 1));
    page.on_item("Old", WorkAction::Delete);
    page.act(Action::Undo);
    page.act(take_step(2, 0));
    let steps = |name| match &page.item(name).content {
        Content::Lesson(_, lesson) => lesson.steps.len(),
        _ => 0,
    };
    assert_eq!([steps("Old"), steps("My lesson")], [1, 2]);
}
