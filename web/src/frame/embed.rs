//! One view without the page around it, for an iframe.

use subpixel_app::view::{Embed, LearnPage, LearnView, Tab, View};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::browser::whole_address;
use crate::store::Store;
use crate::tabs;

pub fn view(store: &Store) -> Html {
    let tab = store.view.tab;
    let of_learn = View {
        figure: store.alone(),
        learn: LearnView { page: LearnPage::Figures, ..store.view.learn },
        ..store.view.clone()
    };
    let whole = View {
        presentation: store.view.presentation.as_page(),
        ..if tab == Tab::Learn { of_learn } else { store.view.clone() }
    };
    html! {
        <div data-tab={store.screen_tab().choice().id}>
            <div class="embedded" role={(store.alone() != Embed::Screen).then_some("main")}>
                <h1 class="unseen">{ "Subpixel Lab" }</h1>
                { tabs::alone(store) }
                <a href={whole_address(&store.link_with(&whole))} target="_blank">{ "Open in Subpixel Lab" }</a>
            </div>
        </div>
    }
}
