//! The line under every tab, which leads to the credits.

use subpixel_app::view::{LearnPage, Tab};
use subpixel_report::credits::SUMMARY;
use yew::prelude::*;

use crate::store::Store;

pub fn view(store: &Store) -> Html {
    let open = store.look(|view, _| {
        (view.tab, view.learn.page) = (Tab::Learn, LearnPage::Credits);
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    html! {
        <footer class="credits help">
            { SUMMARY }{ " " }<button class="link" onclick={open}>{ "Credits" }</button>
        </footer>
    }
}
