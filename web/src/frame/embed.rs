//! One view without the page around it, for an iframe.

use subpixel_app::tabs::learn::LearnPage;
use subpixel_app::{Embed, Tab};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::browser::whole_address;
use crate::store::Store;
use crate::tabs;

pub fn view(store: &Store) -> Html {
    let whole = store.link_with(|page| {
        if page.view.tab == Tab::Learn {
            (page.view.figure, page.tabs.learn.page) = (store.alone(), LearnPage::Figures);
        }
        page.view.presentation = page.view.presentation.as_page();
    });
    html! {
        <div data-tab={store.screen_tab().choice().id}>
            <div class="embedded" role={(store.alone() != Embed::Screen).then_some("main")}>
                <h1 class="unseen">{ "Subpixel Lab" }</h1>
                { tabs::alone(store) }
                <a href={whole_address(&whole)} target="_blank">{ "Open in Subpixel Lab" }</a>
            </div>
        </div>
    }
}
