//! Moving pictures, as a page asks for them.

use image::codecs::gif::GifEncoder;
use image::{Delay, Frame, Rgba, RgbaImage};
use subpixel_engine::session::{Attachment, Session};
use subpixel_engine::{Engine, Image};
use subpixel_jobs::video::AnalysedFrame;
use subpixel_jobs::{AnalyseFrame, OpenAnimation};
use subpixel_rgbw::Shift;
use subpixel_scenario::Scenario;

use crate::common::run;

const PASSIVE: &str = "show-passive=on";

/// A flat grey frame, or without one the animation's.
fn show(session: &mut Session, settings: &str, seconds: f64, grey: Option<u8>) -> AnalysedFrame {
    let given = |grey| Attachment::Decoded {
        format: "video".into(),
        file: Vec::new(),
        size: [3, 2],
        rgba: [grey, grey, grey, 255].repeat(6),
    };
    run(session, settings, AnalyseFrame(seconds), grey.map_or(Attachment::None, given)).unwrap()
}

fn gif(frames: &[(u8, u32)]) -> Vec<u8> {
    let mut file = Vec::new();
    let frame = |&(grey, ms): &(u8, u32)| {
        Frame::from_parts(
            RgbaImage::from_pixel(800, 2, Rgba([grey, grey, grey, 255])),
            0,
            0,
            Delay::from_numer_denom_ms(ms, 1),
        )
    };
    GifEncoder::new(&mut file).encode_frames(frames.iter().map(frame)).unwrap();
    file
}

#[test]
fn a_repeated_frame_costs_what_the_still_image_does() {
    let (mut session, image) =
        (Session::default(), Image::from_rgb([3, 2], vec![128; 18]).unwrap());
    let [first, second] = [0.0, 0.1]
        .map(|at| show(&mut session, PASSIVE, at, Some(128)).passive.unwrap().power_mw[1]);
    let still = Engine::default().pmoled(&image, &Scenario::default()).sqc_mw;
    assert!((second - still).abs() < 1e-6, "{second} against {still}");
    assert!(first > second, "the first frame has to charge the columns");
}

#[test]
fn charge_that_a_bright_frame_leaves_lights_the_top_of_a_black_one() {
    let mut session = Session::default();
    let errors = [255, 0, 0]
        .map(|grey| show(&mut session, PASSIVE, 0.0, Some(grey)).passive.unwrap().level_error_max);
    assert!(errors[0] < 0.5 && errors[1] > 1.0 && errors[2] < 0.5, "{errors:?}");
}

#[test]
fn white_waits_for_a_still_picture_and_noise_is_no_motion() {
    let (mut session, settings) = (Session::default(), "panel=ideal&converter=canon&still-only=on");
    for (seconds, grey, is_still) in
        [(0.0, 100, true), (0.1, 101, true), (0.2, 102, false), (0.4, 102, false), (0.5, 102, true)]
    {
        let [off, shown] = show(&mut session, settings, seconds, Some(grey)).power_mw;
        // One emitter does the work of three.
        assert!((shown / off - if is_still { 1.0 / 3.0 } else { 1.0 }).abs() < 1e-3, "{seconds}");
    }
}

#[test]
fn a_frame_has_a_verdict_and_drives_no_passive_oled_unasked() {
    // On the microdisplay, W alone is 0.0106 from the RGB white: over twice what is noticeable.
    let (mut session, settings) = (Session::default(), "converter=canon&still-only=on");
    let [still, moving, black] =
        [255, 200, 0].map(|grey| show(&mut session, settings, 0.0, Some(grey)));
    assert_eq!(still.passive, None);
    let shifts = [still, moving, black].map(|frame| frame.verdict.map(|it| it.shift));
    assert_eq!(shifts, [Some(Shift::Visible), Some(Shift::Invisible), None]);
}

#[test]
fn a_backlit_panel_with_white_off_loses_a_quarter_of_its_aperture() {
    let (mut session, settings) = (Session::default(), "panel=rgbw-lcd&still-only=on");
    show(&mut session, settings, 0.0, Some(100));
    for grey in [200, 0] {
        let [rgb, shown] = show(&mut session, settings, 0.1, Some(grey)).power_mw;
        // 200 mW are idle, and the backlight's 800 grow by a third.
        reference::assert_near(rgb, 1000.0, 1e-9, grey);
        reference::assert_near(shown, 200.0 + 800.0 / 0.75, 1e-9, grey);
    }
}

#[test]
fn an_animation_keeps_its_times_loops_and_skips_frames() {
    let mut session = Session::default();
    run(&mut session, "", OpenAnimation, Attachment::File(gif(&[(10, 200), (20, 0), (30, 700)])))
        .unwrap();
    for (seconds, grey, number) in
        [(0.0, 10, 1), (0.25, 20, 2), (0.35, 30, 3), (0.9, 30, 3), (2.25, 20, 8)]
    {
        let moment = show(&mut session, "", seconds, None);
        assert_eq!(
            (moment.pictures[0].rgba[0], moment.pictures[0].size, moment.place.unwrap().0),
            (grey, [384, 1], number)
        );
    }
}

#[test]
fn an_animation_that_is_cut_anywhere_plays_or_is_refused() {
    let file = gif(&[(10, 100), (20, 100)]);
    let refusals = (0..file.len()).filter(|&length| {
        let mut session = Session::default();
        let opened =
            run(&mut session, "", OpenAnimation, Attachment::File(file[..length].to_vec()));
        opened
            .and_then(|()| {
                run(
                    &mut session,
                    "columns=1&rows=1",
                    AnalyseFrame(0.5),
                    Attachment::File(Vec::new()),
                )
            })
            .is_err()
    });
    assert!(refusals.count() > file.len() / 2);
}
