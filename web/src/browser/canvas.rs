//! Draws images and SVG files onto a canvas, for a PNG file.

use gloo::file::{Blob, ObjectUrl};
use gloo::utils::document;
use js_sys::Reflect;
use subpixel_color::quantize::round_u32;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d as Context, HtmlCanvasElement, HtmlImageElement};

pub fn new() -> Result<HtmlCanvasElement, JsValue> {
    Ok(document().create_element("canvas")?.unchecked_into())
}

/// Gives the canvas this width and height, which empties it.
pub fn cleared(canvas: &HtmlCanvasElement, size: [f64; 2]) -> Result<Context, JsValue> {
    canvas.set_width(round_u32(size[0]));
    canvas.set_height(round_u32(size[1]));
    let context = canvas.get_context("2d")?.ok_or("no canvas")?;
    // web-sys lacks this property. Without it, fine text in a reduced picture breaks up.
    Reflect::set(&context, &"imageSmoothingQuality".into(), &"high".into())?;
    Ok(context.unchecked_into())
}

/// At this left, top, width and height.
pub async fn draw_image(context: &Context, address: &str, sides: [f64; 4]) -> Result<(), JsValue> {
    let (image, [x, y, width, height]) = (HtmlImageElement::new()?, sides);
    image.set_src(address);
    JsFuture::from(image.decode()).await?;
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, x, y, width, height)
}

/// From the top left corner, at this width and height.
pub async fn draw_svg(context: &Context, svg: &str, size: [f64; 2]) -> Result<(), JsValue> {
    let address = ObjectUrl::from(Blob::new_with_options(svg, Some("image/svg+xml")));
    draw_image(context, &address, [0.0, 0.0, size[0], size[1]]).await
}
