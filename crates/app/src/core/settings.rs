//! How the scenario changes, and how the address follows.

use subpixel_scenario::{LINK_LIMIT, Scenario};
use subpixel_settings::{Change, Setting};

use super::address::{AddressChange, Motion};
use super::data::Core;
use super::effect::Effect;
use super::notice::{Notice, Topic};
use super::source::Source;
use crate::places::Tab;

impl Core {
    pub(crate) fn adopt(&mut self, scenario: Scenario) {
        self.scenario = scenario.without_unchosen_panel();
        let is_outdated = |topic| {
            matches!(
                topic,
                Topic::Drop | Topic::Link | Topic::Settings | Topic::Colour | Topic::Panel
            )
        };
        self.notices.retain(|notice| !is_outdated(notice.topic));
    }

    /// The same with the notes on what gave way in it.
    pub(crate) fn adopt_noted(&mut self, (scenario, moved): (Scenario, Vec<String>)) {
        self.adopt(scenario);
        if !moved.is_empty() {
            self.notify(Notice::remark(Topic::Settings, moved.join(" ")));
        }
    }

    /// For changes that the page itself makes.
    pub(crate) fn change(&mut self, changes: &[Change]) {
        self.adopt(self.scenario.with(changes));
    }

    /// Goes to a tab's overview. The changes are made once that tab has set itself up.
    pub(crate) fn open_tab_with(&mut self, tab: Tab, changes: Vec<Change>) {
        self.view.open_tab(tab);
        self.clear_remarks();
        self.on_entering = changes;
    }

    pub(crate) fn finish_entering(&mut self) {
        if !self.on_entering.is_empty() {
            let changes = std::mem::take(&mut self.on_entering);
            self.change(&changes);
        }
    }

    /// To what was typed or chosen.
    pub(crate) fn set_setting(&mut self, setting: &'static Setting, text: &str) {
        match self.scenario.parse(setting, text).and_then(|it| self.scenario.adjusted(it)) {
            Ok(adjusted) => self.adopt_noted(adjusted),
            Err(error) => self
                .notify(Notice::error(Topic::Settings, format!("{}.", error.for_control(setting)))),
        }
    }

    pub(crate) fn show_address(&mut self, link: String, motion: Motion) {
        if link.len() > LINK_LIMIT {
            return;
        }
        if let Some(change) = self.address.show(link, self.images.chosen().map(Source::key), motion)
        {
            // An iframe's entries would be those of its host's history.
            let is_new_entry = change.is_new_entry && !self.is_embedded();
            self.ask_browser(Effect::Address(AddressChange { is_new_entry, ..change }));
        }
    }

    pub(crate) fn end_drag(&mut self) {
        self.address.end_drag();
    }
}
