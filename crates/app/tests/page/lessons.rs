//! A student's way through our lessons.

use subpixel_app::course::playing;
use subpixel_app::tabs::learn::Learn;
use subpixel_app::tabs::rgbw::{Overlay, Rgbw};
use subpixel_app::work::Content;
use subpixel_app::{Action, Embed, Motion, View};
use subpixel_course::marking::{choice_of, right_answer};
use subpixel_course::{Place, built_in};

use crate::browser::{Browser, assert_has};

fn verdict(page: &Browser) -> Option<String> {
    Some(page.state.progress()?.verdict?.0)
}

fn step(page: &Browser) -> String {
    page.state.step().unwrap().1.id.clone()
}

#[test]
fn every_step_opens_by_its_own_link_and_its_task_gives_the_teacher_s_answer() {
    let mut page = Browser::default();
    page.has_real_samples = true;
    page.visit("tab=learn");
    for lesson in &built_in::lessons()[1..] {
        for (at, step) in lesson.steps.iter().enumerate() {
            let (name, question) =
                (Place::first_of(&lesson.id).at(at).keys(), step.question.as_ref().unwrap());
            page.navigate(&name);
            page.settle();
            assert!(page.state.awaits_prediction(), "{name}");
            page.act(playing::answer(right_answer(question).unwrap()));
            let waiting = page.state.progress().unwrap();
            assert_eq!(
                (waiting.verdict, waiting.measured, waiting.differences),
                (None, None, vec![]),
                "{name}"
            );
            page.act(playing::do_task());
            let (key, done) = (question.key.as_ref().unwrap(), page.state.progress().unwrap());
            assert_eq!(
                (
                    Some(choice_of(key, done.measured.expect(&name).0) + 1),
                    done.verdict.unwrap().1,
                    &*page.notices()
                ),
                (key.choice, Some(true), ""),
                "{name}"
            );
        }
    }
}

#[test]
fn a_wrong_prediction_is_repeated_beside_the_result_and_both_survive_a_reload() {
    let mut page = Browser::at("lesson=mixing");
    page.act(playing::answer("green".into()));
    page.act(playing::answer("yellow".into()));
    page.reload();
    assert_eq!(verdict(&page), None);
    page.change_view(|view: &mut Learn| view.lights.lamps.mix[1] = 100.0);
    page.reload();
    assert_eq!(verdict(&page).unwrap(), "You said green. It is yellow.");
}

#[test]
fn a_task_done_by_hand_says_what_still_differs() {
    let mut page = Browser::at("lesson=resolution");
    page.act(playing::answer("over 500".into()));
    page.set("levels", "8");
    assert_has(&page.state.progress().unwrap().differences.concat(), "is 8, and should be 16");
    page.set("levels", "16");
    assert_has(&verdict(&page).unwrap(), "You were right");
}

#[test]
fn an_extra_layer_or_a_typed_size_gets_the_verdict_too() {
    let mut page = Browser::at("lesson=uniformity");
    page.act(playing::answer("over 5 times".into()));
    for layer in [Overlay::Srgb, Overlay::MacAdam] {
        assert_eq!(verdict(&page), None);
        page.change_view(move |view: &mut Rgbw| view.toggle(layer));
    }
    assert!(verdict(&page).is_some());

    page.visit("lesson=passive");
    page.act(playing::answer("about the same".into()));
    page.set("columns", "128");
    assert_has(&page.state.progress().unwrap().differences.concat(), "is 64, and should be 128");
    page.set("rows", "128");
    assert!(verdict(&page).is_some(), "{:?}", page.state.progress());
}

/// The released lessons had so many steps, and their links carried the whole set-up.
#[test]
fn version_1_links_open_their_topic() {
    let released = "tour 5 mixing 4 uniformity 3 gamut 3 gamma 3 white 4 resolution 4 brighter 4 passive 4 sqc 4";
    let mut page = Browser::at("tab=learn");
    for pair in released.split(' ').collect::<Vec<_>>().chunks(2) {
        page.navigate(&format!(
            "v=1&converter=canon&tab=passive&lesson={}&step={}",
            pair[0], pair[1]
        ));
        page.settle();
        assert_eq!(
            (&*page.state.step().unwrap().0.id, &*page.notices()),
            (&*pair[0].replace("tour", "story"), "")
        );
    }
}

#[test]
fn a_bad_lesson_or_step_is_named() {
    for (link, words, opens) in [
        ("lesson=knitting", "“knitting” is not in this browser", false),
        ("lesson=gamma&step=0", "a number from 1", true),
        ("lesson=gamma&step=9", "from 1 to 3", true),
        ("lesson-data=AAAA", "lesson in this link", false),
    ] {
        let page = Browser::at(link);
        assert_has(&page.notices(), words);
        assert_eq!(page.state.step().is_some(), opens, "{link}");
    }
}

#[test]
fn starting_again_clears_the_way_keeps_the_theme_and_can_be_undone() {
    let mut page = Browser::at("theme=light&lesson=mixing");
    let first = page.state.link();
    page.act(playing::answer("green".into()));
    page.act(playing::move_by(1, Motion::Step));
    page.act(playing::reset());
    assert_eq!(
        (page.address(), page.stored(|it| matches!(it, Content::Answers(..))).len()),
        (&*first, 0)
    );
    assert_has(&first, "theme=light");
    page.act(Action::Undo);
    assert_has(&page.stored(|it| matches!(it, Content::Answers(..))).concat(), "green");
}

#[test]
fn the_default_settings_survive_a_reload_inside_a_lesson() {
    let mut page = Browser::at("lesson=story&step=9");
    page.set("weights", "published");
    page.reload();
    assert_eq!((page.state.scenario.to_link(), step(&page)), ("v=1".into(), "boxes".into()));
}

#[test]
fn a_clicker_shows_the_answer_before_the_next_step_and_only_a_loop_starts_over() {
    let mut page = Browser::at("lesson=mixing&present=on");
    page.act(playing::move_by(1, Motion::Step));
    assert_eq!((&*step(&page), &*verdict(&page).unwrap()), ("add", "It is yellow."));
    page.act(playing::move_by(1, Motion::Step));
    assert_eq!(step(&page), "sums");
    for (more, after_last) in [("", "elsewhere"), ("&loop=on", "title")] {
        page.visit(&format!("lesson=story&step=11&present=on{more}"));
        page.act(playing::move_by(1, Motion::Settle));
        assert_eq!((&*step(&page), page.place_in_history()), (after_last, 0));
    }
    page.visit("tab=learn&figure=big-pixel&present=on");
    page.act(playing::move_by(-1, Motion::Step));
    assert_eq!(page.state.alone(), Embed::Elsewhere);
}

#[test]
fn an_embed_adds_nothing_to_its_host_s_history_or_the_storage() {
    let mut page = Browser::at("embed=picture");
    page.set("converter", "kodak");
    page.change_view(|view: &mut View| view.framing.pixel = Some([1, 1]));
    assert_eq!((page.place_in_history(), page.storage.borrow().writes), (0, 0));
}

#[test]
fn an_answer_that_was_only_shown_is_not_kept_and_outside_a_talk_it_costs_the_prediction() {
    for (keys, records) in [("&present=on", 0), ("", 1)] {
        let mut page = Browser::at(&format!("lesson=mixing{keys}"));
        page.act(playing::move_by(1, Motion::Step));
        assert_eq!(verdict(&page).unwrap(), "It is yellow.");
        page.visit("lesson=mixing");
        let stored = page.stored(|it| matches!(it, Content::Answers(..)));
        assert_eq!((verdict(&page), stored.len()), (None, records));
    }
}

#[test]
fn another_match_that_is_as_cheap_ends_the_hunt() {
    let mut page = Browser::at("lesson=white&step=3");
    page.act(playing::answer("under 30 mW".into()));
    for (drive, is_done) in [([66.0, 36.0, 22.0, 20.0], false), ([43.0, 13.0, 0.0, 39.0], true)] {
        page.change_view(move |tab: &mut subpixel_app::tabs::learn::Learn| {
            tab.lights.pixel.drive.0 = drive;
        });
        assert!(!page.state.progress().unwrap().differences.concat().contains("42"));
        assert_eq!(verdict(&page).is_some(), is_done);
    }
}

#[test]
fn cyan_is_matched_only_with_red_on_the_other_side_and_the_match_outlasts_a_reload() {
    let mut page = Browser::at("lesson=matching&step=2");
    page.act(playing::answer("none".into()));
    for (lamps, is_done) in [([0.0, 8.5, 4.8], false), ([-7.0, 8.8, 5.0], true)] {
        page.change_view(move |tab: &mut subpixel_app::tabs::learn::Learn| {
            tab.lights.spectral.try_lamps(lamps);
        });
        assert_eq!(verdict(&page).is_some(), is_done);
    }
    page.reload();
    assert_eq!(page.state.tabs.learn.lights.spectral.matched().collect::<Vec<_>>(), [500, 580]);
}

#[test]
fn an_srgb_picture_lies_in_all_three_gamuts_and_the_hdr_sample_leaves_srgb() {
    let outside = |sample: &str| {
        let page = Browser::at(&format!("tab=learn&learn=figures&figure=gamuts&sample={sample}"));
        page.state
            .answers
            .current::<subpixel_jobs::PlaceColours>()
            .unwrap()
            .outside_percent
            .unwrap()
    };
    let [plain, wide] = ["ramps", "hdr"].map(outside);
    assert!(
        plain[0] + plain[1] + plain[2] < 1e-9 && wide[0] > 0.0 && wide[2] < 1e-9,
        "{plain:?} {wide:?}"
    );
}
