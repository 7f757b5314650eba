//! The line under every tab, which leads to the credits.

use subpixel_app::Embed;
use subpixel_app::tabs::learn::{LearnAction, LearnPage};
use subpixel_report::credits::SUMMARY;
use yew::prelude::*;

use crate::browser::scroll_to_top;
use crate::store::Store;

pub fn view(store: &Store) -> Html {
    let open = store.on(|_| {
        scroll_to_top();
        LearnAction::Open(LearnPage::Credits, Embed::Off)
    });
    html! {
        <footer class="credits help">
            { SUMMARY }{ " " }<button class="link" onclick={open}>{ "Credits" }</button>
        </footer>
    }
}
