//! The page's frame: its header, the tab on show, and the messages.

use subpixel_app::CodeStatus;
use subpixel_app::Tab;
use subpixel_settings::Named;
use yew::prelude::*;

use crate::frame::announcer::Announcer;
use crate::frame::{
    code, embed, export, footer, header, notices, present, share, staged, story, work,
};
use crate::store::Store;
use crate::tabs;
use crate::widgets::deferred::deferred;
use crate::widgets::terms;

pub fn view(store: &Store) -> Html {
    html! {
        <>
            if store.is_staged() && store.has_screen() {
                { deferred!(staged::view)(store) }
                { store.showing_work.then(|| deferred!(work::view)(store)) }
            } else if store.is_embedded() {
                { notices::view(store) }
                { store.has_screen().then(|| embed::view(store)) }
            } else {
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
    let has_editor =
        store.view.editor.is_some() && !store.showing_work && store.code == CodeStatus::Loaded;
    html! {
        <>
            { header::view(store) }
            <nav aria-label="Menus">
                { header::more_menu(store) }
                { share::menu(store) }
                { export::menu(store) }
                { present::menu(store) }
                { code::menu(store) }
            </nav>
            <div class={classes!("under-header", has_editor.then_some("beside-drawer"))}>
                { (!store.showing_work).then(|| notices::view(store)) }
                if store.course.is_writing && store.view.tab != Tab::Learn {
                    { deferred!(staged::writing_bar)(store) }
                }
                if store.offered_images() > 0 {
                    { deferred!(work::offer)(store) }
                } else if store.has_screen() {
                    { tab(store) }
                    { story::view(store) }
                }
                { footer::view(store) }
            </div>
            { has_editor.then(|| tabs::panel_drawer(store)) }
            { store.showing_work.then(|| deferred!(work::view)(store)) }
        </>
    }
}

pub fn tab(store: &Store) -> Html {
    html! { <div data-tab={store.screen_tab().choice().id}>{ (tabs::descriptor(store.screen_tab()).view)(store) }</div> }
}
