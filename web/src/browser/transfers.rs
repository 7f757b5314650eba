//! Listens for drops and pastes.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use subpixel_app::Action;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Event, File};
use yew::Callback;

use super::dropped;
use super::files::{listed, take_files};

pub fn listen_for_files(send: &Callback<Action>) -> Vec<EventListener> {
    let listen = |name: &'static str, handle: fn(&Event, &Callback<Action>)| {
        let (send, options) = (send.clone(), EventListenerOptions::enable_prevent_default());
        EventListener::new_with_options(&window(), name, options, move |event| handle(event, &send))
    };
    vec![
        listen("dragover", |event, _| event.prevent_default()),
        listen("dragenter", |event, send| {
            let kinds = event.unchecked_ref::<DragEvent>().data_transfer().map(|data| data.types());
            send.emit(Action::Hover(kinds.is_some_and(|kinds| kinds.includes(&"Files".into(), 0))));
        }),
        listen("dragleave", |event, send| {
            if event.unchecked_ref::<DragEvent>().related_target().is_none() {
                send.emit(Action::Hover(false));
            }
        }),
        listen("drop", |event, send| {
            event.prevent_default();
            send.emit(Action::Hover(false));
            if let Some(data) = event.unchecked_ref::<DragEvent>().data_transfer() {
                dropped::take(&data, send);
            }
        }),
        listen("paste", |event, send| {
            take_files(transferred(event.unchecked_ref::<ClipboardEvent>().clipboard_data()), send);
        }),
    ]
}

fn transferred(data: Option<DataTransfer>) -> Vec<File> {
    listed(data.and_then(|data| data.files()))
}
