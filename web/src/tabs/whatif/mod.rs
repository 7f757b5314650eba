//! The What if tab: changes to some screens, and what they are worth on a measured phone.

mod answer;
mod backdrop;
mod chart;
mod device;
mod editor;
mod evidence;
mod export;
mod grid;
mod menu;
mod pictures;
mod screens;
mod shown;
mod ties;
mod tokens;

use subpixel_app::{Action, State};
use subpixel_scenario::settings::what_if::PANEL;
use subpixel_settings::{Change, Switch};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::overview::screen;
use crate::widgets::scale;
use shown::Shown;

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "What a change to your app gains on a measured phone",
    view: deferred!(view),
    exports: deferred!(export::in_menu),
    summary,
    ..TabDescriptor::PLAIN
};

/// It is short, since the words of the answer are not in the first download.
fn summary(state: &State) -> Option<String> {
    state.what_if().answer().map(|_| "The options are ranked.".into())
}

fn view(store: &Store) -> Html {
    let shown = Shown::of(store);
    if store.scenario.what_if_lacks_scale() {
        let device = store.scenario.what_if_device();
        let other = store.on(|_| Action::Change(vec![Change { setting: &PANEL, value: None }]));
        let asked = scale::ask_of_device(store, device.panel().description(), other);
        return screen(store, |_| device::settings(&shown), asked);
    }
    if let Some(transparent) = store.what_if().screen_without_backdrop() {
        let content = html! { <>{ backdrop::view(store, &transparent) }{ device::row(&shown) }</> };
        return screen(store, |_| device::settings(&shown), content);
    }
    if let Some(asked) = ties::view(&shown) {
        return screen(store, |_| device::settings(&shown), asked);
    }
    let content = html! {
        <>
            <div class="top">{ answer::view(&shown) }{ export::buttons(&shown) }</div>
            <div class="columns">
                { pictures::view(&shown) }
                <div class="options-column">
                    { menu::view(&shown) }
                    { chart::view(&shown) }
                    { editor::view(&shown) }
                    { grid::view(&shown) }
                    { tokens::view(&shown) }
                </div>
            </div>
            { device::row(&shown) }
            if store.view.closer == Switch::On {
                { evidence::view(&shown) }
            }
        </>
    };
    screen(store, |_| device::settings(&shown), content)
}
