//! An address as a QR code.

use std::fmt::Write;

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

pub fn qr_code(address: &str) -> Html {
    /// The standard's empty margin, in modules.
    const MARGIN: i32 = 4;
    let Ok(code) = QrCode::encode_text(address, QrCodeEcc::Low) else {
        return html! { <p class="help">{ "This link is too long for a QR code." }</p> };
    };
    let mut dark = String::new();
    for (x, y) in (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y))) {
        if code.get_module(x, y) {
            write!(dark, "M{x},{y}h1v1h-1z").ok();
        }
    }
    let side = code.size() + 2 * MARGIN;
    html! { <svg class="qr" viewBox={format!("-{MARGIN} -{MARGIN} {side} {side}")} role="img" aria-label="The link as a QR code"><path d={dark} /></svg> }
}
