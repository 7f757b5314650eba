//! The one screen for a panel: its numbers, and the readings that give them. It is the tab Your display, and
//! opens over any other tab that has a panel.

mod actions;
mod descriptor;
mod fitting;
mod readings;
mod view;

pub use actions::FitAction;
pub use readings::{Dropped, Fit, PanelPart, PowerUnit};
pub use view::{FitView, Guide, MAX_STRIP_LEDS, Meter, PATCHES};
