//! How controls and typed numbers change the scenario.

use subpixel_rgbw::panel::{Description, Panel};
use subpixel_scenario::{ConverterChoice, LINK_LIMIT, Scenario};

use crate::notice::{Notice, Topic};
use crate::source::Source;
use crate::state::State;
use crate::view::Tab;

/// Room in a link for the view and the page's own address.
const LINK_RESERVE: usize = 2048;

impl State {
    /// Takes a scenario, with the notes on what gave way in it.
    pub(super) fn adopt(&mut self, (scenario, moved): (Scenario, Vec<String>)) {
        (self.scenario, self.half_colour) = (scenario, None);
        self.notices.retain(|notice| {
            matches!(notice.topic, Topic::Images | Topic::Worker | Topic::Storage)
        });
        if !moved.is_empty() {
            self.notify(Notice::remark(Topic::Settings, moved.join(" ")));
        }
    }

    /// Shows a converter of the comparison on an image of its set.
    pub(super) fn inspect(&mut self, settings: &ConverterChoice, source: Option<Source>) {
        let next = settings.applied_to(&self.scenario);
        let replaces =
            self.scenario.own_weights().is_some_and(|own| next.own_weights() != Some(own));
        let note =
            replaces.then(|| "This table replaced your own weights; Undo brings them back.".into());
        self.adopt((next, Vec::from_iter(note)));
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
                    format!("{}: not changed, since {error}.", setting.label),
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

    pub(super) fn edit_panel(&mut self, mut description: Description) -> Result<(), String> {
        if self.scenario.preset().is_some_and(|preset| preset.name == description.name) {
            description.name += ", edited";
        }
        self.adopt_panel(Panel::new(description)?)
    }

    pub(super) fn adopt_panel(&mut self, panel: Panel) -> Result<(), String> {
        self.adopt_linkable(self.scenario.with_panel(panel), "panel")
    }

    pub(super) fn adopt_linkable(
        &mut self,
        adjusted: (Scenario, Vec<String>),
        noun: &str,
    ) -> Result<(), String> {
        if adjusted.0.to_link().len() + LINK_RESERVE > LINK_LIMIT {
            let limit = LINK_LIMIT / 1024;
            return Err(format!("the {noun} would not fit a link of {limit} KB; use fewer rows"));
        }
        self.adopt(adjusted);
        Ok(())
    }
}
