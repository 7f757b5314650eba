//! The Export menu.

use subpixel_jobs::FileKind;
use yew::prelude::*;

use crate::browser::{load, save};
use crate::store::Store;
use crate::tabs;
use crate::widgets::controls::file_button;
use crate::widgets::export::item;

pub fn menu(store: &Store) -> Html {
    let saved = store.compare().saved();
    let send = store.send.clone();
    let load = move |file| send.emit(load([(FileKind::Json, file)]));
    html! {
        <>
            <div id="export" class="menu" popover="auto">
                { (tabs::descriptor(store.screen_tab()).exports)(store) }
                <h2>{ "Scenario" }</h2>
                <div class="options">
                    { item("Save scenario", Some((move |_| save("scenario.json", saved.write())).into())) }
                    { file_button("Load scenario", ".json", &load.into()) }
                </div>
                <p class="help">
                    { "Every setting and any panel of your own, with each image's name, screen time and group. \
                       Like a link, it does not carry the images that you dropped." }
                </p>
            </div>
        </>
    }
}
