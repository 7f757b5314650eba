//! The messages under the header. They push the page down, and stay in view as it scrolls.

use subpixel_app::{Action, Topic};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::notices::list;

pub fn view(store: &Store) -> Html {
    let in_editor =
        |topic| topic == Topic::Panel && store.fit().is_on_show() && !store.showing_work;
    let count = store.notices.len();
    html! {
        <aside class="notices" aria-label="Messages">
            if count > 2 {
                <button onclick={store.on(|_| Action::DismissAll)}>{ format!("{count} messages: dismiss all") }</button>
            }
            { list(store, |topic| !in_editor(topic)) }
            { crate::frame::present::update_offer(store) }
        </aside>
    }
}
