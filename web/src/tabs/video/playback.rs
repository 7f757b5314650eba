//! The loop that takes the newest frame whenever the engine is free, so that frames drop and nothing lags.

use crate::browser::BrowserError;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::timers::future::TimeoutFuture;
use js_sys::Array;
use subpixel_app::Signal;
use subpixel_app::tabs::video::{Report, VideoSource};
use subpixel_color::quantize::round_u32;
use subpixel_formats::image::{Kind, check_file_size};
use subpixel_jobs::{AnalyseFrame, OpenAnimation};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::video::STILL_AFTER;
use wasm_bindgen::JsValue;
use web_sys::HtmlVideoElement;
use yew::Callback;

use crate::browser::{EngineWorker, VideoElement, file_kind, held_file};

/// What the page and the loop share.
#[derive(Default)]
pub struct Playback {
    pub scenario: RefCell<Scenario>,
    is_stopped: Cell<bool>,
    element: RefCell<Option<Rc<VideoElement>>>,
}

impl Playback {
    pub fn stop(&self) {
        self.is_stopped.set(true);
        self.element.take().inspect(|it| it.release());
    }

    /// Plays until it is stopped or the source ends.
    pub async fn play(
        &self,
        source: &VideoSource,
        video: HtmlVideoElement,
        report: Callback<Report>,
    ) -> Result<(), BrowserError> {
        let mut animation =
            if let VideoSource::File(file) = source { held_file(file) } else { None };
        if let Some(file) = &animation
            && !file_kind(file).await.is_some_and(Kind::is_image)
        {
            animation = None;
        }
        let element = match &animation {
            Some(file) => check_file_size(round_u32(file.size()).into()).map(|()| None)?,
            None => Some(Rc::new(VideoElement::open(source, video).await?)),
        };
        if self.is_stopped.get() {
            return Ok(());
        }
        self.element.replace(element.clone());
        if let Some(element) = &element {
            element.begin().await?;
        }
        let engine = EngineWorker::start(subpixel_jobs::WorkerKind::Full);
        if !matches!(engine.signal().await, Signal::Started) {
            return Err(BrowserError::NoEngine);
        }
        if let Some(file) = animation {
            engine.ask(OpenAnimation, Scenario::default(), &file).await?;
        }
        let (start, mut due) = (now(), None::<f64>);
        let clock = || now() - start;
        while !self.is_stopped.get() && !element.as_ref().is_some_and(|it| it.has_ended()) {
            // A picture that holds is looked at again, to find that it is still.
            let (mut number, mut bitmap) = (None, None);
            if let Some(element) = &element {
                number = element.next_frame(round_u32(1000.0 * STILL_AFTER).cast_signed()).await;
                let Some(grabbed) = element.grab() else { continue };
                bitmap = Some(grabbed);
            } else if let Some(due) = due {
                TimeoutFuture::new(round_u32(1000.0 * (due - clock()).min(STILL_AFTER)) + 1).await;
            }
            let (at, scenario) = (clock(), self.scenario.borrow().clone());
            let attachment = bitmap
                .as_ref()
                .map_or(JsValue::UNDEFINED, |it| Array::of2(&"video".into(), it).into());
            let answer = engine.ask(AnalyseFrame(at), scenario.clone(), &attachment).await;
            bitmap.inspect(web_sys::ImageBitmap::close);
            let frame = answer?;
            (number, due) = (number.or(frame.place.map(|it| it.0)), frame.place.map(|it| it.1));
            let is_paused = element.as_ref().is_some_and(|it| it.is_paused());
            report.emit(Report { scenario, frame, times: [at, clock()], number, is_paused });
        }
        Ok(())
    }
}

/// In seconds, on a clock that is never set back.
fn now() -> f64 {
    gloo::utils::window().performance().map_or_else(js_sys::Date::now, |it| it.now()) / 1000.0
}
