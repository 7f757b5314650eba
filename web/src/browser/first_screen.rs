//! The first screen as it was drawn at build time. It lies over the page until that can show as much.

use gloo::events::EventListener;
use gloo::utils::{document, window};

const ID: &str = "first-screen";

/// From now on the page under it takes the input, and the first input uncovers that page.
pub fn hand_over() -> [EventListener; 3] {
    if let Some(screen) = document().get_element_by_id(ID) {
        screen.set_attribute("inert", "").ok();
    }
    ["pointerdown", "keydown", "wheel"]
        .map(|name| EventListener::new(&window(), name, |_| remove()))
}

pub fn remove() {
    document().get_element_by_id(ID).inspect(web_sys::Element::remove);
}
