//! The settings that choose a panel. Each has its own, so that a choice for one leaves the others alone.

use subpixel_settings::{Typed, choices};

use crate::settings::versus::{PANEL_A, PANEL_B};
use crate::settings::{PANEL, what_if};

choices! {
    /// A place for a panel. Its id is the name of the setting that chooses that.
    Slot {
        Main = "panel", "RGBW";
        WhatIf = "whatif-panel", "What if";
        First = "panel-a", "the first of two panels";
        Second = "panel-b", "the second of two panels";
    }
}

impl Slot {
    /// The two that are held against each other.
    pub const SIDES: [Self; 2] = [Self::First, Self::Second];

    /// The setting that chooses its panel.
    pub fn setting(self) -> &'static Typed<&'static str> {
        [&PANEL, &what_if::PANEL, &PANEL_A, &PANEL_B][self as usize]
    }
}
