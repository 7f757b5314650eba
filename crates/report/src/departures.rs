//! Names the settings that are not at their defaults, to stand beside a figure.

use subpixel_scenario::Scenario;
use subpixel_settings::{Kind, Setting, Value};

/// A sentence on those of `settings` that were changed; `None` if none was.
pub fn in_words(
    scenario: &Scenario,
    settings: impl IntoIterator<Item = &'static Setting>,
) -> Option<String> {
    let named = |setting: &'static Setting| {
        let value = scenario.values().given(setting)?;
        let label = match (setting.kind, value) {
            (Kind::Choice(choices), Value::Word(id)) => {
                choices().into_iter().find(|it| it.id == id).map(|it| it.label.to_owned())
            }
            _ => None,
        };
        Some(format!("{}: {}", setting.label, label.unwrap_or_else(|| value.short())))
    };
    let changed: Vec<String> = settings.into_iter().filter_map(named).collect();
    (!changed.is_empty()).then(|| format!("With your settings ({}).", changed.join("; ")))
}
