//! How a scenario changes, and what gives way so that it can still be run.

use std::sync::Arc;
use subpixel_rgbw::driver::TOLERANCE;

use subpixel_rgbw::cil::{Grouping, Shape, WeightTable};
use subpixel_rgbw::converters::ce_rrc::{self, GROUPING, LEVELS, WEIGHTS, Weights};
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::panel::{Description, Panel, PanelError};
use subpixel_settings::{Change, Named, Setting, Value, Values};

use crate::error::{Error, Refused};
use crate::own_data::OwnData;
use crate::scenario::Scenario;
use crate::settings::device::{self, DEVICE, WHITE_MW};
use crate::settings::{self, BACKDROP, CONVERTER, EDITED, PANEL, passive, video, wall, what_if};
use crate::slot::Slot;

impl Scenario {
    /// Changes one setting, by its name and value as a link has them.
    ///
    /// # Errors
    /// If there is no such setting, or the value is refused or conflicts with another setting.
    /// The scenario is then unchanged.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), Error> {
        let setting = settings::all().find(|setting| setting.name == name);
        let setting = setting.ok_or_else(|| Error::UnknownSetting(name.into()))?;
        let next = self.changed(self.parse(setting, value)?)?;
        if let Some((_, conflict)) = next.conflict() {
            return Err(conflict);
        }
        *self = next;
        Ok(())
    }

    /// With one value changed, and conflicts not yet looked for.
    fn changed(&self, change: Change) -> Result<Self, Error> {
        if passive::has(change.setting) {
            return self.with_passive(&[change]);
        }
        self.check(change)?;
        let mut next = self.clone();
        next.put(change);
        if next.device() != self.device() {
            for own in self.set_by_device() {
                next.values.put(own, None);
            }
        }
        if next.value(&PANEL) != self.value(&PANEL) {
            let preset = next.preset().map(|preset| Arc::new(preset.panel()));
            next.panel = (preset.or_else(|| self.own.panel(Slot::Main).cloned()))
                .ok_or(Error::NoEditedPanel)?;
            next.follow_panel(&self.panel);
        }
        if next.value(&what_if::DEVICE) != self.value(&what_if::DEVICE) {
            next.reset_what_if_device();
        }
        for &slot in &Slot::ALL[1..] {
            let own =
                [slot, Slot::Main].iter().find_map(|&it| self.own.panels[it as usize].clone());
            next.own.panels[slot as usize] = match next.values.given(slot.setting()) {
                Some(Value::Word(EDITED)) => Some(own.ok_or(Error::NoEditedPanel)?),
                // A link gives the panels before it chooses them.
                None if *change.setting != *slot.setting() => {
                    self.own.panels[slot as usize].clone()
                }
                _ => None,
            };
        }
        if *change.setting == WEIGHTS && next.weights() == Weights::Edited {
            next.put_shape(self.own_weights().ok_or(Error::NoEditedWeights)?.shape());
        }
        Ok(next)
    }

    pub(crate) fn check(&self, change: Change) -> Result<(), Error> {
        self.refused(change).map(Error::NotAccepted).map_or(Ok(()), Err)
    }

    fn refused(&self, Change { setting, value }: Change) -> Option<Refused> {
        let kind = self.kind(setting);
        value.filter(|&it| !kind.accepts(it)).map(|it| Refused::new(setting, kind, &it.to_string()))
    }

    pub(crate) fn put(&mut self, Change { setting, value }: Change) {
        // What if asks for the backdrop until someone gives one, so black counts as an answer.
        let is_kept = |it: &Value| *setting == BACKDROP || *it != self.default_of(setting);
        self.values.put(setting, value.filter(is_kept));
    }

    /// Drops each number that the panel has just made the default, as a link would, and a voltage that
    /// was meant for the panel `before`.
    pub(crate) fn follow_panel(&mut self, before: &Panel) {
        if self.panel.description().volts.is_some_and(|it| before.description().volts != Some(it)) {
            self.values.put(&wall::VOLTS, None);
        }
        for setting in [&WHITE_MW, &wall::VOLTS, &video::BRIGHTNESS] {
            self.put(Change { setting, value: self.values.given(setting) });
        }
    }

    /// The settings that another device takes back to its own defaults.
    fn set_by_device(&self) -> impl Iterator<Item = &'static Setting> {
        device::NUMBERS.into_iter().chain(self.preset().map(|_| &PANEL as &Setting))
    }

    fn put_shape(&mut self, shape: Shape) {
        self.put(LEVELS.to(shape.levels().into()));
        self.put(GROUPING.to(shape.grouping()));
    }

    /// The first setting that cannot stay as it is, and why.
    fn conflict(&self) -> Option<(&'static Setting, Error)> {
        if *self.converter() == OPTIMAL && self.panel.is_backlit() {
            return Some((&CONVERTER, Error::OptimalOnBacklight));
        }
        let shape = match ce_rrc::shape(&self.values) {
            Ok(shape) => shape,
            Err(cause) => return Some((&LEVELS, Error::Shape(cause))),
        };
        if let Some(own) = self.edited_weights().map(WeightTable::shape).filter(|&own| own != shape)
        {
            return Some((&WEIGHTS, Error::OtherShape(own)));
        }
        if self.wall_rows_that_fit().is_some() {
            return Some((&wall::ROWS, Error::WallTooLarge));
        }
        settings::all().find_map(|setting| {
            let refused = self.refused(Change { setting, value: self.values.given(setting) })?;
            Some((setting, Error::NotOnThisPanel(refused)))
        })
    }

    /// Moves whatever conflicts to a value that works, and says what moved.
    pub(crate) fn settle(mut self) -> (Self, Vec<String>) {
        let mut moved = Vec::new();
        while let Some((setting, reason)) = self.conflict() {
            self.put(if *setting == LEVELS {
                let wanted = self.get(&LEVELS);
                let options = Shape::all(Grouping::Concat).map(|shape| f64::from(shape.levels()));
                let nearest =
                    options.min_by(|a, b| (a - wanted).abs().total_cmp(&(b - wanted).abs()));
                LEVELS.to(nearest.unwrap_or(4.0))
            } else if *setting == wall::ROWS {
                wall::ROWS.to(self.wall_rows_that_fit().unwrap_or(1.0))
            } else if *setting == WEIGHTS {
                WEIGHTS.to(Weights::Tuned)
            } else {
                Change { setting, value: None }
            });
            let (value, reason) =
                (setting.in_words(self.value(setting)), reason.for_control(setting));
            moved.push(format!("{reason}. {} is now {value}.", setting.title()));
        }
        (self, moved)
    }
}

#[doc(hidden)]
impl Scenario {
    /// Reads a value as someone typed it. An empty source current is the usual one.
    ///
    /// # Errors
    /// Says what the setting accepts.
    pub fn parse(&self, setting: &'static Setting, text: &str) -> Result<Change, Error> {
        let (text, value) = (text.trim(), self.kind(setting).parse(text));
        let is_accepted = value.is_some() || *setting == passive::CURRENT && text.is_empty();
        is_accepted
            .then_some(Change { setting, value })
            .ok_or_else(|| Error::NotAccepted(Refused::new(setting, self.kind(setting), text)))
    }

    /// With changes that the program itself makes, in any order. Other settings give way to them.
    pub fn with(&self, changes: &[Change]) -> Self {
        let in_order =
            settings::all().filter_map(|it| changes.iter().rfind(|own| own.setting == it));
        in_order.fold(self.clone(), |scenario, &change| {
            let next = scenario.changed(change);
            debug_assert!(next.is_ok(), "{next:?}");
            next.map_or(scenario, |next| next.settle().0)
        })
    }

    /// As the circuit works: on bare 8-bit code values, with its own rounding.
    pub fn as_circuit(&self) -> Self {
        self.with(&settings::of_circuit())
    }

    /// Whether CE-RRC is set as in Can's thesis.
    pub fn is_as_in_can_s_thesis(&self) -> bool {
        settings::of_can_s_thesis().iter().all(|it| it.value == Some(self.value(it.setting)))
    }

    /// As [`Self::set`], for a control: other settings give way, and the notes say which.
    ///
    /// # Errors
    /// If the value itself is refused.
    pub fn adjusted(&self, change: Change) -> Result<(Self, Vec<String>), Error> {
        let (next, mut notes) = self.changed(change)?.settle();
        for (preset, noun, followers) in [
            (&DEVICE as &Setting, "device", self.set_by_device().collect()),
            (&what_if::DEVICE, "device", what_if::SETTINGS[1..].to_vec()),
            (&passive::DISPLAY, "display", passive::SET_BY_DISPLAY.to_vec()),
        ] {
            let replaced = (followers.into_iter())
                .filter(|it| self.values.given(it).is_some() && self.value(it) != next.value(it));
            let names: Vec<String> = replaced.map(|it| format!("“{}”", it.title())).collect();
            if change.setting == preset && !names.is_empty() {
                notes.push(format!(
                    "The {noun}'s own values replace yours for {}.",
                    names.join(", ")
                ));
            }
        }
        Ok((next, notes))
    }

    /// With the user's own panel, and notes on any setting that gave way.
    pub fn with_panel(&self, panel: Panel) -> (Self, Vec<String>) {
        self.with_panel_in(Slot::Main, panel.into())
    }

    /// As [`Self::with_panel`], from changes to the present panel. A preset's name then says that it was edited.
    ///
    /// # Errors
    /// Names the number that is impossible.
    pub fn with_edited_panel(
        &self,
        mut edited: Description,
    ) -> Result<(Self, Vec<String>), PanelError> {
        if self.preset().is_some_and(|preset| preset.name == edited.name) {
            edited.name += ", edited";
        }
        Ok(self.with_panel(Panel::new(edited)?))
    }

    /// With the user's own weights, at their resolution and grouping.
    pub fn with_weights(&self, table: WeightTable) -> Self {
        let mut next = self.clone();
        next.put_shape(table.shape());
        next.put(WEIGHTS.to(Weights::Edited));
        next.own.weights = Some(table.into());
        next
    }

    /// Only what the saving at every CIL resolution depends on. Tuned weights stand in for a table
    /// of one shape, and no other weights heed the tolerance.
    pub fn at_any_resolution(&self) -> Self {
        let mut next = self.clone();
        next.own.weights = None;
        next.values.put(&LEVELS, None);
        if self.weights() == Weights::Edited {
            next.put(WEIGHTS.to(Weights::Tuned));
        } else if self.weights() == Weights::Published {
            next.values.put(&TOLERANCE, None);
        }
        next.rgbw_only()
    }

    /// Only what the chosen converter's light and power depend on.
    pub fn rgbw_only(&self) -> Self {
        let mut next = Self {
            values: Values::default(),
            panel: self.panel.clone(),
            display: Self::default().display,
            own: OwnData {
                weights: self.own.weights.clone().filter(|_| self.edited_weights().is_some()),
                ..self.own.of_slots(|it| it == Slot::Main && self.preset().is_none())
            },
        };
        for &setting in settings::RGBW.iter().chain(self.converter().parameters) {
            next.put(Change { setting, value: Some(self.value(setting)) });
        }
        next
    }
}
