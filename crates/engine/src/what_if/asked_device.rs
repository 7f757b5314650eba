//! The device that a question is asked about, and what a gain on it is worth.

use std::rc::Rc;

use subpixel_jobs::what_if::Gain;
use subpixel_rgbw::panel::Load;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::device::Device as Kind;
use subpixel_scenario::settings::what_if::WHITE_MW;
use subpixel_whatif::evidence;

use super::panel_costs::PanelCosts;
use crate::device::{Device, ratio};
use crate::engine::Engine;

/// Screens, each as its share of the time and its load at full brightness.
pub type Mix = [(f64, Load)];

pub struct AskedDevice {
    pub model: Device,
    pub costs: Rc<PanelCosts>,
    pub model_error_percent: Option<f64>,
    is_whole: bool,
}

impl AskedDevice {
    pub fn of(engine: &Engine, scenario: &Scenario) -> Self {
        let device = scenario.what_if_device();
        let is_measured = device.device() == Kind::AmoledPhone
            && device.preset().is_some_and(|it| it.id == Kind::AmoledPhone.panel())
            && scenario.values().given(&WHITE_MW).is_none();
        Self {
            model: Device::of(&device),
            is_whole: device.is_whole_device(),
            costs: PanelCosts::of(&engine.what_if.panels, device.panel()),
            model_error_percent: is_measured.then(|| evidence::errors().held_out_percent),
        }
    }

    /// Gives the rest of the device what a charge of this many hours leaves, if anything.
    pub fn last_for(&mut self, hours: f64, display_mw: f64) {
        let Device { battery_wh, rest_mw, .. } = &mut self.model;
        if hours > 0.0 && *battery_wh > 0.0 && !self.is_whole {
            *rest_mw = (1000.0 * *battery_wh / hours - display_mw).max(0.0);
        }
    }

    /// The two brightnesses between which each gain is given.
    pub fn brightness_range(&self) -> [f64; 2] {
        /// In percent: Android's slider at a third.
        const LOW: f64 = 10.0;
        let (is_fixed, own) =
            (self.model.panel.description().has_fixed_brightness(), self.model.brightness);
        [if is_fixed { own } else { LOW.min(own) }, 100.0]
    }

    /// The load limit acts on each screen by itself.
    pub fn display_mw(&self, mix: &Mix, brightness: f64) -> f64 {
        let device = self.model.at(brightness);
        let drawn = |&(share, load): &(f64, Load)| {
            share * device.load_share(load) * device.light_mw(load.emitters_mw)
        };
        device.idle_mw() + mix.iter().map(drawn).sum::<f64>()
    }

    pub fn load_limited_percent(&self, mix: &Mix) -> f64 {
        100.0 * mix.iter().map(|it| self.model.load_share(it.1)).fold(1.0, f64::min)
    }

    /// `part_mw` as a percentage of the whole device's power.
    pub fn percent_of_whole(&self, part_mw: f64, display_mw: f64) -> f64 {
        ratio(100.0 * part_mw, display_mw + self.model.rest_mw).unwrap_or(0.0)
    }

    pub fn gain(&self, powers @ [today_mw, option_mw]: [f64; 2]) -> Gain {
        /// Sums in another order differ by less than this share.
        const ROUNDING: f64 = 1e-10;
        let change_mw = (today_mw - option_mw).abs();
        if change_mw <= ROUNDING * today_mw {
            Gain::None
        } else if self.model.minutes_gained(powers).is_some_and(|minutes| minutes.abs() < 1.0) {
            Gain::UnderAMinute
        } else if self.model_error_percent.is_some_and(|it| 100.0 * change_mw < it * today_mw) {
            Gain::WithinError
        } else {
            Gain::Clear
        }
    }
}
