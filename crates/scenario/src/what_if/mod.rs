//! What a what-if question reads of a scenario.

pub mod question;

use std::sync::Arc;

use subpixel_rgbw::panel::Panel;
use subpixel_settings::{Change, Named, Setting};

use crate::fields::Fields;
use crate::scenario::Scenario;
use crate::settings::what_if::{
    AS_SOLD, CHARGE_HOURS, DEVICE, PANEL, REST_MW, SETTINGS, STAND_INS, WHITE_MW, general,
};
use crate::settings::{BACKDROP, EDITED};
use crate::slot::Slot;

#[doc(hidden)]
impl Scenario {
    /// Only the question's settings, and the backdrop of its images.
    pub fn what_if_only(&self) -> Self {
        self.only(&[&SETTINGS[..], &[&BACKDROP]].concat())
    }

    /// What follows when a panel that is `edited` in some slot turns out to be a strip's: it is no phone's display.
    pub fn change_for_strip(&self, strip: &Arc<Panel>, edited: Slot) -> Option<Change> {
        (edited != Slot::WhatIf && self.own_panel_in(Slot::WhatIf) == Some(strip))
            .then(|| PANEL.to(AS_SOLD))
    }

    /// Only what decides the question's panel.
    pub fn what_if_panel_only(&self) -> Self {
        let mut next = self.what_if_only();
        for setting in &SETTINGS[2..] {
            next.values.put(setting, None);
        }
        next
    }

    /// With the question's settings of `other` in place of its own.
    pub fn with_what_if_of(&self, other: &Self) -> Self {
        let mut next = self.clone();
        for setting in SETTINGS {
            next.values.put(setting, other.values.given(setting));
        }
        let slot = Slot::WhatIf as usize;
        next.own.panels[slot].clone_from(&other.own.panels[slot]);
        next
    }

    /// The question's device under the general settings, with its panel.
    pub fn what_if_device(&self) -> Self {
        let is_set = |own: &Setting| *own == DEVICE || self.values.given(own).is_some();
        let changes = (STAND_INS.iter().filter(|[own, _]| is_set(own)))
            .map(|&[own, setting]| Change { setting, value: Some(self.value(own)) });
        let mut start = Self::default();
        start.own.panels[0].clone_from(&self.own.panels[Slot::WhatIf as usize]);
        changes.fold(start, |device, change| device.adjusted(change).map_or(device, |it| it.0))
    }

    /// Whether the question has a panel of the user's that does not say what its milliwatts are of.
    pub fn what_if_lacks_scale(&self) -> bool {
        self.own_panel_in(Slot::WhatIf).is_some_and(|it| it.description().lacks_device_scale())
    }

    /// Why the question's panel leaves no room for one of its settings, if it leaves none.
    pub fn fixed_by_what_if_panel(&self, setting: &Setting) -> Option<&'static str> {
        // The hours only stand in for the rest of the device.
        let setting = if *setting == CHARGE_HOURS { &REST_MW } else { setting };
        self.what_if_device().fixed_by_panel(general(setting)?)
    }

    /// What a link to the tab has to add, so that its general settings are not taken for the question's.
    pub fn what_if_link_pair(&self) -> Option<(&'static str, String)> {
        let is_set = |setting: &Setting| self.values.given(setting).is_some();
        (!is_set(&DEVICE) && STAND_INS.iter().any(|[_, general]| is_set(general)))
            .then(|| (DEVICE.name, self.get(&DEVICE).choice().id.into()))
    }

    /// In a link to the tab that does not name the question's device, the general keys are the question's.
    pub(crate) fn rename_for_what_if(fields: &mut Fields) {
        if fields.holds("tab", "whatif") && !fields.has(DEVICE.name) {
            for [own, general] in STAND_INS {
                fields.rename(general.name, own.name);
            }
        }
    }

    /// The default of one of the question's numbers that follows its device.
    pub(crate) fn what_if_default(&self, setting: &Setting) -> Option<f64> {
        let general = general(setting).filter(|_| *setting != WHITE_MW)?;
        self.values.get(&DEVICE).preset(general, None)
    }

    /// Another device takes the question's numbers back to its own, but keeps the user's panel.
    pub(crate) fn reset_what_if_device(&mut self) {
        let numbers = STAND_INS[2..].iter().map(|[own, _]| *own).chain([&CHARGE_HOURS as &Setting]);
        for setting in numbers {
            self.values.put(setting, None);
        }
        if self.get(&PANEL) != EDITED {
            self.put(PANEL.to(AS_SOLD));
        }
    }
}
