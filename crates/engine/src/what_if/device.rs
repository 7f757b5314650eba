//! From a panel's milliwatts to a device's power and battery life.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_jobs::what_if::Gain;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::device::{BATTERY_WH, Device as Kind, WHITE_MW};
use subpixel_scenario::settings::what_if;
use subpixel_whatif::evidence;

use super::panel_costs::PanelCosts;
use crate::engine::Engine;

/// Screens, each as its share of the time and the panel's power above idle at full brightness.
pub type Mix = [(f64, f64)];

pub struct Device {
    pub costs: Rc<PanelCosts>,
    /// In percent.
    pub brightness: f64,
    pub battery_wh: f64,
    pub rest_mw: f64,
    pub model_error_percent: Option<f64>,
    /// From the panel's own milliwatts to the device's.
    scale: f64,
}

impl Device {
    pub fn of(engine: &Engine, scenario: &Scenario) -> Self {
        let device = scenario.what_if_device();
        let costs = PanelCosts::of(engine, device.panel());
        let white_mw =
            device.panel().description().idle_mw + costs.power.without_white(Codes([255; 3]));
        let is_measured = device.device() == Kind::AmoledPhone
            && device.preset().is_some_and(|it| it.id == Kind::AmoledPhone.panel())
            && scenario.values().given(&what_if::WHITE_MW).is_none();
        Self {
            costs,
            brightness: device.screen_brightness(),
            battery_wh: device.get(&BATTERY_WH),
            rest_mw: device.rest_mw(),
            model_error_percent: is_measured.then(|| evidence::errors().held_out_percent),
            scale: if white_mw > 0.0 { device.get(&WHITE_MW) / white_mw } else { 0.0 },
        }
    }

    /// Gives the rest of the device what a charge of this many hours leaves, if anything.
    pub fn last_for(&mut self, hours: f64, display_mw: f64) {
        let is_whole = self.costs.power.panel().description().is_whole_device();
        if hours > 0.0 && self.battery_wh > 0.0 && !is_whole {
            self.rest_mw = (1000.0 * self.battery_wh / hours - display_mw).max(0.0);
        }
    }

    /// The two brightnesses between which each gain is given.
    pub fn brightness_range(&self) -> [f64; 2] {
        /// In percent: Android's slider at a third.
        const LOW: f64 = 10.0;
        let is_fixed = self.costs.power.panel().description().has_fixed_brightness();
        [if is_fixed { self.brightness } else { LOW.min(self.brightness) }, 100.0]
    }

    pub fn idle_mw(&self) -> f64 {
        self.scale * self.costs.power.panel().description().idle_mw
    }

    /// The load limit acts on each screen, at the brightness that it is shown at.
    pub fn display_mw(&self, mix: &Mix, brightness: f64) -> f64 {
        let drawn = |&(share, full_mw): &(f64, f64)| {
            share * full_mw * brightness / 100.0 * self.load_share(full_mw, brightness)
        };
        self.idle_mw() + self.scale * mix.iter().map(drawn).sum::<f64>()
    }

    pub fn load_limited_percent(&self, mix: &Mix) -> f64 {
        100.0 * mix.iter().map(|it| self.load_share(it.1, self.brightness)).fold(1.0, f64::min)
    }

    fn load_share(&self, full_mw: f64, brightness: f64) -> f64 {
        let panel = self.costs.power.panel();
        if panel.is_backlit() { 1.0 } else { panel.load_share(full_mw * brightness / 100.0) }
    }

    pub fn minutes(&self, display_mw: f64) -> Option<f64> {
        let whole_mw = display_mw + self.rest_mw;
        (self.battery_wh > 0.0 && whole_mw > 0.0).then(|| 60_000.0 * self.battery_wh / whole_mw)
    }

    /// Between two display powers: today's, then the option's.
    pub fn minutes_gained(&self, [today_mw, option_mw]: [f64; 2]) -> Option<f64> {
        Some(self.minutes(option_mw)? - self.minutes(today_mw)?)
    }

    /// `part_mw` as a percentage of the whole device's power.
    pub fn percent_of_whole(&self, part_mw: f64, display_mw: f64) -> f64 {
        let whole_mw = display_mw + self.rest_mw;
        if whole_mw > 0.0 { 100.0 * part_mw / whole_mw } else { 0.0 }
    }

    pub fn gain(&self, powers @ [today_mw, option_mw]: [f64; 2]) -> Gain {
        /// Sums in another order differ by less than this share.
        const ROUNDING: f64 = 1e-10;
        let change_mw = (today_mw - option_mw).abs();
        if change_mw <= ROUNDING * today_mw {
            Gain::None
        } else if self.minutes_gained(powers).is_some_and(|minutes| minutes.abs() < 1.0) {
            Gain::UnderAMinute
        } else if self.model_error_percent.is_some_and(|it| 100.0 * change_mw < it * today_mw) {
            Gain::WithinError
        } else {
            Gain::Clear
        }
    }
}
