//! Keys and pointers that count anywhere on the page.

use gloo::events::{EventListener, EventListenerOptions};
use subpixel_app::Action;
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};
use yew::Callback;

pub fn listen_for_undo(send: &Callback<Action>) -> EventListener {
    let (send, options) = (send.clone(), EventListenerOptions::enable_prevent_default());
    EventListener::new_with_options(&gloo::utils::window(), "keydown", options, move |event| {
        let Some(event) =
            event.dyn_ref::<KeyboardEvent>().filter(|it| it.ctrl_key() || it.meta_key())
        else {
            return;
        };
        // While something is being typed, the keys are the field's own.
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        let action = match (&*event.key().to_lowercase(), event.shift_key()) {
            _ if target.is_some_and(|it| it.has_attribute("data-typing")) => return,
            ("z", false) => Action::Undo,
            ("z", true) | ("y", false) => Action::Redo,
            _ => return,
        };
        event.prevent_default();
        send.emit(action);
    })
}

/// A slider that is moved by keys is let go when it loses the focus.
pub fn listen_for_release(send: &Callback<Action>) -> [EventListener; 3] {
    ["pointerup", "pointercancel", "focusout"].map(|name| {
        let send = send.clone();
        EventListener::new(&gloo::utils::window(), name, move |_| send.emit(Action::Release))
    })
}
