//! The worker that the page starts on. It lacks most decoders, and all tabs but the first.

fn main() -> Result<(), wasm_bindgen::JsValue> {
    subpixel_worker::serve_basic()
}
