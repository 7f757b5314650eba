//! The sample video: it pans over each bundled photograph in turn, and then holds still.

use gloo::timers::callback::Interval;
use gloo::utils::document;
use subpixel_color::quantize::floor_index;
use subpixel_formats::Sample;
use subpixel_settings::Named;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, MediaStream};

/// The shape of Codrea's passive OLED.
const SIZE: [u32; 2] = [480, 320];

const FRAME_MS: u32 = 33;

/// Seconds for one photograph, and those of them in which it moves.
const SHOWN: f64 = 4.0;
const MOVING: f64 = 2.5;

/// The share of a photograph's width that is in view.
const IN_VIEW: f64 = 0.7;

/// The stream, and the timer that draws it for as long as that is kept.
pub async fn start() -> Result<(MediaStream, Interval), JsValue> {
    let mut photographs = Vec::new();
    for file in Sample::ALL.iter().filter_map(|it| it.file()) {
        let image = HtmlImageElement::new()?;
        image.set_src(&format!("samples/{file}"));
        JsFuture::from(image.decode()).await?;
        photographs.push(image);
    }
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(SIZE[0]);
    canvas.set_height(SIZE[1]);
    let pen: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    let mut seconds = 0.0;
    let timer = Interval::new(FRAME_MS, move || {
        let image = &photographs[floor_index(seconds / SHOWN) % photographs.len()];
        let [across, down] = SIZE.map(f64::from);
        let width = across / IN_VIEW;
        let height = width * f64::from(image.natural_height()) / f64::from(image.natural_width());
        let way = (seconds % SHOWN / MOVING).min(1.0);
        let [left, top] = [way * (across - width), (1.0 - way) * (down - height)];
        pen.draw_image_with_html_image_element_and_dw_and_dh(image, left, top, width, height).ok();
        seconds += f64::from(FRAME_MS) / 1000.0;
    });
    Ok((canvas.capture_stream()?, timer))
}
