//! The order of work, and what it costs.

mod common;

use subpixel_engine::session::Attachment;
use subpixel_formats::Sample;
use subpixel_formats::intake::Intake;
use subpixel_jobs::{Answer, Lane, Order, Request, Target, Task};
use subpixel_settings::Named;

use common::{SHOW, image, results, sample, session_with, start};

#[test]
fn the_newest_request_of_a_lane_wins_and_views_go_first() {
    let mut session = session_with(&sample("coffee.png"));
    start(&mut session, Lane::Figures, 1, "converter=canon", Task::Figures, Vec::new());
    session.step();
    start(&mut session, Lane::Figures, 2, "converter=kodak", Task::Figures, Vec::new());
    start(&mut session, Lane::Sweep, 3, "", Task::Sweep, Vec::new());
    session.step();
    start(&mut session, Lane::Probe, 4, "", Task::Probe(Target::Pixel([9, 9])), Vec::new());
    session.order(Order::Stop(Lane::Sweep), Attachment::File(Vec::new()));
    assert_eq!(results(&mut session).iter().map(|it| it.0).collect::<Vec<_>>(), [4, 2]);
}

#[test]
fn figures_take_steps_by_distinct_colours_not_by_pixels() {
    let steps = |repeats: u32| {
        let tiled = image([256 * repeats, 256 * repeats], |x, y| {
            [x.to_le_bytes()[0], y.to_le_bytes()[0], 99]
        });
        let mut session = session_with(&tiled);
        start(&mut session, Lane::Figures, 1, "", Task::Figures, Vec::new());
        std::iter::from_fn(|| session.step()).count()
    };
    assert!(steps(1) > 1);
    assert_eq!(steps(8), steps(1));
}

#[test]
fn a_bad_file_leaves_the_image_that_was_kept() {
    let mut session = session_with(&image([1, 1], |_, _| [1, 2, 3]));
    let task = Task::Open { drawn: None, keep: Some(1), purpose: SHOW, intake: Intake::default() };
    let request = Request { image: 2, scenario: String::new(), task };
    session.order(Order::Start(Lane::Open, 1, request), Attachment::File(b"no image".to_vec()));
    start(&mut session, Lane::Probe, 2, "", Task::Probe(Target::Pixel([0, 0])), Vec::new());
    let outcomes = results(&mut session);
    assert!(outcomes[0].1.is_err());
    assert!(matches!(&outcomes[1].1, Ok(Answer::Probe(swatch, _)) if swatch.codes.0 == [1, 2, 3]));
}

#[test]
fn every_sample_has_a_file_or_is_drawn() {
    for &sample in Sample::ALL {
        let file = sample
            .file()
            .map(|name| std::fs::read(reference::path(&format!("web/samples/{name}"))).unwrap());
        let mut session = subpixel_engine::session::Session::default();
        start(
            &mut session,
            Lane::Open,
            1,
            "",
            Task::Open {
                drawn: Some(sample),
                keep: None,
                purpose: SHOW,
                intake: Intake::default(),
            },
            file.unwrap_or_default(),
        );
        assert!(
            matches!(&results(&mut session)[0].1, Ok(Answer::Opened(info)) if info.colours >= 25),
            "{sample:?}"
        );
    }
}
