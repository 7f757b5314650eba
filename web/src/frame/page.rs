//! The page's frame: its header, the tab on show, and the messages.

use subpixel_app::view::{Embed, Tab};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::frame::announcer::Announcer;
use crate::frame::{code, embed, export, footer, header, notices, present, share, staged};
use crate::store::Store;
use crate::tabs;
use crate::widgets::deferred::deferred;
use crate::widgets::terms;

pub fn view(store: &Store) -> Html {
    html! {
        <>
            if store.is_staged() {
                { deferred!(staged::view)(store) }
            } else if store.view.presentation.embed != Embed::Off {
                { notices::view(store) }
                { embed::view(store) }
            } else if !store.awaits_step() {
                { whole(store) }
            }
            if store.hovering {
                <div class="drop-target">{ "Drop to open" }</div>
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
                { share::menu(store) }
                { export::menu(store) }
                { present::menu(store) }
                { code::menu(store) }
            </nav>
            if store.learning.course.is_writing && store.view.tab != Tab::Learn {
                { deferred!(staged::writing_bar)(store) }
            }
            { tab(store) }
            { footer::view(store) }
        </>
    }
}

pub fn tab(store: &Store) -> Html {
    html! { <div data-tab={store.screen_tab().choice().id}>{ (tabs::descriptor(store.screen_tab()).view)(store) }</div> }
}
