//! The set, pins, and a comparison that is stopped.

use subpixel_app::tabs::compare::CompareAction;
use subpixel_app::your_work::WorkAction;
use subpixel_app::{Action, Signal, Source, Tab};
use subpixel_formats::Sample;
use subpixel_formats::set::{Content, Entry};
use subpixel_jobs::{FileKind, Recommend};

use crate::browser::{Browser, assert_has, fixture, photo};

const CAT: Source = Source::Sample(Sample::Cat);

fn saving(page: &Browser) -> Option<f64> {
    page.state.compare().comparison()?.decision.as_ref()?.overall.figures.saving_percent
}

#[test]
fn samples_and_their_groups_travel_in_the_link() {
    let mut page = Browser::at("tab=compare&set=coffee,galaxies");
    page.send(CompareAction::ToggleMember(CAT));
    page.send(CompareAction::EditMember(
        CAT,
        Entry { group: Some(Content::Other), ..Entry::new(CAT.name()) },
    ));
    page.act(CompareAction::ToggleMember(Source::Sample(Sample::Galaxies)));
    assert_has(page.address(), "set=coffee:1,cat:1:other");
    let before = saving(&page).unwrap();
    page.reload();
    assert_eq!(saving(&page), Some(before));
}

#[test]
fn the_overview_stops_at_the_decision_that_the_closer_look_reaches() {
    let overview = Browser::at("tab=compare&set=cat:1,text:0,coffee:2");
    let closer = Browser::at("tab=compare&set=cat:1,text:0,coffee:2&closer=on");
    let [brief, whole] =
        [&overview, &closer].map(|page| page.state.compare().comparison().unwrap());
    assert_eq!(brief.decision, whole.decision);
    assert!(brief.range.is_none() && brief.sweep.is_none() && whole.sweep.is_some());
    let pictures = &overview.state.answers.current::<Recommend>().unwrap().pictures;
    assert_eq!(pictures.iter().map(|it| it.0).collect::<Vec<_>>(), [2, 0], "most watched first");
}

#[test]
fn a_pin_keeps_its_screen_times_outlives_a_reload_and_loads() {
    let mut page = Browser::at("tab=compare&closer=on&set=cat:9,coffee:1");
    let pinned = saving(&page).unwrap();
    page.act(CompareAction::Pin("Plan".into()));
    page.act(CompareAction::EditMember(CAT, Entry { share: 0.1, ..Entry::new(CAT.name()) }));
    page.reload();
    let step = &page.state.compare().comparison().unwrap().pins[0];
    assert_eq!(step.label, "Plan");
    reference::assert_near(step.outcome.figures.saving_percent.unwrap(), pinned, 1e-9, "the pin");
    assert_ne!(saving(&page), Some(pinned));
    page.on_item("Plan", WorkAction::Open);
    reference::assert_near(saving(&page).unwrap(), pinned, 1e-9, "loaded");
    page.on_item("Plan", WorkAction::Delete);
    assert!(page.storage.borrow().records.is_empty() && page.state.compare().pins().is_empty());
    page.act(Action::Undo);
    page.reload();
    assert_eq!(page.state.compare().comparison().unwrap().pins[0].label, "Plan");
}

#[test]
fn a_version_1_scenario_waits_for_its_images() {
    let mut page = Browser::at("converter=canon");
    page.load(FileKind::Json, "plan.json", fixture("scenario-v1.json"));
    assert_has(&page.notices(), "drop “coffee.png”");
    page.open(&[photo("coffee.png")]);
    let entries = page.state.set.entries();
    assert_eq!(
        entries.iter().map(|it| (&*it.name, it.share)).collect::<Vec<_>>(),
        [("Dark app", 1.0), ("coffee.png", 3.0)]
    );
}

#[test]
fn a_comparison_can_be_cancelled_and_resumed() {
    let mut page = Browser::at("tab=compare&set=coffee");
    page.send(CompareAction::ToggleMember(CAT));
    page.act(Action::Cancel);
    assert!(page.state.paused && saving(&page).is_none());
    page.act(Action::Resume);
    assert_eq!(
        page.state.compare().comparison().unwrap().decision.as_ref().unwrap().images.len(),
        2
    );
}

#[test]
fn a_comparison_follows_the_passive_display() {
    let mut page = Browser::at("tab=compare&set=cat&sample=cat");
    page.show_tab(Tab::Passive);
    page.set("display", "128x128");
    let own = page.state.passive().overview().unwrap().figures.conventional_mw;
    page.show_tab(Tab::Compare);
    let compared = &page.state.compare().comparison().unwrap().decision.as_ref().unwrap().overall;
    reference::assert_near(compared.passive.power_mw, own, 1e-6, "conventional driving");
}

#[test]
fn a_comparison_is_made_again_after_its_worker_dies_but_not_for_ever() {
    let mut page = Browser::at("tab=compare&set=coffee");
    let before = saving(&page);
    page.act(Action::Worker(Signal::Died));
    assert!(before.is_some() && saving(&page) == before);
    page.send(CompareAction::ToggleMember(CAT));
    for _ in 0..2 {
        while page.state.set.digested().is_none() || page.state.images.opening().is_some() {
            assert!(page.deliver() || page.work());
        }
        page.send(Action::Worker(Signal::Died));
    }
    page.settle();
    assert!(page.state.paused && page.notices().contains("the engine stopped"));
    page.act(Action::Resume);
    assert!(saving(&page).is_some());
}
