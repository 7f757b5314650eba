//! Whether a scenario asks for the passive OLED on the screens that are about other displays.

use crate::scenario::Scenario;
use crate::settings::passive;
use crate::settings::show_passive::{SHOW_PASSIVE, ShowPassive};

#[doc(hidden)]
impl Scenario {
    /// Whether Compare and Video show the passive OLED.
    pub fn shows_passive(&self) -> bool {
        match self.get(&SHOW_PASSIVE) {
            ShowPassive::Auto => passive::all().any(|it| self.values.given(it).is_some()),
            choice => choice == ShowPassive::On,
        }
    }
}
