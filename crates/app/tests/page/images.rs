//! Images that open, fail, are cropped, and outlive a worker.

use subpixel_app::{Action, App, FileAction, Motion, Signal, Source, View};
use subpixel_formats::Sample;
use subpixel_formats::intake::Crop;
use subpixel_jobs::{SharpenPicture, WorkerKind};

use crate::browser::{Browser, assert_has, file, photo, png, setting};

#[test]
fn a_bad_file_is_named_with_its_cause_and_what_was_on_screen_stays() {
    let mut page = Browser::at("converter=kodak");
    page.open(&[photo("good.png")]);
    page.open(&[file("cut.png", png(1, 255)[..60].into())]);
    assert_has(&page.notices(), "“cut.png”: it is damaged");
    page.set("converter", "canon");
    assert_eq!((&*page.shown(), page.state.rgbw().figures()), ("good.png", Some(&page.expected())));
}

#[test]
fn of_several_files_the_first_is_shown_and_a_bad_one_stops_none() {
    let mut page = Browser::at("converter=kodak");
    page.open(&[photo("red.png"), file("notes.png", b"Dear all".into()), photo("blue.png")]);
    assert_has(&page.notices(), "notes.png");
    assert_eq!((&*page.shown(), page.state.images.own.len()), ("red.png", 2));
}

#[test]
fn after_drops_and_changes_in_a_rush_all_belongs_to_the_last_of_each() {
    let mut page = Browser::at("converter=kodak");
    for (name, converter) in [("a.png", "canon"), ("b.png", "philips"), ("c.png", "samsung")] {
        page.send(FileAction::AddImages(vec![photo(name)]));
        page.send(setting("converter", converter, Motion::Step));
    }
    page.settle();
    assert_eq!((&*page.shown(), page.state.images.own.len()), ("c.png", 3));
    assert_eq!(page.state.rgbw().figures(), Some(&page.expected()));
}

#[test]
fn a_new_backdrop_opens_a_transparent_image_again() {
    let mut page = Browser::at("converter=kodak");
    page.open(&[file("veil.png", png(1, 51))]);
    let on_black = page.expected();
    page.set("backdrop", "white");
    assert_ne!(page.expected(), on_black);
    assert_eq!(page.state.rgbw().figures(), Some(&page.expected()));
}

#[test]
fn a_crop_outside_the_image_is_refused_and_the_whole_image_opens() {
    let page = Browser::at("sample=coffee&crop=900,0,10,10");
    assert_has(&page.notices(), "lies outside");
    assert_eq!(
        (page.state.images.shown().unwrap().info.size, page.address()),
        ([12, 8], "v=1&sample=coffee")
    );
}

#[test]
fn back_returns_to_each_image_with_its_own_crop() {
    let mut page = Browser::at("converter=kodak");
    page.open(&[photo("a.png")]);
    page.act(Action::Crop(Crop::new([2, 2], [5, 4])));
    page.open(&[photo("b.png")]);
    for (name, size) in [("a.png", [5, 4]), ("a.png", [12, 8]), ("Astronaut", [12, 8])] {
        assert!(page.go(-1));
        page.settle();
        assert_eq!((&*page.shown(), page.state.images.shown().unwrap().info.size), (name, size));
    }
}

#[test]
fn a_crop_in_a_link_without_a_sample_is_not_laid_on_another_image() {
    let mut page = Browser::at("converter=kodak");
    page.open(&[photo("a.png")]);
    page.navigate("v=1&crop=2,2,5,4");
    page.settle();
    assert_eq!((&*page.shown(), page.state.images.shown().unwrap().info.size), ("a.png", [12, 8]));
}

#[test]
fn a_worker_that_dies_is_restarted_with_the_image() {
    let mut page = Browser::at("converter=canon");
    page.open(&[photo("mine.png")]);
    page.send(setting("converter", "samsung", Motion::Step));
    page.act(Action::Worker(Signal::Died));
    assert_has(&page.notices(), "the engine stopped");
    page.set("converter", "kodak");
    assert_eq!((page.workers_started, page.state.rgbw().figures()), (2, Some(&page.expected())));
}

#[test]
fn a_worker_that_never_starts_is_reported_and_not_tried_again() {
    let (mut app, _) = App::start("", None);
    let effects = app.apply(Action::Worker(Signal::Died));
    assert!(!effects.iter().any(|it| matches!(it, subpixel_app::Effect::StartWorker(_))));
    assert!(app.state.is_ready() && app.state.notices[0].text.contains("could not be loaded"));
}

#[test]
fn an_opening_can_be_cancelled() {
    let mut page = Browser::at("converter=canon");
    page.send(Action::Choose(Source::Sample(Sample::Coffee)));
    page.act(Action::Cancel);
    page.set("converter", "kodak");
    assert_eq!(
        (page.address(), page.state.rgbw().figures()),
        ("v=1&converter=kodak", Some(&page.expected()))
    );
}

#[test]
fn a_sharp_picture_that_is_still_there_is_shown_over_a_newer_preview() {
    let mut large = std::io::Cursor::new(Vec::new());
    image::RgbImage::new(1500, 1200).write_to(&mut large, image::ImageFormat::Png).unwrap();
    let mut page = Browser::at("converter=kodak");
    page.open(&[file("large.png", large.into_inner())]);
    for (zoom, is_sharpened) in [(None, true), (Some(4.0), false), (None, true)] {
        page.change_view(move |view: &mut View| view.framing.zoom = zoom);
        let sharpened = page.state.answers.current::<SharpenPicture>().is_some();
        assert_eq!([sharpened, page.state.rgbw().painted().unwrap().0.thorough], [is_sharpened; 2]);
    }
}

#[test]
fn the_full_worker_takes_over_unnoticed_when_a_file_needs_it() {
    let mut page = Browser::at("converter=kodak");
    page.set("converter", "ce-rrc");
    assert_eq!((page.worker, &*page.notices()), (Some(WorkerKind::Basic), ""));
    page.open(&[file("cut.png", png(1, 255)[..60].into())]);
    assert_has(&page.notices(), "“cut.png”: it is damaged");
    // The sample stays on screen, so the new worker has to have it too.
    page.set("converter", "canon");
    assert_eq!(
        (page.worker, page.state.rgbw().figures()),
        (Some(WorkerKind::Full), Some(&page.expected()))
    );
}

#[test]
fn the_full_worker_starts_while_a_file_is_being_chosen() {
    for action in [Action::ExpectFiles, Action::Hover(true)] {
        let mut page = Browser::at("converter=kodak");
        page.act(action);
        assert_eq!(
            (page.worker, page.state.rgbw().figures()),
            (Some(WorkerKind::Full), Some(&page.expected()))
        );
    }
}
