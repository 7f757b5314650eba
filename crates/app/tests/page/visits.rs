//! What the browser keeps between visits.

use std::rc::Rc;

use subpixel_app::visits::{FILE, Stored};
use subpixel_app::{Action, Motion, Source};
use subpixel_formats::set::{Content, Entry};
use subpixel_jobs::{FileKind, Selection};

use crate::browser::{Browser, fixture, on_photo, photo, png};

fn watch(page: &mut Browser, source: &Source, share: f64) {
    page.act(Action::EditMember(source.clone(), Entry { share, ..Entry::new(source.name()) }));
}

fn set(page: &Browser) -> Vec<(String, f64)> {
    page.state.set.entries().into_iter().map(|it| (it.name, it.share)).collect()
}

#[test]
fn images_and_settings_come_back_on_request_and_not_before() {
    let (mut page, files) = (Browser::at("converter=kodak"), [photo("a.png"), photo("b.png")]);
    page.open(&files);
    watch(&mut page, &files[0], 7.0);
    page.act(Action::ToggleMember(files[1].clone()));
    page.set("device", "watch");
    page.visit("");
    assert_eq!((&*page.shown(), page.state.earlier.len()), ("Astronaut", 1));
    page.act(Action::BringBack(0));
    assert_eq!(page.shown(), "a.png");
    assert_eq!(page.address(), on_photo("v=1&device=watch&converter=kodak", "a.png"));
    assert_eq!((set(&page), page.state.images.own.len()), (vec![("a.png".into(), 7.0)], 2));
}

#[test]
fn a_visit_without_work_and_an_embedded_view_store_nothing() {
    let mut page = Browser::at("converter=kodak");
    page.act(Action::Choose(Source::Sample(subpixel_formats::Sample::Cat)));
    page.visit("embed=picture");
    page.set("converter", "canon");
    assert!(page.storage.is_empty());
}

#[test]
fn under_a_link_the_images_come_back_first_and_their_settings_stay_on_offer() {
    let mut page = Browser::at("converter=kodak");
    page.open(&[photo("a.png")]);
    page.visit("converter=canon");
    page.act(Action::BringBack(0));
    assert_eq!(
        (&*page.shown(), page.address()),
        ("a.png", &*on_photo("v=1&converter=canon", "a.png"))
    );
    assert!(page.state.brings_settings(0));
    page.act(Action::BringBack(0));
    assert_eq!(
        (&*page.shown(), page.address()),
        ("a.png", &*on_photo("v=1&converter=kodak", "a.png"))
    );
}

#[test]
fn what_was_open_at_clear_is_stored_again_only_if_it_is_brought_again() {
    let mut page = Browser::at("converter=kodak");
    let has_file = |page: &Browser| page.storage.keys().any(|key| key.starts_with(FILE));
    page.open(&[photo("a.png")]);
    page.act(Action::Forget);
    assert!(page.storage.is_empty());
    page.set("converter", "canon");
    assert!(!has_file(&page));
    page.open(&[photo("a.png")]);
    assert!(has_file(&page));
}

#[test]
fn the_oldest_visits_go_and_a_file_dropped_again_has_its_screen_time() {
    let mut page = Browser::default();
    for name in ["a.png", "b.png", "c.png", "d.png", "e.png", "f.png"] {
        page.visit("converter=kodak");
        page.open(&[photo(name)]);
        watch(&mut page, &photo(name), 7.0);
    }
    page.reload();
    let files = page.storage.keys().filter(|key| key.starts_with(FILE));
    let mut names: Vec<_> = files.map(|key| key.rsplit(':').next().unwrap()).collect();
    names.sort_unstable();
    assert_eq!(names, ["b.png", "c.png", "d.png", "e.png", "f.png"]);
    page.act(Action::BringBack(0));
    page.open(&[photo("b.png")]);
    assert_eq!(set(&page), [("b.png".into(), 7.0), ("f.png".into(), 7.0)]);
}

#[test]
fn version_1_storage_opens_whole_and_a_later_version_s_is_left_alone() {
    let record = String::from_utf8(fixture("visit-v1.json")).unwrap();
    let mut page = Browser::default();
    let photograph = std::fs::read(reference::path("web/samples/coffee.png")).unwrap();
    page.storage.extend([
        (
            "visit:1700000000001".into(),
            Stored::Text(record.replace("\"version\": 1", "\"version\": 99")),
        ),
        ("visit:1700000000000".into(), Stored::Text(record)),
        ("file:5:9:shots/old.png".into(), Stored::File(Rc::new(photograph))),
        ("file:later".into(), Stored::File(Rc::new(png(1, 255)))),
    ]);
    page.visit("");
    assert_eq!(page.storage.len(), 4);
    page.act(Action::BringBack(0));
    // The CRC-32 of `coffee.png`, by Python's zlib.
    let link = "v=1&converter=samsung&crop=10,20,300,200&images=own&image-checksum=c5ecbc0b";
    assert_eq!(page.address(), link);
    assert_eq!(page.state.set.entries()[0].group, Some(Content::Other));
}

#[test]
fn storage_that_refuses_is_reported_once_until_it_is_cleared() {
    let mut page = Browser::at("converter=kodak");
    page.act(Action::StorageRefused);
    assert!(page.notices().contains("full or switched off"));
    page.act(Action::DismissAll);
    page.act(Action::StorageRefused);
    assert_eq!(page.notices(), "");
    page.act(Action::Forget);
    page.act(Action::StorageRefused);
    assert!(page.notices().contains("full or switched off"));
}

/// On the address that the page gives itself: an image, an edited panel and a table of weights.
fn working() -> Browser {
    let mut page = Browser::at("");
    page.open(&[photo("a.png")]);
    page.act(Action::EditNumber("idle_mw".into(), 7.0));
    page.load(FileKind::Weights, "weights.csv", fixture("weights-v1.csv"));
    page
}

const BOOKMARK: &str = "#v=1&weights=tuned";

#[test]
fn after_a_bookmark_everything_comes_back() {
    let mut page = working();
    let work = page.state.scenario.clone();
    page.visit(BOOKMARK);
    page.act(Action::BringBack(0));
    assert_eq!((&*page.shown(), &page.state.scenario), ("a.png", &work));
    page.visit(BOOKMARK);
    assert_eq!(page.state.earlier.len(), 1, "the later visit holds all of the first");
}

#[test]
fn a_later_visit_with_the_same_image_does_not_delete_the_edits() {
    for is_same_tab in [false, true] {
        let mut page = working();
        let work = page.state.scenario.clone();
        if is_same_tab {
            page.navigate(BOOKMARK);
        } else {
            page.visit(BOOKMARK);
        }
        page.open(&[photo("a.png")]);
        page.reload();
        page.act(Action::BringBack(1));
        assert_eq!((&*page.shown(), &page.state.scenario), ("a.png", &work));
    }
}

#[test]
fn a_later_visit_does_not_delete_a_screen_time_that_it_lacks() {
    let mut page = Browser::at("");
    for share in [7.0, 2.0] {
        page.open(&[photo("a.png")]);
        watch(&mut page, &photo("a.png"), share);
        page.visit("");
    }
    page.act(Action::BringBack(1));
    assert_eq!(set(&page), [("a.png".into(), 7.0)]);
}

#[test]
fn the_zoom_the_pixel_and_the_selection_come_back_and_a_pan_is_stored_once() {
    let mut page = Browser::at("");
    page.open(&[photo("a.png"), photo("b.png")]);
    let stores = page.stores;
    for step in 1..=20 {
        let pan = move |_: &_, view: &mut subpixel_app::view::View| {
            (view.zoom, view.at, view.pixel) =
                (Some(8.0), Some([f64::from(step) / 4.0, 3.0]), Some([2, 1]));
            view.select = Some(Selection::Region([[1.0, 1.0], [4.0, 4.0]]));
        };
        page.send(Action::Look(Box::new(pan), Motion::Glide));
    }
    page.settle();
    assert_eq!(page.stores, stores + 1);
    let (view, address) = (page.state.view.clone(), page.address().to_owned());
    for link in ["", &address] {
        page.visit(link);
        page.act(Action::BringBack(0));
        assert_eq!((&*page.shown(), &page.state.view, &*page.notices()), ("a.png", &view, ""));
    }
}

#[test]
fn clear_can_be_undone_and_redone() {
    let mut page = working();
    let work = page.state.scenario.clone();
    page.visit("");
    for (action, is_empty) in
        [(Action::Forget, true), (Action::Undo, false), (Action::Redo, true), (Action::Undo, false)]
    {
        page.act(action);
        assert_eq!([page.storage.is_empty(), page.state.earlier.is_empty()], [is_empty; 2]);
    }
    page.visit("");
    page.act(Action::BringBack(0));
    assert_eq!((&*page.shown(), &page.state.scenario), ("a.png", &work));
}

#[test]
fn settings_outlast_leaving_by_back_and_a_bookmark_in_the_same_tab() {
    for by_back in [true, false] {
        let mut page = Browser::at("");
        page.set("converter", "kodak");
        page.set("rows", "9");
        let work = page.state.scenario.clone();
        while by_back && page.go(-1) {}
        if !by_back {
            page.navigate(BOOKMARK);
        }
        page.visit("");
        page.act(Action::BringBack(0));
        assert_eq!(page.state.scenario, work);
        page.act(Action::Undo);
        assert!(page.state.brings_settings(0));
    }
}
