//! The device around the panel, as far as the panel leaves it open.

use subpixel_settings::Setting;

use crate::scenario::Scenario;
use crate::settings::device::{BRIGHTNESS, REST_MW};

#[doc(hidden)]
impl Scenario {
    /// In percent. A panel that was read at one brightness has its milliwatts at 100.
    pub fn screen_brightness(&self) -> f64 {
        if self.fixed_by_panel(&BRIGHTNESS).is_some() { 100.0 } else { self.get(&BRIGHTNESS) }
    }

    /// What the device draws beside the panel.
    pub fn rest_mw(&self) -> f64 {
        if self.fixed_by_panel(&REST_MW).is_some() { 0.0 } else { self.get(&REST_MW) }
    }

    /// Whether the panel's milliwatts hold the rest of the device. A preset's do only in the device that it was read in.
    pub fn is_whole_device(&self) -> bool {
        self.panel.description().is_whole_device()
            && self.preset().is_none_or(|it| it.id == self.device().panel())
    }

    /// Why the panel leaves no room for one of the device's settings, if it leaves none.
    pub fn fixed_by_panel(&self, setting: &Setting) -> Option<&'static str> {
        let panel = self.panel.description();
        if *setting == BRIGHTNESS && panel.has_fixed_brightness() {
            Some("the panel was read at one brightness, and stays at it")
        } else if *setting == REST_MW && self.is_whole_device() {
            Some("the panel’s readings are of the whole device")
        } else {
            None
        }
    }
}
