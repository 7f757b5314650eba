//! What goes to the worker with an order to open an image.

use super::error::BrowserError;
use gloo::file::ObjectUrl;
use gloo::utils::window;
use js_sys::{Array, Promise, Uint8Array};
use subpixel_app::OwnFile;
use subpixel_formats::image::{HEAD, Kind, check_file_size, check_size};
use subpixel_formats::{Sample, archive};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, FileReader, HtmlImageElement, OffscreenCanvas, OffscreenCanvasRenderingContext2d,
    Response,
};

use super::planes;
use super::work::read_file;

/// A drawing is painted with its longer side at least this long, so that edges are few of its pixels.
const LEAST_SVG_SIDE: u32 = 512;

/// A panel, a scenario, a table or a question.
pub async fn of_text(own: &OwnFile) -> Result<JsValue, BrowserError> {
    let check = if archive::is_named_as_one(&own.name) {
        archive::check_size
    } else {
        subpixel_formats::check_size
    };
    check(own.bytes)?;
    Ok(read_file(own).await.ok_or(BrowserError::NotKept)?.into())
}

/// Its file, or nothing if it is drawn.
pub async fn of_sample(sample: Sample) -> Result<JsValue, BrowserError> {
    let Some(file) = sample.file() else { return Ok(JsValue::UNDEFINED) };
    Ok(download(&format!("samples/{file}")).await.map_err(|_| BrowserError::NotDownloaded)?.into())
}

/// A file, or a format's name with the browser's bitmap, the file and perhaps its planes.
pub async fn of_image(own: &OwnFile) -> Result<JsValue, BrowserError> {
    check_file_size(own.bytes)?;
    let file = &read_file(own).await.ok_or(BrowserError::NotKept)?;
    match kind(file).await {
        Some(Kind::ForBrowser(name, media_type)) => decoded(file, name, media_type).await,
        _ => Ok(file.into()),
    }
}

/// `None` if it cannot be read.
pub async fn kind(file: &Blob) -> Option<Kind> {
    let head = file.slice_with_f64_and_f64(0.0, HEAD as f64).ok()?;
    Some(Kind::of(&Uint8Array::new(&JsFuture::from(head.array_buffer()).await.ok()?).to_vec()))
}

pub async fn download(address: &str) -> Result<Blob, JsValue> {
    let response: Response = JsFuture::from(window().fetch_with_str(address)).await?.into();
    if !response.ok() {
        return Err(response.into());
    }
    Ok(JsFuture::from(response.blob()?).await?.into())
}

/// As an image, an SVG runs no script and loads nothing.
async fn decoded(
    file: &Blob,
    name: &'static str,
    media_type: &str,
) -> Result<JsValue, BrowserError> {
    let refusal =
        |_| if name == "HEIC" { BrowserError::Heic } else { BrowserError::NotDecoded(name) };
    let typed = file
        .slice_with_f64_and_f64_and_content_type(0.0, file.size(), media_type)
        .map_err(refusal)?;
    // From a blob's address, Chromium will not hand over a drawing that has HTML in it.
    let inline =
        if name == "SVG" { Some(data_address(&typed).await.map_err(refusal)?) } else { None };
    let (image, address) = (HtmlImageElement::new().map_err(refusal)?, ObjectUrl::from(typed));
    // Loading reads the header; pixels are decoded only for the bitmap.
    let loaded = Promise::new(&mut |resolve, reject| {
        image.set_onload(Some(&resolve));
        image.set_onerror(Some(&reject));
    });
    image.set_src(inline.as_deref().unwrap_or(&address));
    JsFuture::from(loaded).await.map_err(refusal)?;
    let size = [image.natural_width(), image.natural_height()];
    check_size(size)?;
    let bitmap = if name == "SVG" {
        painted(&image, size).map_err(refusal)?
    } else {
        let decoding = window().create_image_bitmap_with_html_image_element(&image);
        JsFuture::from(decoding.map_err(refusal)?).await.map_err(refusal)?
    };
    // Without them, the worker says what the canvas has lost.
    let planes = if name == "AVIF" { planes::of_avif(file).await.ok() } else { None };
    Ok(Array::of4(&name.into(), &bitmap, file, &planes.unwrap_or_default()).into())
}

async fn data_address(file: &Blob) -> Result<String, JsValue> {
    let reader = FileReader::new()?;
    reader.read_as_data_url(file)?;
    JsFuture::from(Promise::new(&mut |resolve, _| reader.set_onloadend(Some(&resolve)))).await?;
    Ok(reader.result()?.as_string().ok_or("it could not be read")?)
}

fn painted(drawing: &HtmlImageElement, size: [u32; 2]) -> Result<JsValue, JsValue> {
    // Some browsers give 0 for a drawing that states no size.
    let own = size.map(|side| if side == 0 { LEAST_SVG_SIDE } else { side });
    let [width, height] = own.map(|side| side * LEAST_SVG_SIDE.div_ceil(own[0].max(own[1])));
    let canvas = OffscreenCanvas::new(width, height)?;
    let context: OffscreenCanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        drawing,
        0.0,
        0.0,
        width.into(),
        height.into(),
    )?;
    Ok(canvas.transfer_to_image_bitmap()?.into())
}
