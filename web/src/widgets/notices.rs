//! Errors and remarks. They stay until they are dismissed or outdated.

use subpixel_app::your_work::WorkAction;
use subpixel_app::{Action, Topic};
use yew::prelude::*;

use crate::store::Store;

pub fn list(store: &Store, wanted: impl Fn(Topic) -> bool) -> Html {
    let notices = store.notices.iter().enumerate().filter(|(_, notice)| wanted(notice.topic));
    html! {
        for (index, notice) in notices {
            <div class={classes!("notice", notice.is_error.then_some("error"))}>
                <p role={if notice.is_error { "alert" } else { "status" }}>{ &notice.text }</p>
                if notice.topic == Topic::Undo {
                    <button onclick={store.on(|_| Action::Undo)}>{ "Undo this" }</button>
                } else if notice.topic == Topic::Download {
                    <button onclick={store.on(|_| Action::Resume)}>{ "Try again" }</button>
                } else if notice.topic == Topic::Storage && !store.showing_work {
                    <button onclick={store.on(|_| WorkAction::ShowList(true))}>{ "See what is large" }</button>
                }
                <button class="dismiss" aria-label="Dismiss" onclick={store.on(move |_| Action::Dismiss(index))}>
                    { "×" }
                </button>
            </div>
        }
    }
}
