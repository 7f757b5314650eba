//! The loop that takes the newest frame whenever the engine is free, so that frames drop and nothing lags.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::timers::future::TimeoutFuture;
use js_sys::Array;
use subpixel_app::energy::Ledger;
use subpixel_color::quantize::round_u32;
use subpixel_formats::image::{Kind, check_file_size};
use subpixel_jobs::video::Moment;
use subpixel_jobs::{Answer, Task};
use subpixel_scenario::settings::video::STILL_AFTER;
use wasm_bindgen::JsValue;
use web_sys::HtmlVideoElement;
use yew::Callback;

use crate::browser::{Footage, Private, file_kind};
use crate::state::Feed;

/// What has been found since the settings last changed.
#[derive(Clone, Default, PartialEq)]
pub struct Tally {
    /// Those settings, as their link.
    pub scenario: String,
    pub is_paused: bool,
    pub latest: Option<Rc<Moment>>,
    pub ledger: Ledger,
    pub analysed: u32,
    /// Those and the dropped ones.
    pub frames: u32,
}

/// What the page and the loop share.
#[derive(Default)]
pub struct Run {
    /// The settings, as their link.
    pub scenario: RefCell<String>,
    pub has_frames: Cell<bool>,
    is_stopped: Cell<bool>,
    footage: RefCell<Option<Rc<Footage>>>,
}

impl Run {
    pub fn is_stopped(&self) -> bool {
        self.is_stopped.get()
    }

    pub fn stop(&self) {
        self.is_stopped.set(true);
        self.footage.take().inspect(|it| it.release());
    }

    /// Plays until it is stopped or the feed ends.
    pub async fn play(
        &self,
        feed: &Feed,
        video: HtmlVideoElement,
        report: Callback<Tally>,
    ) -> Result<(), String> {
        let animation = match feed {
            Feed::File(file) if file_kind(file).await.is_some_and(Kind::is_image) => Some(file),
            _ => None,
        };
        let footage = match animation {
            Some(file) => check_file_size(round_u32(file.size()).into()).map(|()| None)?,
            None => Some(Rc::new(Footage::open(feed, video).await?)),
        };
        if self.is_stopped.get() {
            return Ok(());
        }
        self.footage.replace(footage.clone());
        if let Some(footage) = &footage {
            footage.begin().await?;
        }
        let engine = Private::start().await?;
        if let Some(file) = animation {
            engine.ask("v=1", Task::Animation, file).await?;
        }
        let (start, mut tally) = (now(), Tally::default());
        let (clock, mut last_number) = (|| now() - start, None);
        while !self.is_stopped.get() && !footage.as_ref().is_some_and(|it| it.has_ended()) {
            // A picture that holds is looked at again, to find that it is still.
            let (mut number, mut bitmap) = (None, None);
            if let Some(footage) = &footage {
                number = footage.next_frame(round_u32(1000.0 * STILL_AFTER).cast_signed()).await;
                // There is none while a video seeks.
                let Some(grabbed) = footage.grab().await else { continue };
                bitmap = Some(grabbed);
            } else if let Some((_, due)) = tally.latest.as_ref().and_then(|it| it.place) {
                TimeoutFuture::new(round_u32(1000.0 * (due - clock()).min(STILL_AFTER)) + 1).await;
            }
            if tally.scenario != *self.scenario.borrow() {
                tally = Tally { scenario: self.scenario.borrow().clone(), ..Tally::default() };
                last_number = None;
            }
            tally.is_paused = footage.as_ref().is_some_and(|it| it.is_paused());
            let (at, attachment) =
                (clock(), bitmap.as_ref().map(|it| Array::of2(&"video".into(), it).into()));
            let answer = engine
                .ask(&tally.scenario, Task::Frame(at), &attachment.unwrap_or(JsValue::UNDEFINED))
                .await;
            bitmap.inspect(web_sys::ImageBitmap::close);
            let Answer::Frame(moment) = answer? else { continue };
            if let Some(number) =
                number.or(moment.place.map(|it| it.0)).filter(|&it| Some(it) != last_number)
            {
                tally.analysed += 1;
                tally.frames += last_number
                    .replace(number)
                    .map_or(1, |last| number.saturating_sub(last).max(1));
            }
            // The first frame also waits for tuning and tables, which is no time on screen.
            tally.ledger.add(if tally.latest.is_some() { at } else { clock() }, moment.power_mw);
            tally.latest = Some(moment);
            self.has_frames.set(true);
            if !self.is_stopped.get() {
                report.emit(tally.clone());
            }
        }
        Ok(())
    }
}

/// In seconds, on a clock that is never set back.
fn now() -> f64 {
    gloo::utils::window().performance().map_or_else(js_sys::Date::now, |it| it.now()) / 1000.0
}
