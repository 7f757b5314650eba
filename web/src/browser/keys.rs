//! Keys and pointers that count anywhere on the page.

use gloo::events::{EventListener, EventListenerOptions};
use subpixel_app::Action;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};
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

/// Gives 1 or −1 for the keys that a clicker sends, and 0 for Escape. The arrow keys stay with a
/// control or a picture that has the focus, and every key stays with an open menu or drawer.
pub fn listen_for_clicker(moved: Callback<isize>) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&gloo::utils::window(), "keydown", options, move |event| {
        let is_plain =
            |it: &&KeyboardEvent| !(it.ctrl_key() || it.meta_key() || it.alt_key() || it.repeat());
        let Some(event) = event.dyn_ref::<KeyboardEvent>().filter(is_plain) else { return };
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        let is_on = |selector| target.as_ref().is_some_and(|it| it.matches(selector) == Ok(true));
        let has_menu =
            gloo::utils::document().query_selector(":popover-open").ok().flatten().is_some();
        let by = match &*event.key() {
            _ if has_menu || is_on("textarea, .drawer, .drawer *") => return,
            "PageDown" => 1,
            "PageUp" => -1,
            "Escape" => 0,
            _ if is_on("input, select, [role=application], [role=slider]") => return,
            "ArrowRight" => 1,
            "ArrowLeft" => -1,
            _ => return,
        };
        event.prevent_default();
        // Leaving a field commits what was typed, which belongs to the step that is still on show.
        if let Some(field) = target
            .as_ref()
            .filter(|_| is_on("input[type=text]"))
            .and_then(JsCast::dyn_ref::<HtmlElement>)
        {
            field.blur().ok();
        }
        moved.emit(by);
    })
}
