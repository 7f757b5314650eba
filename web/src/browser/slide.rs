//! Draws an SVG slide onto a canvas, and saves that as a PNG file.

use std::rc::Rc;

use subpixel_app::{Action, Notice, Topic};
use subpixel_report::slide::{Layer, SIZE, layers};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlCanvasElement;
use yew::Callback;

use super::canvas::{self, draw_image, draw_svg};
use super::download::save_from;

/// The file's pixels for each unit of the slide, which gives 1920 × 1080.
const SCALE: f64 = 1.2;

pub async fn draw_slide(slide: &str, canvas: &HtmlCanvasElement) -> Result<(), JsValue> {
    let size = SIZE.map(|side| side * SCALE);
    let context = canvas::cleared(canvas, size)?;
    for layer in layers(slide) {
        match layer {
            Layer::Drawing(svg) => draw_svg(&context, &svg, size).await?,
            Layer::Picture(address, sides) => {
                draw_image(&context, address, sides.map(|it| it * SCALE)).await?;
            }
        }
    }
    Ok(())
}

pub fn save_slide(name: String, slide: Rc<str>, send: Callback<Action>) {
    spawn_local(async move {
        let drawn = async {
            let canvas = canvas::new()?;
            draw_slide(&slide, &canvas).await?;
            canvas.to_data_url()
        };
        if let Ok(address) = drawn.await {
            save_from(&name, &address);
        } else {
            let text = "The browser would not draw the slide into a PNG file.".into();
            send.emit(Action::Notify(Notice::error(Topic::Worker, text)));
        }
    });
}
