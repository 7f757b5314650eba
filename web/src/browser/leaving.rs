//! Has the browser ask before work that lives only in memory is lost.

use gloo::events::{EventListener, EventListenerOptions};

/// It asks for as long as the listener lives.
pub fn ask_before_leaving() -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&gloo::utils::window(), "beforeunload", options, |event| {
        event.prevent_default();
    })
}
