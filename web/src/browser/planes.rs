//! An AVIF file's own samples, from the browser's `ImageDecoder`, which `web-sys` has only as an unstable API.

use js_sys::{Array, Object, Promise, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::Blob;

#[wasm_bindgen]
extern "C" {
    type ImageDecoder;
    #[wasm_bindgen(constructor, catch)]
    fn new(init: &Object) -> Result<ImageDecoder, JsValue>;
    #[wasm_bindgen(method)]
    fn decode(this: &ImageDecoder) -> Promise;
    #[wasm_bindgen(method)]
    fn close(this: &ImageDecoder);

    type VideoFrame;
    #[wasm_bindgen(method, catch, js_name = allocationSize)]
    fn allocation_size(this: &VideoFrame) -> Result<u32, JsValue>;
    #[wasm_bindgen(method, js_name = copyTo)]
    fn copy_to(this: &VideoFrame, bytes: &Uint8Array) -> Promise;
    #[wasm_bindgen(method)]
    fn close(this: &VideoFrame);
}

fn get(of: &JsValue, path: &[&str]) -> Result<JsValue, JsValue> {
    path.iter().try_fold(of.clone(), |own, &key| Reflect::get(&own, &key.into()))
}

/// As the worker reads them. It fails in a browser without that API.
pub async fn of_avif(file: &Blob) -> Result<JsValue, JsValue> {
    let init = Object::new();
    Reflect::set(&init, &"data".into(), &JsFuture::from(file.array_buffer()).await?)?;
    Reflect::set(&init, &"type".into(), &"image/avif".into())?;
    let decoder = ImageDecoder::new(&init)?;
    let decoded = JsFuture::from(decoder.decode()).await;
    decoder.close();
    let frame: VideoFrame = get(&decoded?, &["image"])?.unchecked_into();
    let planes = copied(&frame).await;
    frame.close();
    planes
}

async fn copied(frame: &VideoFrame) -> Result<JsValue, JsValue> {
    let paths: [&[&str]; 7] = [
        &["format"],
        &["visibleRect", "width"],
        &["visibleRect", "height"],
        &["colorSpace", "matrix"],
        &["colorSpace", "fullRange"],
        &["colorSpace", "primaries"],
        &["colorSpace", "transfer"],
    ];
    let parts: Array = paths.into_iter().map(|it| get(frame, it)).collect::<Result<_, _>>()?;
    let bytes = Uint8Array::new_with_length(frame.allocation_size()?);
    JsFuture::from(frame.copy_to(&bytes)).await?;
    parts.push(&bytes);
    Ok(parts.into())
}
