//! What both earlier releases stored becomes items: once, whole, and whenever it is interrupted.

use std::rc::Rc;
use subpixel_app::your_work::WorkAction;

use subpixel_app::your_work::Earlier;
use subpixel_formats::set::Content;
use subpixel_scenario::{Slot, pack};

use crate::browser::{Browser, assert_has, fixture, png};

fn text(path: &str) -> String {
    std::fs::read_to_string(reference::path(&format!("crates/{path}"))).unwrap()
}

fn file(bytes: Vec<u8>) -> Earlier {
    let size = bytes.len() as u64;
    Earlier::File(Rc::new(bytes), size)
}

/// The first release stored visits and pins, and the second the course too. The last two are of a later one.
fn left_behind() -> Browser {
    let visit = text("scenario/tests/fixtures/visit-v1.json");
    let with_link = |name| {
        let link = text(&format!("scenario/tests/fixtures/{name}.txt"));
        format!(
            r#"{{"format":"subpixel-lab-visit","version":1,"visit":{{"link":"{}","images":[]}}}}"#,
            link.trim()
        )
    };
    let [lesson, answers, sheet] = ["lesson", "lesson-answers", "answers"]
        .map(|it| text(&format!("course/tests/fixtures/{it}-v1.json")));
    let texts = [
        ("visit:1700000000000", visit.clone()),
        ("visit:1700000000002", with_link("link-v1")),
        ("visit:1700000000003", with_link("link-v1-whatif")),
        ("pin:Plan", text("scenario/tests/fixtures/scenario-v1.json")),
        ("course:draft:week-3", lesson),
        ("course:answers:draft:week-3", answers),
        ("course:sheet:5f3a9c01d2e4", sheet.clone()),
        ("course:subject", sheet.replace("5f3a", "6f3a")),
        ("course:writing", "week-3".into()),
        ("visit:1700000000001", visit.replace("\"version\": 1", "\"version\": 99")),
    ];
    let files = [
        (
            "file:5:9:shots/old.png",
            std::fs::read(reference::path("web/samples/coffee.png")).unwrap(),
        ),
        ("lesson-image:images/1.png", png(1, 255)),
        ("file:later", png(2, 255)),
    ];
    let page = Browser::default();
    let all = texts
        .map(|(key, it)| (key.into(), Earlier::Text(it)))
        .into_iter()
        .chain(files.map(|(key, it)| (key.into(), file(it))));
    page.storage.borrow_mut().earlier = all.collect();
    page
}

fn left_over(page: &Browser) -> Vec<String> {
    page.storage.borrow().earlier.keys().cloned().collect()
}

#[test]
fn all_of_it_opens_and_a_later_version_s_is_left_alone() {
    let mut page = left_behind();
    page.visit("");
    assert_eq!(left_over(&page), ["file:later", "visit:1700000000001"]);
    assert_eq!(page.state.work.visible().count(), 0);
    page.visit("");
    page.on_item("shots/old.png", WorkAction::Open);
    // The CRC-32 of `coffee.png`, by Python's zlib.
    assert_eq!(
        page.address(),
        "v=1&converter=samsung&crop=10,20,300,200&images=own&image-checksum=c5ecbc0b"
    );
    assert_eq!(page.state.set.entries()[0].group, Some(Content::Other));
    for name in page.names() {
        page.on_item(&name, WorkAction::Open);
        assert!(page.state.notices.iter().all(|it| !it.is_error), "{name}: {}", page.notices());
    }
    let work = &page.state.work;
    assert_eq!(
        (work.class().len(), work.trial().unwrap().1[0], page.state.compare().pins().len()),
        (1, 4, 1)
    );
    assert_eq!(page.bytes(page.state.lesson_image("images/1.png").unwrap()), png(1, 255));
    assert_has(
        &page.stored(|it| matches!(it, subpixel_app::work::Content::Answers(..))).concat(),
        "43,4",
    );
    let linked = Browser::at(&text("scenario/tests/fixtures/link-v1.txt")).state.scenario.clone();
    assert!(work.item_of_panel(linked.own_panels()[0]).is_some());
}

#[test]
fn wherever_it_is_interrupted_the_next_visit_ends_with_the_same_items() {
    let sorted = |page: &Browser| {
        let mut all: Vec<_> = page
            .state
            .work
            .items()
            .iter()
            .map(|it| (it.name.clone(), it.content.texts()))
            .collect();
        all.sort();
        all
    };
    let mut whole = left_behind();
    whole.visit("tab=learn");
    let writes = whole.storage.borrow().writes;
    for done in 1..writes {
        let mut page = left_behind();
        page.begin_visit("tab=learn");
        while page.storage.borrow().writes < done {
            assert!(page.deliver());
        }
        assert_eq!(left_over(&page).len(), 13, "nothing goes before all is stored");
        page.visit("tab=learn");
        assert!(
            sorted(&page) == sorted(&whole) && left_over(&page) == left_over(&whole),
            "after {done}"
        );
    }
    assert!(writes > 8);
}

#[test]
fn a_store_without_room_for_it_keeps_the_earlier_one() {
    let mut page = left_behind();
    page.storage.borrow_mut().room = Some(20_000);
    page.visit("tab=learn");
    assert_eq!(left_over(&page).len(), 13);
    page.on_item("shots/old.png", WorkAction::Open);
    assert_eq!(page.shown(), "shots/old.png");
}

#[test]
fn an_old_link_adds_both_its_panels() {
    let [own, earlier] = ["panel-v1.json", "panel-v1-rgb.json"].map(|it| pack(&fixture(it)));
    let page = Browser::at(&format!(
        "v=1&tab=versus&panel-a=edited&panel-b=earlier&panel-data={own}&earlier-panel-data={earlier}"
    ));
    assert_eq!(
        page.names(),
        Slot::SIDES.map(|it| page.state.scenario.panel_in(it).description().name.clone())
    );
    assert_eq!((&*page.names()[0], &*page.notices()), ("Drifting white", ""));
}

#[test]
fn two_tabs_that_start_together_migrate_each_item_once() {
    let (mut alone, mut first) = (left_behind(), left_behind());
    alone.visit("tab=learn");
    let earlier = first.storage.borrow().earlier.clone();
    first.visit("tab=learn");
    // The second read the storage before the first had written anything.
    let records = std::mem::take(&mut first.storage.borrow_mut().records);
    first.storage.borrow_mut().earlier = earlier;
    first.visit("tab=learn");
    first.storage.borrow_mut().records.extend(records);
    assert_eq!(first.storage.borrow().records.len(), alone.storage.borrow().records.len());
}

#[test]
fn what_a_tab_of_an_earlier_release_stores_afterwards_is_migrated_too() {
    let mut page = left_behind();
    page.visit("tab=learn");
    let pin = Earlier::Text(String::from_utf8(fixture("scenario-v1.json")).unwrap());
    page.storage.borrow_mut().earlier.insert("pin:Later".into(), pin);
    page.visit("tab=learn");
    assert!(page.names().contains(&"Later".into()));
}
