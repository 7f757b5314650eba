//! Whether the user wants things to stand still.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = matchMedia)]
    fn match_media(query: &str) -> JsValue;
}

pub fn prefers_reduced_motion() -> bool {
    let query = match_media("(prefers-reduced-motion: reduce)");
    js_sys::Reflect::get(&query, &"matches".into()).is_ok_and(|matches| matches.is_truthy())
}
