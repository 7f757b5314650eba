//! The page's frame: its header, the tab on show, and the messages.

use subpixel_app::view::Embed;
use subpixel_settings::Named;
use yew::prelude::*;

use crate::frame::announcer::Announcer;
use crate::frame::lesson;
use crate::frame::{embed, export, footer, header, notices, present, share};
use crate::store::Store;
use crate::tabs;
use crate::widgets::deferred::deferred;
use crate::widgets::terms;

pub fn view(store: &Store) -> Html {
    html! {
        <>
            if store.view.presentation.embed == Embed::Off {
                { whole(store) }
            } else {
                { notices::view(store) }
                { embed::view(store) }
            }
            <aside aria-label="Help">
                <Announcer ..store.clone() />
                { terms::meanings(store) }
            </aside>
        </>
    }
}

fn whole(store: &Store) -> Html {
    html! {
        <>
            { header::view(store) }
            { notices::view(store) }
            <nav aria-label="Menus">
                { header::more_menu(store) }
                <share::Menu ..store.clone() />
                { export::menu(store) }
                <present::Menu ..store.clone() />
            </nav>
            if store.learning.place.is_some() {
                { deferred!(lesson::view)(store) }
            }
            { tab(store) }
            if store.learning.place.is_none() {
                { footer::view(store) }
            }
            if store.hovering {
                <div class="drop-target">{ "Drop to open" }</div>
            }
        </>
    }
}

pub fn tab(store: &Store) -> Html {
    html! { <div data-tab={store.view.tab.choice().id}>{ (tabs::descriptor(store.view.tab).view)(store) }</div> }
}
