//! The class experiment on a shared computer.

use subpixel_app::Action;
use subpixel_app::course::experiment;
use subpixel_course::experiment::Verdict;
use subpixel_jobs::FileKind;

use crate::browser::{Browser, assert_has};

const LINK: &str = "tab=learn&learn=experiment";

fn judge(page: &mut Browser, pairs: usize) {
    for _ in 0..pairs {
        let (trial, _) = page.state.work.trial().unwrap();
        page.act(experiment::judge(trial, Verdict::default()));
    }
}

fn finished() -> Browser {
    let mut page = Browser::at(LINK);
    page.act(experiment::begin());
    judge(&mut page, 24);
    page
}

#[test]
fn the_next_person_neither_loses_nor_gets_the_last_one_s_file() {
    let mut page = finished();
    let first = page.state.own_sheet().unwrap().id.clone();
    page.act(experiment::begin());
    judge(&mut page, 3);
    page.act(experiment::stop());
    page.reload();
    let course = &page.state.work;
    assert!(page.state.own_sheet().is_none() && course.trial().is_none());
    assert_eq!(course.class().iter().map(|it| &it.id).collect::<Vec<_>>(), [&first]);
}

#[test]
fn a_second_click_answers_no_other_pair_and_a_reload_goes_on_with_the_next() {
    let mut page = Browser::at(LINK);
    page.act(experiment::begin());
    let (first, _) = page.state.work.trial().unwrap();
    for _ in 0..2 {
        page.act(experiment::judge(first, Verdict::default()));
    }
    let next = page.state.work.trial().unwrap();
    page.reload();
    assert_eq!((page.state.work.trial(), next.1), (Some(next), [1, 24]));
}

#[test]
fn clearing_the_class_can_be_undone() {
    let mut page = finished();
    page.act(experiment::clear_class());
    assert!(page.state.work.class().is_empty());
    page.act(Action::Undo);
    page.reload();
    assert_eq!(page.state.work.class().len(), 1);
}

#[test]
fn a_student_s_answers_count_once_however_often_they_are_dropped() {
    let sheet = finished().state.own_sheet().unwrap().write();
    let mut page = Browser::at("");
    for _ in 0..2 {
        page.load(FileKind::Json, "mine.json", sheet.clone().into());
    }
    assert_eq!(page.state.work.class().len(), 1);
    assert_has(&page.notices(), "counted once");
}
