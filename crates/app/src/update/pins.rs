//! Scenarios that are pinned beside a comparison.

use subpixel_scenario::Saved;
use subpixel_scenario::settings::compare::{Subject, USE};
use subpixel_settings::Named;

use crate::effect::Effect;
use crate::history::Step;
use crate::notice::{Notice, Topic};
use crate::state::State;

impl State {
    /// Pins the converter that the comparison decided on. Other tabs may have `taken` more names.
    pub(super) fn pin(&mut self, name: &str, taken: &[String]) {
        let Some(decision) = self.comparison().and_then(|it| it.decision.as_ref()) else { return };
        let scenario =
            decision.settings.applied_to(&self.scenario).with(&[USE.to(Subject::Chosen)]);
        let (device, converter) = (scenario.device().choice().label, scenario.converter().name);
        let name = if name.is_empty() { format!("{device}, {converter}") } else { name.into() };
        self.add_pin(Saved { name, scenario, images: self.set.entries() }, taken);
    }

    /// It gets a number if its name is in use.
    pub(super) fn add_pin(&mut self, mut pin: Saved, taken: &[String]) -> Step {
        let (stem, mut number) = (pin.name.clone(), 1);
        while taken.contains(&pin.name) || self.pins.iter().any(|it| it.name == pin.name) {
            number += 1;
            pin.name = format!("{stem} {number}");
        }
        self.effects.push(Effect::StorePin(pin.clone().into()));
        self.pins = self.pins.iter().chain([&pin]).cloned().collect();
        Step::Unpin(pin.name)
    }

    pub(super) fn remove_pin(&mut self, name: String) -> Option<Step> {
        let pin = self.pins.iter().find(|pin| pin.name == name)?.clone();
        self.pins = self.pins.iter().filter(|pin| pin.name != name).cloned().collect();
        self.effects.push(Effect::DeletePin(name));
        Some(Step::Pin(pin.into()))
    }

    pub(super) fn pin_refused(&mut self) {
        let text = "The browser's storage is full or switched off, so this pin lasts only until you \
                    leave. Save it as a file to keep it.";
        self.notify(Notice::error(Topic::Settings, text.into()));
    }
}
