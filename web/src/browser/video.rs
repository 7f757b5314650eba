//! Frames from a video file, the camera, a shared window or the sample, through a video element.

use super::error::BrowserError;
use std::cell::Cell;

use gloo::file::ObjectUrl;
use gloo::timers::callback::Interval;
use gloo::timers::future::TimeoutFuture;
use gloo::utils::window;
use js_sys::{Function, Promise, Reflect};
use subpixel_app::tabs::video::VideoSource;
use subpixel_color::quantize::floor_u32;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    HtmlMediaElement, HtmlVideoElement, ImageBitmap, MediaStream, MediaStreamConstraints,
    MediaStreamTrack, OffscreenCanvas, OffscreenCanvasRenderingContext2d,
};

use super::handle::held_file;

/// How often a browser that does not announce frames is asked for one.
const POLL_MS: u32 = 33;

/// A playing video. Dropping it gives the camera back.
pub struct VideoElement {
    video: HtmlVideoElement,
    stream: Option<MediaStream>,
    _address: Option<ObjectUrl>,
    /// What draws the sample.
    timer: Cell<Option<Interval>>,
    /// How many new frames polling has found.
    polled: Cell<u32>,
}

impl Drop for VideoElement {
    fn drop(&mut self) {
        self.release();
    }
}

impl VideoElement {
    pub async fn open(source: &VideoSource, video: HtmlVideoElement) -> Result<Self, BrowserError> {
        let (mut address, mut timer) = (None, None);
        let stream = match source {
            VideoSource::File(file) => {
                address = held_file(file).map(|it| ObjectUrl::from(web_sys::Blob::from(it)));
                None
            }
            VideoSource::Sample => {
                let missing = |_| BrowserError::NotDownloaded;
                let (stream, own) = super::pan::start().await.map_err(missing)?;
                timer = Some(own);
                Some(stream)
            }
            _ => Some(capture(source).await.map_err(|error| refusal(source, &error))?),
        };
        video.set_muted(true);
        video.set_src_object(stream.as_ref());
        if let Some(address) = &address {
            video.set_src(address);
        }
        Ok(Self { video, stream, _address: address, timer: timer.into(), polled: Cell::new(0) })
    }

    /// Waits for the first frame.
    pub async fn begin(&self) -> Result<(), BrowserError> {
        let failure = async { JsFuture::from(self.video.play()?).await }.await.err();
        if failure.as_ref().and_then(name_of).is_some_and(|name| name == "NotAllowedError") {
            return Err(BrowserError::AutoplayBlocked);
        }
        if failure.is_some() || self.video.video_width() == 0 {
            return Err(BrowserError::NoPicture);
        }
        Ok(())
    }

    pub fn release(&self) {
        for track in self.stream.iter().flat_map(MediaStream::get_tracks) {
            track.unchecked_into::<MediaStreamTrack>().stop();
        }
        self.timer.take();
        self.video.pause().ok();
    }

    pub fn is_paused(&self) -> bool {
        self.video.paused()
    }

    /// Whether sharing was stopped, the camera unplugged, or the file found damaged.
    pub fn has_ended(&self) -> bool {
        self.stream.as_ref().is_some_and(|it| !it.active()) || self.video.error().is_some()
    }

    /// Waits for a new frame, and gives the count of all so far; `None` if none comes in time.
    pub async fn next_frame(&self, patience_ms: i32) -> Option<u32> {
        let method =
            |name: &str| Reflect::get(&self.video, &name.into()).ok()?.dyn_into::<Function>().ok();
        // web-sys has this only among its unstable bindings, and Firefox only from version 132.
        let Some(request) = method("requestVideoFrameCallback") else { return self.poll().await };
        let mut ticket = None;
        let waiting = Promise::new(&mut |resolve, _| {
            window()
                .set_timeout_with_callback_and_timeout_and_arguments_0(&resolve, patience_ms)
                .ok();
            let told = Closure::once_into_js(move |_: JsValue, facts: JsValue| {
                resolve.call1(&JsValue::NULL, &facts)
            });
            ticket = request.call1(&self.video, &told).ok();
        });
        let facts = JsFuture::from(waiting).await.ok()?;
        method("cancelVideoFrameCallback")
            .zip(ticket)
            .map(|(cancel, ticket)| cancel.call1(&self.video, &ticket));
        Reflect::get(&facts, &"presentedFrames".into()).ok()?.as_f64().map(floor_u32)
    }

    async fn poll(&self) -> Option<u32> {
        let before = self.video.current_time();
        TimeoutFuture::new(POLL_MS).await;
        let has_moved = self.video.current_time().total_cmp(&before).is_ne();
        self.polled.update(|count| count + u32::from(has_moved));
        has_moved.then(|| self.polled.get())
    }

    /// The whole frame on screen; `None` while the video seeks. It is drawn, since in Firefox
    /// `createImageBitmap` does not turn a phone's video upright, and averages what it scales.
    pub fn grab(&self) -> Option<ImageBitmap> {
        if self.video.ready_state() < HtmlMediaElement::HAVE_CURRENT_DATA {
            return None;
        }
        let canvas =
            OffscreenCanvas::new(self.video.video_width(), self.video.video_height()).ok()?;
        let context: OffscreenCanvasRenderingContext2d =
            canvas.get_context("2d").ok()??.unchecked_into();
        context.draw_image_with_html_video_element(&self.video, 0.0, 0.0).ok()?;
        canvas.transfer_to_image_bitmap().ok()
    }
}

fn name_of(error: &JsValue) -> Option<String> {
    Reflect::get(error, &"name".into()).ok()?.as_string()
}

async fn capture(source: &VideoSource) -> Result<MediaStream, JsValue> {
    let (devices, wish) = (window().navigator().media_devices()?, MediaStreamConstraints::new());
    wish.set_video(&JsValue::TRUE);
    let asked = if matches!(source, VideoSource::Camera) {
        devices.get_user_media_with_constraints(&wish)
    } else {
        devices.get_display_media()
    };
    Ok(JsFuture::from(asked?).await?.unchecked_into())
}

fn refusal(source: &VideoSource, error: &JsValue) -> BrowserError {
    match (name_of(error).as_deref(), matches!(source, VideoSource::Camera)) {
        (Some("NotAllowedError"), true) => BrowserError::CameraRefused,
        (Some("NotAllowedError"), false) => BrowserError::SharingRefused,
        (Some("NotFoundError"), _) => BrowserError::NoDevice,
        (Some("NotReadableError" | "AbortError"), _) => BrowserError::DeviceBusy,
        _ => BrowserError::NoCapture,
    }
}
