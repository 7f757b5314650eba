//! Tells a screen reader the main figures whenever they have changed and settled.

use yew::prelude::*;

use crate::store::Store;
use crate::tabs;

#[component]
pub fn Announcer(store: &Store) -> Html {
    // What was last said stays while the page works, so that an unchanged figure is not said again.
    let said = use_mut_ref(String::new);
    if store.is_ready() {
        *said.borrow_mut() =
            (tabs::descriptor(store.screen_tab()).summary)(store).unwrap_or_default();
    }
    let text = said.borrow().clone();
    html! { <p class="unseen" aria-live="polite" data-testid="announcer">{ text }</p> }
}
