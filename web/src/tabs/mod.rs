//! The tabs. Each is a folder with a descriptor, and a line here.

mod compare;
mod learn;
mod passive;
mod rgbw;
mod video;
mod wall;
mod whatif;

use subpixel_app::State;
use subpixel_app::view::{Embed, Tab};
use subpixel_jobs::Request;
use yew::Html;

use crate::store::Store;
use crate::widgets::descriptor::TabDescriptor;

pub fn descriptor(tab: Tab) -> &'static TabDescriptor {
    match tab {
        Tab::Rgbw => &rgbw::TAB,
        Tab::Passive => &passive::TAB,
        Tab::WhatIf => &whatif::TAB,
        Tab::Wall => &wall::TAB,
        Tab::Video => &video::TAB,
        Tab::Compare => &compare::TAB,
        Tab::Learn => &learn::TAB,
    }
}

/// Those of the tab on show.
pub fn jobs(state: &State) -> Vec<Request> {
    (descriptor(state.view.tab).jobs)(state)
}

/// The one view that is embedded or staged.
pub fn alone(store: &Store) -> Html {
    let tab = descriptor(store.view.tab);
    (if store.alone() == Embed::Screen { tab.view } else { tab.embedded })(store)
}
