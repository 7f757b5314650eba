//! Names the settings that are not at their defaults, to stand beside a figure.

use subpixel_rgbw::converters::CONVERTERS;
use subpixel_rgbw::converters::ce_rrc::{LEVELS, WEIGHTS};
use subpixel_rgbw::driver::{BITS, DOMAIN, MANAGE};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::BACKDROP;
use subpixel_scenario::settings::compare::{
    BRIGHTNESS_TOLERANCE, COMPARE_TOLERANCE, KEEP, TABLE_BUDGET,
};
use subpixel_scenario::settings::device::NUMBERS;
use subpixel_settings::Setting;

/// A sentence on those of `settings` that were changed; `None` if none was.
pub fn in_words(
    scenario: &Scenario,
    settings: impl IntoIterator<Item = &'static Setting>,
) -> Option<String> {
    let changed = scenario.changed_in_words(settings);
    (!changed.is_empty()).then(|| format!("With your settings ({}).", changed.join("; ")))
}

/// The settings that a comparison shares with the RGBW tab, apart from the panel. It tries every
/// resolution and kind of weights, whichever are set.
pub fn shared_with_rgbw() -> impl Iterator<Item = &'static Setting> {
    let general: [&Setting; 4] = [&BACKDROP, &DOMAIN, &BITS, &MANAGE];
    let parameters = CONVERTERS.iter().flat_map(|it| it.parameters).copied();
    general.into_iter().chain(parameters.filter(|it| **it != LEVELS && **it != WEIGHTS))
}

/// The settings that bear on a comparison, apart from the device, the panel and the converter.
pub fn bearing_on_comparison() -> impl Iterator<Item = &'static Setting> {
    let own: [&Setting; 4] = [&COMPARE_TOLERANCE, &BRIGHTNESS_TOLERANCE, &KEEP, &TABLE_BUDGET];
    shared_with_rgbw().chain(own).chain(NUMBERS)
}

/// A sentence on those that were changed; `None` if none was.
pub fn of_comparison(scenario: &Scenario) -> Option<String> {
    in_words(scenario, bearing_on_comparison())
}
