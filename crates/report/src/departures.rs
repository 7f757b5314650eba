//! Names the settings that are not at their defaults, to stand beside a figure.

use subpixel_scenario::Scenario;
use subpixel_settings::Setting;

/// A sentence on those of `settings` that were changed; `None` if none was.
pub fn in_words(
    scenario: &Scenario,
    settings: impl IntoIterator<Item = &'static Setting>,
) -> Option<String> {
    let changed = scenario.changed_in_words(settings);
    (!changed.is_empty()).then(|| format!("With your settings ({}).", changed.join("; ")))
}
