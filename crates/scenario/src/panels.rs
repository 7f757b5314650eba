//! The panel in each slot, and how the user's own get there.

use crate::own_data::OwnData;
use crate::scenario::Scenario;
use crate::settings::{EDITED, PANEL};
use crate::slot::Slot;
use std::sync::Arc;
use subpixel_rgbw::panel::{Panel, Preset};
use subpixel_settings::Named;

#[doc(hidden)]
impl Scenario {
    /// The panel that is chosen there.
    pub fn panel_in(&self, slot: Slot) -> Arc<Panel> {
        match slot {
            Slot::Main => self.panel.clone(),
            Slot::WhatIf => self.what_if_device().panel,
            Slot::First | Slot::Second => {
                let preset = Preset::find(self.get(slot.setting())).map(|it| Arc::new(it.panel()));
                preset
                    .or_else(|| self.own.panel(slot).cloned())
                    .unwrap_or_else(|| self.panel.clone())
            }
        }
    }

    /// The same if it is one of the user's.
    pub fn own_panel_in(&self, slot: Slot) -> Option<&Arc<Panel>> {
        self.own.panel(slot).filter(|_| self.get(slot.setting()) == EDITED)
    }

    /// Each of the user's panels that it holds, chosen or not.
    pub fn own_panels(&self) -> Vec<&Arc<Panel>> {
        let mut all = Vec::new();
        for panel in Slot::ALL.iter().filter_map(|&it| self.own.panel(it)) {
            if !all.contains(&panel) {
                all.push(panel);
            }
        }
        all
    }

    /// With one of the user's panels chosen there, and notes on any setting that gave way.
    pub fn with_panel_in(&self, slot: Slot, panel: Arc<Panel>) -> (Self, Vec<String>) {
        let mut next = self.clone();
        next.own.panels[slot as usize] = Some(panel.clone().into());
        next.put(slot.setting().to(EDITED));
        if slot == Slot::Main {
            next.panel = panel;
            next.follow_panel(&self.panel);
        }
        next.settle()
    }

    /// The same for another version of a panel, wherever that is chosen.
    pub fn with_panel_replaced(&self, old: &Panel, new: &Arc<Panel>) -> (Self, Vec<String>) {
        let slots =
            Slot::ALL.iter().filter(|&&it| self.own_panel_in(it).is_some_and(|it| **it == *old));
        slots.fold((self.clone(), Vec::new()), |(scenario, earlier), &slot| {
            let (next, notes) = scenario.with_panel_in(slot, new.clone());
            (next, [earlier, notes].concat())
        })
    }

    /// What a file is read under: the passive OLED, and the panel of this slot as the first one's.
    pub fn for_loading(&self, slot: Slot) -> Self {
        let device = (slot == Slot::WhatIf).then(|| self.what_if_device().get(&PANEL));
        let mut next = self.passive_only(&[]);
        next.own.panels[0].clone_from(&self.own.panels[slot as usize]);
        next.with(&[PANEL.to(device.unwrap_or_else(|| self.get(slot.setting())))])
    }

    /// Without a panel of the user's that is not chosen, so that a link does not carry it.
    pub fn without_unchosen_panel(self) -> Self {
        let panels = self.own.of_slots(|it| self.own_panel_in(it).is_some()).panels;
        Self { own: OwnData { panels, ..self.own }, ..self }
    }
}
