//! Files that go out.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use subpixel_formats::marked_as_utf8;
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;

/// Offers text or bytes as a download.
pub fn save(name: &str, content: impl AsRef<[u8]>) {
    let (is_csv, content) = (name.strip_suffix(".csv").is_some(), content.as_ref());
    let marked = if is_csv { marked_as_utf8(content) } else { content.into() };
    let address = ObjectUrl::from(Blob::new(&*marked));
    save_from(name, &address);
    // The address has to outlive the start of the download.
    Timeout::new(60_000, move || drop(address)).forget();
}

pub(super) fn save_from(name: &str, address: &str) {
    let Ok(anchor) = document().create_element("a") else { return };
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    anchor.set_href(address);
    anchor.set_download(name);
    anchor.click();
}
