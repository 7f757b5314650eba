//! Steps through a screen recording, and makes an image file of each screen in it.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::file::ObjectUrl;
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use js_sys::{Array, Promise};
use subpixel_app::tabs::what_if::{WhatIfAction, screen};
use subpixel_app::{Action, Notice, OwnFile, Source, Topic};
use subpixel_color::quantize::{floor_u32, round_u32};
use subpixel_settings::OverLimit;
use subpixel_whatif::question::{MAX_SCREENS, Screen};
use subpixel_whatif::recording::{FRAME, MAX_SECONDS, Recording, moments};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlVideoElement, OffscreenCanvas, OffscreenCanvasRenderingContext2d};
use yew::Callback;

use super::error::BrowserError;
use super::handle::held_file;
use crate::widgets::figure::counted;

/// A browser that has not reached a frame by then has given up.
const PATIENCE_MS: u32 = 20_000;

pub fn split(file: Rc<OwnFile>, send: Callback<Action>) {
    send.emit(Action::Reading);
    spawn_local(async move {
        send.emit(Action::Notify(Notice::remark(
            Topic::Drop,
            format!("Looking for the screens in “{}”…", file.name),
        )));
        let notice = match screens(&file).await {
            Ok(screens) => {
                let text = format!(
                    "“{}” shows {}, with their times in seconds. A video keeps colours only roughly, so use screenshots with tokens.",
                    file.name,
                    counted(screens.len(), "screen")
                );
                send.emit(WhatIfAction::AddScreens(screens).into());
                Notice::remark(Topic::Drop, text)
            }
            Err(cause) => {
                Notice::error(Topic::Drop, format!("Could not open “{}”: {cause}.", file.name))
            }
        };
        send.emit(Action::Read(Some(notice)));
    });
}

async fn screens(file: &OwnFile) -> Result<Vec<Screen<Source>>, BrowserError> {
    let address =
        ObjectUrl::from(web_sys::Blob::from(held_file(file).ok_or(BrowserError::NotKept)?));
    let video: HtmlVideoElement =
        document().create_element("video").map_err(|_| BrowserError::NoPicture)?.unchecked_into();
    video.set_muted(true);
    video.set_preload("auto");
    video.set_src(&address);
    until(&video, "loadeddata").await?;
    // What a browser has recorded states no length, and finding its end tells it.
    if video.duration().is_infinite() {
        seek(&video, 1e9).await?;
    }
    let (seconds, size) = (video.duration(), [video.video_width(), video.video_height()]);
    if !seconds.is_finite() || size.contains(&0) {
        return Err(BrowserError::NoPicture);
    }
    OverLimit::check(
        "it is",
        floor_u32(seconds / 60.0).into(),
        floor_u32(MAX_SECONDS / 60.0).into(),
        "minutes",
    )?;
    let (moments, mut recording, small) = (moments(seconds), Recording::default(), context(FRAME)?);
    for &moment in &moments {
        draw(&video, moment, &small).await?;
        let pixels = small.get_image_data(0.0, 0.0, FRAME[0].into(), FRAME[1].into());
        recording.add(&pixels.map_err(|_| BrowserError::NoPicture)?.data());
    }
    let (whole, stem, mut found) =
        (context(size)?, file.name.rsplit_once('.').map_or(&*file.name, |it| it.0), Vec::new());
    for (frame, time) in recording.screens(seconds, MAX_SCREENS) {
        draw(&video, moments[frame], &whole).await?;
        let at = floor_u32(moments[frame]);
        let name = format!("{stem} {}m{:02}s.png", at / 60, at % 60);
        let png = async {
            File::new_with_blob_sequence(
                &Array::of1(&JsFuture::from(whole.canvas().convert_to_blob()?).await?),
                &name,
            )
        };
        let png = png.await.map_err(|_| BrowserError::NotHandedOver)?;
        // The frame's place stands in for a date, so that the same recording gives the same files.
        let own = OwnFile::new(name, floor_u32(png.size()).into(), frame as f64, Rc::new(png));
        found.push(Screen {
            share: f64::from(round_u32(100.0 * time).max(1)) / 100.0,
            ..screen(Source::Own(own.into()))
        });
    }
    Ok(found)
}

fn context([width, height]: [u32; 2]) -> Result<OffscreenCanvasRenderingContext2d, BrowserError> {
    let context = OffscreenCanvas::new(width, height).and_then(|it| it.get_context("2d"));
    context.ok().flatten().map(JsCast::unchecked_into).ok_or(BrowserError::NoPicture)
}

async fn draw(
    video: &HtmlVideoElement,
    moment: f64,
    onto: &OffscreenCanvasRenderingContext2d,
) -> Result<(), BrowserError> {
    seek(video, moment).await?;
    let [width, height] = [onto.canvas().width(), onto.canvas().height()].map(f64::from);
    onto.draw_image_with_html_video_element_and_dw_and_dh(video, 0.0, 0.0, width, height)
        .map_err(|_| BrowserError::NoPicture)
}

async fn seek(video: &HtmlVideoElement, seconds: f64) -> Result<(), BrowserError> {
    video.set_current_time(seconds);
    until(video, "seeked").await
}

async fn until(video: &HtmlVideoElement, event: &'static str) -> Result<(), BrowserError> {
    let mut waits = None;
    let waiting = Promise::new(&mut |resolve, reject| {
        let call = |function: js_sys::Function| move || drop(function.call0(&JsValue::NULL));
        let (done, failed) = (call(resolve), call(reject.clone()));
        let listeners = [
            EventListener::new(video, event, move |_| done()),
            EventListener::new(video, "error", move |_| failed()),
        ];
        waits = Some((listeners, Timeout::new(PATIENCE_MS, call(reject))));
    });
    let outcome = JsFuture::from(waiting).await;
    drop(waits);
    outcome.map(drop).map_err(|_| BrowserError::NoPicture)
}
