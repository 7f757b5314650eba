//! What is worth telling the maker of each kind of device. JSON and CSV leave nothing out.

use subpixel_jobs::compare::Sweep;
use subpixel_rgbw::panel::Preset;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::device::{BATTERY_WH, Device};

/// Whether the measured AMOLED phone is a fair baseline.
pub fn is_phone(scenario: &Scenario) -> bool {
    matches!(scenario.device(), Device::Phone | Device::AmoledPhone)
}

/// Whether the modelled RGB AMOLED is the display to beat. A phone has the measured one, and no
/// sign is made of either.
pub fn has_rival(scenario: &Scenario) -> bool {
    matches!(scenario.device(), Device::Watch | Device::Tv) && scenario.panel().has_white()
}

/// Whether a year's electricity matters. For what is carried, only the battery does.
pub fn heeds_yearly_cost(scenario: &Scenario) -> bool {
    matches!(scenario.device(), Device::Tv | Device::Sign) || scenario.get(&BATTERY_WH) <= 0.0
}

/// Whether it could be built from LEDs, and so run their firmware's converters.
pub fn heeds_firmware(scenario: &Scenario) -> bool {
    scenario.device() == Device::Sign
}

/// The present panel, and the others that the device could be built with.
pub fn suited_panels(panels: &Sweep, scenario: &Scenario) -> Sweep {
    let is_of_leds =
        |id: &str| Preset::find(id).is_some_and(|it| it.panel().description().leds.is_some());
    let mut suited = panels.clone();
    suited.steps.retain(|it| it.is_present || heeds_firmware(scenario) || !is_of_leds(&it.value));
    suited
}
