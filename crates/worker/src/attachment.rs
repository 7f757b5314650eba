//! Reads what travels with an order.

use js_sys::{Array, Uint8Array};
use subpixel_color::quantize::floor_u32;
use subpixel_engine::session::{Attachment, Planes};
use wasm_bindgen::prelude::*;
use web_sys::{
    Blob, FileReaderSync, ImageBitmap, OffscreenCanvas, OffscreenCanvasRenderingContext2d,
};

/// A bitmap is read this many rows at a time, since a canvas has a smaller limit than an image.
const STRIP: u32 = 256;

/// From a file; a format's name with a bitmap, and perhaps its file and its planes; or nothing.
pub fn read(value: &JsValue) -> Attachment {
    if value.is_instance_of::<Blob>() {
        let cause = "the browser could not read it. It may have been moved or changed";
        return bytes(value).map_or(Attachment::Unreadable(cause.into()), Attachment::File);
    }
    let Some(parts) = value.dyn_ref::<Array>() else { return Attachment::None };
    let (format, bitmap) =
        (parts.get(0).as_string().unwrap_or_default(), ImageBitmap::from(parts.get(1)));
    let (size, pixels) = ([bitmap.width(), bitmap.height()], pixels(&bitmap));
    bitmap.close();
    let decoded = match pixels {
        Ok(rgba) => Attachment::Decoded {
            format,
            file: bytes(&parts.get(2)).unwrap_or_default(),
            size,
            rgba,
        },
        Err(_) => Attachment::Unreadable(format!(
            "the browser would not hand over the pixels of this {format}. Save it as PNG"
        )),
    };
    match planes(&parts.get(3)) {
        Some(planes) => Attachment::Planes(planes, decoded.into()),
        None => decoded,
    }
}

/// From their format, width, height, matrix, whether their range is full, their primaries, their transfer function and their bytes.
fn planes(value: &JsValue) -> Option<Planes> {
    let parts = value.dyn_ref::<Array>()?;
    let side = |at: u32| parts.get(at).as_f64().map(floor_u32);
    Some(Planes {
        format: parts.get(0).as_string()?,
        size: [side(1)?, side(2)?],
        video: (parts.get(3).as_string().unwrap_or_default(), parts.get(4).is_truthy()),
        colours: [5, 6].map(|at| parts.get(at).as_string().unwrap_or_default()),
        bytes: parts.get(7).dyn_ref::<Uint8Array>()?.to_vec(),
    })
}

fn bytes(file: &JsValue) -> Option<Vec<u8>> {
    let buffer = FileReaderSync::new().ok()?.read_as_array_buffer(file.dyn_ref()?).ok()?;
    Some(Uint8Array::new(&buffer).to_vec())
}

fn pixels(bitmap: &ImageBitmap) -> Result<Vec<u8>, JsValue> {
    let (width, height) = (bitmap.width(), bitmap.height());
    let canvas = OffscreenCanvas::new(width, STRIP)?;
    let context: OffscreenCanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    context.set_global_composite_operation("copy")?;
    let mut rgba = Vec::with_capacity(4 * width as usize * height as usize);
    for top in (0..height).step_by(STRIP as usize) {
        context.draw_image_with_image_bitmap(bitmap, 0.0, -f64::from(top))?;
        let rows = STRIP.min(height - top);
        rgba.extend(context.get_image_data(0.0, 0.0, width.into(), rows.into())?.data().0);
    }
    Ok(rgba)
}
