//! The Passive OLED tab.

mod descriptor;
mod view;

pub use descriptor::PassiveAction;
pub use view::{MAX_OLED_ZOOM, Passive, ScopeRows, Section};
