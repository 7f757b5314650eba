//! How controls and typed numbers change the scenario.

use subpixel_rgbw::panel::Description;
use subpixel_scenario::{ConverterChoice, Scenario};

use crate::notice::{Notice, Topic};
use crate::source::Source;
use crate::state::State;
use crate::view::Tab;

impl State {
    /// Takes a scenario, with the notes on what gave way in it.
    pub(crate) fn adopt(&mut self, (scenario, moved): (Scenario, Vec<String>)) {
        (self.scenario, self.half_colour) = (scenario, None);
        self.notices.retain(|notice| {
            matches!(
                notice.topic,
                Topic::Images | Topic::Files | Topic::Undo | Topic::Worker | Topic::Storage
            )
        });
        if !moved.is_empty() {
            self.notify(Notice::remark(Topic::Settings, moved.join(" ")));
        }
    }

    /// Shows a converter of the comparison on an image of its set.
    pub(super) fn inspect(&mut self, settings: &ConverterChoice, source: Option<Source>) {
        self.adopt((settings.applied_to(&self.scenario), Vec::new()));
        self.view.tab = Tab::Rgbw;
        let shown = self.images.chosen().filter(|chosen| self.set.has(chosen));
        let first = self.set.members.first().map(|member| &member.source);
        if let Some(source) = source.or(shown.or(first).cloned()) {
            self.choose(source, false);
        }
    }

    pub(super) fn set_setting(&mut self, setting: &'static subpixel_settings::Setting, text: &str) {
        match self.scenario.parse(setting, text).and_then(|it| self.scenario.adjusted(it)) {
            Ok(adjusted) => self.adopt(adjusted),
            Err(error) => {
                self.notify(Notice::error(
                    Topic::Settings,
                    format!("{}.", error.for_control(setting)),
                ));
            }
        }
    }

    /// A refused x or y waits for its partner, since a colour is typed one half at a time.
    pub(super) fn edit_number(&mut self, key: String, value: f64) {
        let stem = |key: &str| key.strip_suffix(".x").or(key.strip_suffix(".y")).map(str::to_owned);
        let mut description = self.scenario.panel().description().clone();
        let waiting = self.half_colour.take().filter(|half| stem(&half.0) == stem(&key));
        for (key, value) in waiting.iter().map(|half| (&half.0, half.1)).chain([(&key, value)]) {
            description.assume(key, value);
        }
        if let Err(cause) = self.edit_panel(description) {
            self.half_colour = stem(&key).map(|_| (key, value));
            let next = if self.half_colour.is_some() {
                " Type its other coordinate, and both will be tried."
            } else {
                ""
            };
            self.notify(Notice::error(Topic::Panel, format!("Not changed: {cause}.{next}")));
        }
    }

    pub(super) fn try_panel(&mut self, description: Description) {
        if let Err(cause) = self.edit_panel(description) {
            self.notify(Notice::error(Topic::Panel, format!("Not changed: {cause}.")));
        }
    }

    fn edit_panel(&mut self, description: Description) -> Result<(), String> {
        self.scenario.with_edited_panel(description).map(|edited| self.adopt(edited))
    }
}
