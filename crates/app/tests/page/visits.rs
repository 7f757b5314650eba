//! What the browser keeps between visits.

use std::rc::Rc;

use subpixel_app::visits::{FILE, Stored};
use subpixel_app::{Action, Source};
use subpixel_formats::set::{Content, Entry};

use crate::browser::{Browser, fixture, photo, png};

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
    assert_eq!((&*page.shown(), page.address()), ("a.png", "v=1&device=watch&converter=kodak"));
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
fn a_link_wins_over_stored_settings() {
    let mut page = Browser::at("converter=kodak");
    page.open(&[photo("a.png")]);
    page.visit("converter=canon");
    page.act(Action::BringBack(0));
    assert_eq!((&*page.shown(), page.address()), ("a.png", "v=1&converter=canon"));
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
    for name in ["a.png", "b.png", "c.png", "d.png"] {
        page.visit("converter=kodak");
        page.open(&[photo(name)]);
        watch(&mut page, &photo(name), 7.0);
    }
    page.reload();
    let files = page.storage.keys().filter(|key| key.starts_with(FILE));
    let mut names: Vec<_> = files.map(|key| key.rsplit(':').next().unwrap()).collect();
    names.sort_unstable();
    assert_eq!(names, ["b.png", "c.png", "d.png"]);
    page.act(Action::BringBack(0));
    page.open(&[photo("b.png")]);
    assert_eq!(set(&page), [("b.png".into(), 7.0), ("d.png".into(), 7.0)]);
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
    assert_eq!(page.address(), "v=1&converter=samsung&crop=10,20,300,200");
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
