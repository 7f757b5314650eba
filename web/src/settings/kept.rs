//! What this browser keeps, with the ways to bring it back and to clear it.

use yew::prelude::*;

use crate::figure::counted;
use crate::state::Action;
use crate::store::Store;

/// It names no file and shows no picture: the page may be on a projector.
pub fn view(store: &Store) -> Html {
    let clear = html! {
        <button class="link" aria-label="Clear what this browser keeps" onclick={store.on(|_| Action::Forget)}>{ "Clear" }</button>
    };
    let count = store.earlier_images().len();
    let images = (count > 0).then(|| counted(count, "image"));
    let earlier: Vec<String> =
        images.into_iter().chain(store.earlier.link.as_ref().map(|_| "settings".into())).collect();
    html! {
        if !earlier.is_empty() {
            <div class="earlier" data-testid="kept">
                <p>{ format!("From last time: {}", earlier.join(" and ")) }</p>
                <button onclick={store.on(|_| Action::BringBack)}>{ "Bring back" }</button>
                { clear }
            </div>
        } else if store.kept > 0 {
            <p class="help" data-testid="kept">{ format!("This browser keeps {}. ", counted(store.kept, "image")) }{ clear }</p>
        }
    }
}
