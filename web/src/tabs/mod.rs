//! The tabs. Each is a folder with a descriptor, and a line here.

mod compare;
mod learn;
mod passive;
mod rgbw;
mod video;
mod wall;
mod whatif;

use subpixel_app::State;
use subpixel_app::view::Tab;
use subpixel_jobs::Request;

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
