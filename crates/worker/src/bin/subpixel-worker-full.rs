//! The worker that does every job.

fn main() -> Result<(), wasm_bindgen::JsValue> {
    subpixel_worker::serve_full()
}
