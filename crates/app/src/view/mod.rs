//! What the page shows of a scenario. All of it travels in the link.

mod embed;
mod fit;
mod learn;
mod link;
mod page;
mod passive;
mod presentation;
mod show;
mod tab;
mod text;
mod versus;
mod wall;
mod what_if;

pub use embed::Embed;
pub use fit::{FitView, Guide, MAX_STRIP_LEDS, Meter, PATCHES};
pub use learn::{LearnPage, LearnView, MAX_MIX};
pub use page::{
    Brightness, Detail, Framing, MAX_CLOCK, MAX_ZOOM, Overlay, PLOT_SPANS, View, bounds,
};
pub use passive::{MAX_OLED_ZOOM, PassiveView, ScopeRows, Section};
pub use presentation::{Presentation, Theme};
pub use show::Show;
pub use tab::Tab;
pub use text::take_choice;
pub use versus::{Aspect, MAX_STOPS, VersusView};
pub use wall::{Cover, WallView};
pub use what_if::WhatIfView;
