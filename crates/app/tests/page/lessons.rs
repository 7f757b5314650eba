//! A student's way through the lessons and the class experiment.

use subpixel_app::{Action, Learn};
use subpixel_course::experiment::Verdict;
use subpixel_course::{Place, lessons};
use subpixel_jobs::FileKind;

use crate::browser::{Browser, assert_has};

#[test]
fn every_step_opens_by_its_own_link_and_its_task_gives_the_teacher_s_answer() {
    let mut page = Browser::default();
    page.has_real_samples = true;
    page.visit("tab=learn");
    for place in (1..lessons().len()).flat_map(Place::all_of) {
        let question = place.step().question.as_ref().unwrap();
        page.navigate(&place.keys());
        page.act(Action::Learn(Learn::Predict(question.answer)));
        assert!(
            !page.state.learning.outcomes.contains_key(&place),
            "{} gives it away",
            place.keys()
        );
        page.act(Action::Learn(Learn::ShowMe));
        let (value, _) = page.state.learning.outcomes[&place];
        assert_eq!(
            (question.option_of(value), &*page.notices()),
            (question.answer, ""),
            "{}",
            place.keys()
        );
    }
    assert_eq!(page.state.learning.outcomes.len(), 33);
}

#[test]
fn reset_undoes_whatever_was_done_on_the_way_and_keeps_the_theme() {
    let mut page = Browser::at("theme=light");
    page.act(Action::Learn(Learn::Go(Place::TOUR)));
    let first = page.address().to_owned();
    page.set("converter", "samsung");
    page.act(Action::Learn(Learn::Go(Place::TOUR.next().unwrap())));
    page.act(Action::Learn(Learn::Reset));
    assert_eq!(page.address(), first);
    assert_has(&first, "theme=light");
}

#[test]
fn the_default_settings_survive_a_reload_inside_a_lesson() {
    let mut page = Browser::at("lesson=tour");
    page.set("weights", "published");
    page.reload();
    assert_eq!(
        (page.state.scenario.to_link(), page.state.learning.place),
        ("v=1".into(), Some(Place::TOUR))
    );
}

#[test]
fn a_student_s_answers_count_once_however_often_they_are_dropped() {
    let mut page = Browser::at("tab=learn&learn=experiment");
    page.act(Action::Learn(Learn::Begin(7)));
    for _ in 0..24 {
        page.act(Action::Learn(Learn::Judge(Verdict::default())));
    }
    let sheet = page.state.learning.own.clone().unwrap().write();
    page.reload();
    for _ in 0..2 {
        page.load(FileKind::Panel, "mine.json", sheet.clone().into());
    }
    assert_eq!(page.state.learning.class.len(), 1);
    assert_has(&page.notices(), "counted once");
}
