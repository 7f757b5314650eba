//! The tabs. Each is a folder with a descriptor, and a line here.

mod compare;
mod fit;
mod learn;
mod passive;
mod rgbw;
mod versus;
mod video;
mod wall;
mod whatif;

use subpixel_app::{Embed, Tab};
use yew::Html;

use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;

pub fn descriptor(tab: Tab) -> &'static TabDescriptor {
    match tab {
        Tab::Rgbw => &rgbw::TAB,
        Tab::Passive => &passive::TAB,
        Tab::WhatIf => &whatif::TAB,
        Tab::Versus => &versus::TAB,
        Tab::Wall => &wall::TAB,
        Tab::Fit => &fit::TAB,
        Tab::Video => &video::TAB,
        Tab::Compare => &compare::TAB,
        Tab::Learn => &learn::TAB,
    }
}

/// The panel's screen, over another tab.
pub fn panel_drawer(store: &Store) -> Html {
    deferred!(fit::drawer)(store)
}

/// The one view that is embedded or staged.
pub fn alone(store: &Store) -> Html {
    let tab = descriptor(store.screen_tab());
    (if store.alone() == Embed::Screen { tab.view } else { tab.embedded })(store)
}
