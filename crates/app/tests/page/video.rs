//! A video's totals outlast stops, other tabs and files that do not play.

use std::rc::Rc;
use subpixel_app::tabs::video::{Report, VideoAction, VideoSource};
use subpixel_app::{Action, Tab};

use subpixel_jobs::Raster;
use subpixel_jobs::video::AnalysedFrame;

use crate::browser::{Browser, assert_has, photo};

fn act(page: &mut Browser, action: VideoAction) {
    page.act(action);
}

/// Frames of 100 mW, a second apart, from whatever was started last.
fn play_for(page: &mut Browser, seconds: u32) {
    let video = &page.state.tabs.video;
    let serial = video.starting.as_ref().or(video.run.as_ref()).unwrap().serial;
    for second in 0..=seconds {
        let frame = AnalysedFrame {
            pictures: [(); 2].map(|()| Rc::new(Raster { size: [1, 1], rgba: vec![0; 4] })),
            power_mw: [100.0; 2],
            white_is_on: true,
            verdict: None,
            brightness: String::new(),
            passive: None,
            place: None,
        };
        let (scenario, times) = (page.state.scenario.video_only(), [second.into(); 2]);
        let report = Report { scenario, frame, times, number: Some(2 * second), is_paused: false };
        act(page, VideoAction::Frame(serial, report.into()));
    }
}

fn energy_mj(page: &Browser) -> Option<f64> {
    Some(page.state.tabs.video.totals(&page.state.scenario)?.energy.energy_mj[0][0])
}

fn camera() -> Browser {
    let mut page = Browser::at("converter=kodak");
    act(&mut page, VideoAction::Play(VideoSource::Camera));
    play_for(&mut page, 3);
    page
}

#[test]
fn the_totals_go_on_after_a_stop_and_after_a_look_at_another_tab() {
    let mut page = camera();
    for _ in 0..2 {
        act(&mut page, VideoAction::Stop);
        act(&mut page, VideoAction::Play(VideoSource::Camera));
    }
    play_for(&mut page, 2);
    page.show_tab(Tab::Rgbw);
    page.show_tab(Tab::Video);
    let video = &page.state.tabs.video;
    assert!(video.run.as_ref().unwrap().is_over && video.starting.is_none());
    let totals = video.totals(&page.state.scenario).unwrap();
    assert_eq!((energy_mj(&page), totals.analysed, totals.frames), (Some(500.0), 7, 12));
}

#[test]
fn a_file_that_does_not_play_ends_nothing() {
    let mut page = camera();
    page.open(&[photo("still.png")]);
    let serial = page.state.tabs.video.starting.as_ref().unwrap().serial;
    act(&mut page, VideoAction::Ended(serial, Some("it is a still image".into())));
    assert_has(&page.notices(), "Could not play “still.png”");
    let run = page.state.tabs.video.run.as_ref().unwrap();
    assert_eq!(
        (&run.source, run.is_over, energy_mj(&page)),
        (&VideoSource::Camera, false, Some(300.0))
    );
}

#[test]
fn other_settings_have_their_own_totals_and_a_reset_can_be_undone() {
    let mut page = camera();
    page.set("converter", "canon");
    assert_eq!(energy_mj(&page), None);
    for bits in 4..16 {
        page.set("bits", &bits.to_string());
        play_for(&mut page, 1);
    }
    page.set("bits", "8");
    page.set("converter", "kodak");
    for _ in 0..2 {
        act(&mut page, VideoAction::Reset);
    }
    assert_eq!(energy_mj(&page), Some(0.0));
    page.act(Action::Undo);
    assert_eq!(energy_mj(&page), Some(300.0));
}

#[test]
fn another_tab_s_settings_leave_the_totals() {
    let mut page = camera();
    page.show_tab(Tab::WhatIf);
    for (name, value) in [("charge-hours", "8"), ("battery-wh", "9"), ("wall-columns", "5")] {
        page.set(name, value);
    }
    page.show_tab(Tab::Video);
    assert_eq!(energy_mj(&page), Some(300.0));
}
