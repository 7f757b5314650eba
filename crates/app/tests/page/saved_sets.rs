//! A pin, a scenario file and a report's link each give back the set that they were made on.

use std::rc::Rc;
use subpixel_app::tabs::compare::CompareAction;
use subpixel_app::your_work::Earlier;
use subpixel_app::your_work::WorkAction;
use subpixel_app::{Action, OwnFile, Source};

use reference::assert_near;
use subpixel_formats::Sample;
use subpixel_formats::intake::Crop;
use subpixel_formats::set::{Content, Entry};
use subpixel_jobs::{Export, FileKind, ImageSet};
use subpixel_report::{pins, plain};

use crate::browser::{Browser, assert_has, file, fixture, photo, png};

/// A coarse grouping keeps each comparison quick.
const COMPARE: &str = "tab=compare&grouping=concat";

fn watch(page: &mut Browser, source: &Source, share: f64) {
    page.act(CompareAction::EditMember(
        source.clone(),
        Entry { share, ..Entry::new(source.name()) },
    ));
}

/// With these files, each with its screen time.
fn watching(link: &str, files: &[(&Source, f64)]) -> Browser {
    let mut page = Browser::at(link);
    for &(source, share) in files {
        page.open(std::slice::from_ref(source));
        watch(&mut page, source, share);
    }
    page
}

fn set(page: &Browser) -> String {
    let entries = page.state.set.entries().into_iter();
    entries.map(|it| format!("{}={}", it.name, it.text())).collect::<Vec<_>>().join(" ")
}

fn minutes(page: &Browser) -> f64 {
    let decision = page.state.compare().comparison().unwrap().decision.as_ref().unwrap();
    decision.overall.rgbw.battery_minutes.unwrap()
}

fn pinned_minutes(page: &Browser) -> f64 {
    page.state.compare().comparison().unwrap().pins[0].outcome.rgbw.battery_minutes.unwrap()
}

fn pin_table(page: &Browser) -> String {
    let state = &page.state;
    let table = pins::side_by_side(
        state.compare().comparison().unwrap(),
        &state.compare().saved(),
        &state.compare().pins().into_iter().map(|it| it.1).collect::<Vec<_>>(),
    );
    let line = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ") + "\n";
    plain(&table.unwrap()).lines().map(line).collect()
}

fn load(page: &mut Browser, text: &str) {
    page.load(FileKind::Json, "plan.json", text.into());
}

/// Two different pictures under one name.
fn namesakes() -> [Source; 2] {
    [1, 6].map(|seed| {
        let bytes = Rc::new(png(seed, 255));
        Source::Own(OwnFile::new("shot.png".into(), 171, seed.into(), bytes).into())
    })
}

#[test]
fn a_pin_keeps_its_figures_when_an_image_is_added_and_says_when_one_is_missing() {
    let [a, b, c] = ["a.png", "b.png", "c.png"].map(photo);
    let mut page = watching(&format!("{COMPARE}&closer=on"), &[(&a, 9.0), (&b, 1.0)]);
    let pinned = minutes(&page);
    page.act(CompareAction::Pin("Plan".into()));
    watch(&mut page, &a, 0.5);
    page.open(std::slice::from_ref(&c));
    for share in [0.0, 5.0] {
        watch(&mut page, &c, share);
        assert_near(pinned_minutes(&page), pinned, 1e-9, share);
        assert!((minutes(&page) - pinned).abs() > 1.0);
    }
    page.act(CompareAction::ToggleMember(b));
    assert_has(&pin_table(&page), "⚠ only 1 of its 2");
    page.act(CompareAction::ToggleMember(a));
    assert_has(&pin_table(&page), "none of its own is in the set");
}

#[test]
fn pins_that_differ_only_in_battery_or_screen_times_show_that() {
    let mut page = Browser::at(&format!("{COMPARE}&closer=on&set=cat:3,coffee:1"));
    page.act(CompareAction::Pin("A".into()));
    assert!(!pin_table(&page).contains("Battery, Wh") && !pin_table(&page).contains("Share of"));
    page.set("battery-wh", "20");
    page.act(CompareAction::Pin("B".into()));
    watch(&mut page, &Source::Sample(Sample::Cat), 1.0);
    let table = pin_table(&page);
    assert_has(&table, "Battery, Wh 20 Wh 15 Wh 20 Wh\n");
    assert_has(&table, "Share of Cat 50.0% 75.0% 75.0%\n");
    assert!(!table.contains("a year"), "{table}");
}

#[test]
fn loading_restores_which_images_are_in_the_set_and_can_be_undone() {
    let [a, b, c] = ["a.png", "b.png", "c.png"].map(photo);
    let mut page = watching(COMPARE, &[(&a, 3.0), (&b, 2.0)]);
    let (saved, before) = (page.state.compare().saved().write(), minutes(&page));
    page.act(CompareAction::ToggleMember(a));
    page.open(&[c]);
    page.act(CompareAction::ToggleMember(Source::Sample(Sample::Cat)));
    load(&mut page, &saved);
    assert_eq!(set(&page), "a.png=3 b.png=2");
    assert_near(minutes(&page), before, 1e-9, "loaded");
    assert_has(&page.notices(), "does not have “c.png”");
    page.act(Action::Undo);
    assert_eq!(set(&page), "Cat=1 b.png=2 c.png=1");
    page.act(Action::Redo);
    assert_eq!(set(&page), "a.png=3 b.png=2");
}

#[test]
fn a_scenario_whose_images_are_missing_does_not_claim_to_be_loaded_and_keeps_its_samples() {
    let mut page = watching(COMPARE, &[(&photo("a.png"), 3.0)]);
    for sample in [Sample::LightApp, Sample::DarkApp] {
        page.send(CompareAction::ToggleMember(Source::Sample(sample)));
    }
    let (saved, mut other) = (page.state.compare().saved().write(), Browser::at(""));
    load(&mut other, &saved);
    assert_has(
        &other.notices(),
        "Loaded the settings of the scenario. The saved set is not complete",
    );
    other.open(&[photo("a.png")]);
    assert_eq!(
        (&*set(&other), other.state.compare().ask_for_awaited()),
        ("Light app=1 Dark app=1 a.png=3", None)
    );
}

#[test]
fn a_pin_opens_in_a_later_visit_with_its_images_and_their_screen_times() {
    let [a, b, c] = ["a.png", "b.png", "c.png"].map(photo);
    let mut page = watching(COMPARE, &[(&a, 3.0), (&b, 2.0)]);
    page.set("battery-wh", "20");
    let pinned = minutes(&page);
    page.act(CompareAction::Pin("Plan".into()));
    page.act(Action::Choose(a));
    page.act(Action::Crop(Crop::new([0, 0], [4, 4])));
    page.act(CompareAction::ToggleMember(b));
    page.visit("");
    page.open(&[c]);
    page.on_item("Plan", WorkAction::Open);
    assert_eq!(set(&page), "a.png=3 b.png=2");
    assert_near(minutes(&page), pinned, 1e-9, "the pin");
}

#[test]
fn files_of_one_name_keep_their_own_screen_times_in_any_order() {
    let [first, second] = namesakes();
    let mut page = watching(COMPARE, &[(&first, 9.0), (&second, 1.0)]);
    let expected = minutes(&page);
    page.act(CompareAction::Pin("Plan".into()));
    let pin = page.item("Plan").content.texts().concat();
    for loads_first in [false, true] {
        let mut other = Browser::default();
        other.storage.borrow_mut().earlier.insert("pin:Plan".into(), Earlier::Text(pin.clone()));
        other.visit(&format!("{COMPARE}&closer=on"));
        other.act(WorkAction::ShowList(true));
        if loads_first {
            load(&mut other, &pin);
        }
        other.open(std::slice::from_ref(&second));
        other.open(std::slice::from_ref(&first));
        assert_near(pinned_minutes(&other), expected, 1e-9, "the pin");
        if !loads_first {
            load(&mut other, &pin);
        }
        assert_near(minutes(&other), expected, 1e-9, "loaded");
    }
}

#[test]
fn a_namesake_gives_up_an_entry_when_its_own_file_arrives() {
    let [first, second] = namesakes();
    let saved = watching("", &[(&first, 9.0)]).state.compare().saved().write();
    let mut page = Browser::at("");
    load(&mut page, &saved);
    page.open(std::slice::from_ref(&second));
    assert_eq!(set(&page), "shot.png=9");
    page.open(std::slice::from_ref(&first));
    assert!(page.state.set.has(&first) && set(&page) == "shot.png=9");
}

#[test]
fn a_stored_checksum_is_the_file_s_crc_32() {
    let mut page = Browser::at("");
    page.load(FileKind::Json, "plan.json", fixture("scenario-v1-checksums.json"));
    let read = |name| std::fs::read(reference::path(&format!("web/samples/thumbnails/{name}.jpg")));
    let [cat, coffee] = ["cat", "coffee"].map(|name| file("shot.jpg", read(name).unwrap()));
    for source in [&coffee, &cat] {
        page.open(std::slice::from_ref(source));
    }
    assert_eq!([cat, coffee].map(|it| page.state.set.entry_of(&it).0.text()), ["3", "0.5"]);
}

#[test]
fn loading_a_pin_says_that_it_fixes_the_converter() {
    let mut page = Browser::at(&format!("{COMPARE}&set=cat&table-budget=0"));
    page.act(CompareAction::Pin("Plan".into()));
    page.on_item("Plan", WorkAction::Open);
    assert_has(&page.notices(), "It fixes the converter at Kodak");
}

#[test]
fn a_report_s_link_gives_the_report_s_numbers() {
    let [first, second] = namesakes();
    let odd = photo("a; b&c=d%20,é.png");
    let link = format!("{COMPARE}&set=cat:2:dark&battery-wh=9");
    let mut page = watching(&link, &[(&first, 9.0), (&second, 0.25), (&odd, 0.0)]);
    let entry = Entry { share: 4.0, group: Some(Content::Light), ..Entry::new(odd.name()) };
    page.act(CompareAction::EditMember(odd.clone(), entry));
    page.act(Action::Crop(Crop::new([1, 1], [5, 4])));
    let images = page.state.set.digested().unwrap();
    page.act(Action::Export(
        "report.html".into(),
        Export::Report(ImageSet { images, pins: Vec::new() }),
    ));
    let report = String::from_utf8(page.downloads.pop().unwrap().1).unwrap();
    let link = report.split("To reopen, add #").nth(1).unwrap().split(' ').next().unwrap();

    let mut reader = watching("", &[(&photo("unrelated.png"), 1.0)]);
    reader.navigate(link);
    assert_has(&reader.notices(), "and 2 more");
    reader.open(&[first, second, odd]);
    let columns = |page: &Browser| {
        let decision = page.state.compare().comparison().unwrap().decision.clone().unwrap();
        decision.groups.into_iter().chain([decision.overall]).map(|it| (it.name, it.rgbw.power_mw))
    };
    assert_eq!(columns(&reader).count(), columns(&page).count());
    for (read, written) in columns(&reader).zip(columns(&page)) {
        assert_eq!(read.0, written.0);
        assert_near(read.1, written.1, 1e-9, read.0);
    }
    assert!(!reader.address().contains("shot"), "the page's own address names no file");
}
