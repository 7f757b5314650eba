//! Errors and remarks. They stay until they are dismissed or outdated.

use subpixel_app::{Action, Topic};
use yew::prelude::*;

use crate::store::Store;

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

pub fn list(store: &Store, wanted: impl Fn(Topic) -> bool) -> Html {
    let notices = store.notices.iter().enumerate().filter(|(_, notice)| wanted(notice.topic));
    html! {
        for (index, notice) in notices {
            <div class={classes!("notice", notice.is_error.then_some("error"))}>
                <p role={if notice.is_error { "alert" } else { "status" }}>{ &notice.text }</p>
                <button aria-label="Dismiss" onclick={store.on(move |_| Action::Dismiss(index))}>
                    { "×" }
                </button>
            </div>
        }
    }
}
