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

use subpixel_app::State;
use subpixel_app::view::{Embed, Tab};
use subpixel_jobs::{ComputeFigures, Request};
use yew::Html;

use crate::store::Store;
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

/// Those of the tab on show.
pub fn jobs(state: &State) -> Vec<Request> {
    let mut jobs = (descriptor(state.screen_tab()).jobs)(state);
    // The menu holds CE-RRC's result against that of its circuit.
    if state.exporting_code && state.scenario.shape().is_some() {
        jobs.extend(
            [state.scenario.clone(), state.scenario.as_circuit()]
                .map(|it| state.request_under(it, ComputeFigures)),
        );
    }
    jobs
}

/// The one view that is embedded or staged.
pub fn alone(store: &Store) -> Html {
    let tab = descriptor(store.screen_tab());
    (if store.alone() == Embed::Screen { tab.view } else { tab.embedded })(store)
}
