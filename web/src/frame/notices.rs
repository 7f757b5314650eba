//! The messages at the top of the window.

use subpixel_app::{Action, Topic};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::notices::list;

pub fn view(store: &Store) -> Html {
    let in_editor = |topic| topic == Topic::Panel && store.editing_panel;
    let count = store.notices.len();
    html! {
        <div class="notices">
            if count > 2 {
                <button onclick={store.on(|_| Action::DismissAll)}>{ format!("Dismiss all {count}") }</button>
            }
            { list(store, |topic| !in_editor(topic)) }
            { crate::frame::present::update_offer(store) }
        </div>
    }
}
