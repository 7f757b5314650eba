//! From a panel's own milliwatts to those of the device's display.

use subpixel_rgbw::PowerSplit;
use subpixel_rgbw::panel::Panel;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::device::{BRIGHTNESS, WHITE_MW};

/// Scales a panel so that its white, with W off, draws what the device's display does.
pub struct Meter {
    scale: f64,
    brightness: f64,
}

impl Meter {
    pub fn of(scenario: &Scenario) -> Self {
        Self {
            scale: ratio(scenario.get(&WHITE_MW), white(scenario.panel()).total()).unwrap_or(0.0),
            brightness: scenario.get(&BRIGHTNESS) / 100.0,
        }
    }

    pub fn read(&self, power: &PowerSplit) -> f64 {
        self.idle(power) + self.active(power)
    }

    pub fn idle(&self, power: &PowerSplit) -> f64 {
        self.scale * power.idle
    }

    pub fn active(&self, power: &PowerSplit) -> f64 {
        self.scale * self.brightness * (power.total() - power.idle)
    }
}

pub fn white(panel: &Panel) -> PowerSplit {
    let [r, g, b, w] = panel.curves();
    PowerSplit::driven(panel, [r.full(), g.full(), b.full(), w.black()].map(|it| it.power_mw))
}

pub fn ratio(part: f64, whole: f64) -> Option<f64> {
    (whole > 0.0).then(|| part / whole)
}
