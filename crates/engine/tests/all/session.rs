//! The order of work, and what it costs.

use subpixel_engine::session::{Attachment, Session};
use subpixel_formats::Sample;
use subpixel_jobs::{
    Cloud, ComputeFigures, Dots, JobError, OpenImage, Opening, Order, Paint, PaintPicture, Picture,
    Plane, PlotColours, ProbeColour, Request, SweepResolutions, Target, Viewport, Window,
};
use subpixel_settings::Named;

use crate::common::{OPEN, image, request, results, run, sample, session_of, session_with};

fn add(session: &mut Session, ticket: u32, request: &Request, tickets: &[u32]) {
    let added = vec![(ticket, request.clone())];
    session.order(Order::Queue { added, tickets: tickets.into() }, Attachment::default);
}

#[test]
fn jobs_finish_in_the_newest_order_and_those_left_out_are_dropped() {
    let mut session = session_with(&sample("coffee.png"));
    add(&mut session, 1, &request("converter=canon", ComputeFigures), &[1]);
    session.step();
    add(&mut session, 2, &request("converter=kodak", ComputeFigures), &[2]);
    add(&mut session, 3, &request("", SweepResolutions), &[2, 3]);
    session.step();
    add(&mut session, 4, &request("", ProbeColour(Target::Pixel([9, 9]))), &[4, 2]);
    assert_eq!(results(&mut session).iter().map(|it| it.0).collect::<Vec<_>>(), [4, 2]);
}

#[test]
fn a_job_waits_for_its_file_and_the_file_of_a_dropped_job_is_not_read() {
    let mut session = Session::default();
    add(&mut session, 1, &request("", OpenImage(OPEN)), &[1]);
    assert!(session.step().is_none());
    add(&mut session, 2, &request("", OpenImage(OPEN)), &[2]);
    session.order(Order::Attach(1), || panic!("nobody waits for it"));
    session.order(Order::Attach(2), || Attachment::Unreadable("it was moved".into()));
    assert_eq!(results(&mut session), [(2, Err(JobError::File("it was moved".into())))]);
}

#[test]
fn figures_take_steps_by_distinct_colours_not_by_pixels() {
    let steps = |repeats: u32| {
        let tiled = image([256 * repeats, 256 * repeats], |x, y| {
            [x.to_le_bytes()[0], y.to_le_bytes()[0], 99]
        });
        let mut session = session_with(&tiled);
        add(&mut session, 1, &request("", ComputeFigures), &[1]);
        std::iter::from_fn(|| session.step()).count()
    };
    assert!(steps(1) > 1);
    assert_eq!(steps(8), steps(1));
}

#[test]
fn a_bad_file_leaves_the_image_that_was_kept() {
    let mut session = session_with(&image([1, 1], |_, _| [1, 2, 3]));
    let open =
        Request { image: Some(2), ..Request::of(OpenImage(Opening { keep: Some(1), ..OPEN })) };
    add(&mut session, 1, &open, &[1]);
    session.order(Order::Attach(1), || Attachment::File(b"no image".to_vec()));
    assert!(matches!(results(&mut session)[..], [(1, Err(JobError::File(_)))]));
    let probed = run(&mut session, "", ProbeColour(Target::Pixel([0, 0])), Attachment::None);
    assert_eq!(probed.unwrap().0.codes.0, [1, 2, 3]);
}

#[test]
fn every_sample_has_a_file_or_is_drawn() {
    for &sample in Sample::ALL {
        assert!(session_of(sample).1.colours >= 25, "{sample:?}");
    }
}

#[test]
fn the_basic_worker_opens_its_samples_as_the_full_one_does() {
    for &sample in Sample::ALL {
        let open = OpenImage(Opening { sample: Some(sample), ..OPEN });
        let read = |name| std::fs::read(reference::path(&format!("web/samples/{name}"))).unwrap();
        let file = sample.file().map(read).map_or(Attachment::None, Attachment::File);
        let (mut basic, (mut full, info)) = (Session::basic(), session_of(sample));
        let opened = run(&mut basic, "", open, file);
        if [Sample::Galaxies, Sample::Hdr].contains(&sample) {
            assert_eq!(opened, Err(JobError::NeedsFullWorker));
            continue;
        }
        assert_eq!(opened, Ok(info));
        let [own, expected] =
            [&mut basic, &mut full].map(|it| run(it, "", ComputeFigures, Attachment::None));
        assert_eq!(own.unwrap(), expected.unwrap(), "{sample:?}");
    }
}

#[test]
fn what_is_kept_across_settings_changes_no_answer() {
    // It is large enough for a preview, and has enough colours for several chunks.
    let picture =
        image([1500, 1100], |x, y| [x / 6, y / 5, (x + y) / 40].map(|it| it.to_le_bytes()[0]));
    let viewport = Viewport::covering([300, 200], picture.size());
    let layers = vec![Paint::Appearance { as_driven: false, mark_clipped: true }.into()];
    let paint = PaintPicture(Picture { layers, viewport, highlight: None, thorough: false });
    let dots = Dots { image: true, displayed: true };
    let plot =
        PlotColours(Cloud { window: Window::whole(Plane::Uv), side: 200, dots, region: None });
    let answers = |session: &mut Session, link| {
        (
            run(session, link, paint.clone(), Attachment::None).unwrap(),
            run(session, link, ComputeFigures, Attachment::None).unwrap(),
            run(session, link, plot.clone(), Attachment::None).unwrap(),
        )
    };
    let mut used = session_with(&picture);
    for link in ["", "converter=philips", "bits=5", "manage=on", "panel=woled-tv", "domain=code"] {
        assert!(answers(&mut used, link) == answers(&mut session_with(&picture), link), "{link}");
    }
}
