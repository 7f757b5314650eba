//! What a video reads of a scenario.

use subpixel_settings::Setting;

use crate::scenario::Scenario;
use crate::settings::device::{self, Device};
use crate::settings::show_passive::{SHOW_PASSIVE, ShowPassive};
use crate::settings::video::{BRIGHTNESS, SETTINGS};
use crate::settings::{BACKDROP, passive};

#[doc(hidden)]
impl Scenario {
    /// Only what a video's frames and their power depend on.
    pub fn video_only(&self) -> Self {
        let mut next = self.rgbw_only();
        let oled = passive::of_picture().filter(|_| self.shows_passive());
        for setting in SETTINGS.into_iter().chain([&BACKDROP as &Setting]).chain(oled) {
            next.values.put(setting, self.values.given(setting));
        }
        if self.shows_passive() {
            next.put(SHOW_PASSIVE.to(ShowPassive::On));
            next.display = self.display.clone();
            next.own.tables.clone_from(&self.own.tables);
        }
        next
    }

    /// In percent. A panel that was read at one brightness has its milliwatts at 100.
    pub fn video_brightness(&self) -> f64 {
        if self.fixed_by_panel(&device::BRIGHTNESS).is_some() {
            100.0
        } else {
            self.get(&BRIGHTNESS)
        }
    }

    /// A panel that was read at several brightnesses starts as bright as in a what-if question.
    pub(crate) fn video_default(&self, setting: &Setting) -> Option<f64> {
        let is_phone =
            *setting == BRIGHTNESS && self.panel().description().brightness == Some(true);
        is_phone.then(|| Device::AmoledPhone.preset(&device::BRIGHTNESS, None))?
    }
}
