//! The first screen as it was drawn at build time. It lies over the page until that can show as much.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use web_sys::Element;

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
    document().get_element_by_id(ID).inspect(Element::remove);
}

/// The article that was written at build time. The first call takes it out of the document, for the page to place.
pub fn story() -> Option<Element> {
    thread_local! {
        static STORY: Option<Element> = document().get_element_by_id("story").inspect(Element::remove);
    }
    // A native build has no document.
    cfg!(target_family = "wasm").then(|| STORY.with(Clone::clone))?
}
