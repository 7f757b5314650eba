//! From a panel's own milliwatts to those of the device's display.

use subpixel_rgbw::PowerSplit;
use subpixel_rgbw::panel::Panel;
use subpixel_rgbw::tally::Tally;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::device::WHITE_MW;

/// Scales a panel so that its white, with W off and before any load limit, draws what the device's
/// display does.
pub struct Meter<'a> {
    panel: &'a Panel,
    scale: f64,
    brightness: f64,
}

impl<'a> Meter<'a> {
    pub fn of(scenario: &'a Scenario) -> Self {
        let panel = scenario.panel();
        Self {
            panel,
            scale: ratio(scenario.get(&WHITE_MW), PowerSplit::of_white(panel).total())
                .unwrap_or(0.0),
            brightness: scenario.screen_brightness() / 100.0,
        }
    }

    /// One of an image's powers.
    pub fn read(&self, image: &Tally, power: &PowerSplit) -> f64 {
        self.idle(power) + self.load_share(image) * self.active(power)
    }

    /// The share of an image's light that the load limit leaves it with W off. Whatever is compared
    /// with that is dimmed alike, so that the brightness stays equal.
    pub fn load_share(&self, image: &Tally) -> f64 {
        self.panel.load_share(self.brightness * for_light(&image.reference))
    }

    pub fn idle(&self, power: &PowerSplit) -> f64 {
        self.scale * power.idle
    }

    /// Before any load limit.
    pub fn active(&self, power: &PowerSplit) -> f64 {
        self.scale * self.brightness * for_light(power)
    }
}

/// What goes to the emitters or the backlight.
pub fn for_light(power: &PowerSplit) -> f64 {
    power.total() - power.idle
}

pub fn ratio(part: f64, whole: f64) -> Option<f64> {
    (whole > 0.0).then(|| part / whole)
}
