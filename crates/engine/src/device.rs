//! From a panel's own milliwatts to a device's power and battery life. Every tab uses this one model.

use std::sync::Arc;

use subpixel_rgbw::PowerSplit;
use subpixel_rgbw::panel::{Load, Panel};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::device::{BATTERY_WH, WHITE_MW};

/// Its methods take a panel's own power for light: what the emitters or the backlight would draw at full
/// brightness, before any load limit.
#[derive(Clone)]
pub struct Device {
    pub panel: Arc<Panel>,
    /// From the panel's own milliwatts to the device's.
    scale: f64,
    /// In percent.
    pub brightness: f64,
    pub battery_wh: f64,
    /// What it draws beside the display.
    pub rest_mw: f64,
}

impl Device {
    /// The panel is scaled so that its white, with W off and before any load limit, draws what the device's
    /// display does.
    pub fn of(scenario: &Scenario) -> Self {
        let panel = scenario.panel().clone();
        Self {
            scale: ratio(scenario.get(&WHITE_MW), PowerSplit::of_white(&panel).total())
                .unwrap_or(0.0),
            panel,
            brightness: scenario.screen_brightness(),
            battery_wh: scenario.get(&BATTERY_WH),
            rest_mw: scenario.rest_mw(),
        }
    }

    /// A panel as it is, with nothing around it.
    pub fn of_panel(panel: Arc<Panel>, brightness: f64) -> Self {
        Self { panel, scale: 1.0, brightness, battery_wh: 0.0, rest_mw: 0.0 }
    }

    pub fn at(&self, brightness: f64) -> Self {
        Self { brightness, ..self.clone() }
    }

    pub fn idle_mw(&self) -> f64 {
        self.scale * self.panel.description().idle_mw
    }

    /// Before any load limit.
    pub fn light_mw(&self, own_mw: f64) -> f64 {
        self.scale * self.brightness / 100.0 * own_mw
    }

    /// The share of a picture's light that the load limit leaves, at the brightness that it is shown at.
    pub fn load_share(&self, load: Load) -> f64 {
        self.panel.load_share(load * (self.brightness / 100.0))
    }

    /// A picture is dimmed as its `reference` is, which is itself or the same with W off. So their brightness
    /// stays equal.
    pub fn display_mw(&self, own_mw: f64, reference: Load) -> f64 {
        self.idle_mw() + self.load_share(reference) * self.light_mw(own_mw)
    }

    /// `None` without a battery.
    pub fn minutes(&self, display_mw: f64) -> Option<f64> {
        ratio(60_000.0 * self.battery_wh, display_mw + self.rest_mw)
            .filter(|_| self.battery_wh > 0.0)
    }

    /// Between two display powers: the earlier, then the later.
    pub fn minutes_gained(&self, [before_mw, after_mw]: [f64; 2]) -> Option<f64> {
        Some(self.minutes(after_mw)? - self.minutes(before_mw)?)
    }
}

/// What goes to the emitters or the backlight.
pub fn for_light(power: &PowerSplit) -> f64 {
    power.total() - power.idle
}

pub fn ratio(part: f64, whole: f64) -> Option<f64> {
    (whole > 0.0).then(|| part / whole)
}
