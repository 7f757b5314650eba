//! How a scenario changes, and what gives way so that it can still be run.

use std::rc::Rc;

use subpixel_pmoled::Display;
use subpixel_rgbw::cil::{Grouping, Shape, WeightTable};
use subpixel_rgbw::converters::ce_rrc::{self, GROUPING, LEVELS, WEIGHTS, Weights};
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::panel::Panel;
use subpixel_rgbw::setting::{Choice, Named, Setting, Value, Values};

use super::{Error, Scenario};
use crate::compare::device::{self, DEVICE};
use crate::passive;
use crate::settings::{self, CONVERTER, EDITED, PANEL};

impl Scenario {
    /// Changes one setting, by its name and value as a link has them.
    ///
    /// # Errors
    /// If there is no such setting, or the value is refused or conflicts with another setting.
    /// The scenario is then unchanged.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), Error> {
        let setting = settings::all().find(|setting| setting.name == name);
        let setting =
            setting.ok_or_else(|| Error(format!("there is no setting called “{name}”")))?;
        let next = self.with(setting, value)?;
        if let Some((_, conflict)) = next.conflict() {
            return Err(Error(conflict));
        }
        *self = next;
        Ok(())
    }

    /// With one value changed, and conflicts not yet looked for.
    fn with(&self, setting: &Setting, text: &str) -> Result<Self, Error> {
        if passive::settings::has(setting) {
            return self.with_passive(&[(setting, text)]);
        }
        let value = setting.parse(text, &self.panel).map_err(Error)?;
        let mut next = self.clone();
        next.put(setting, value);
        if next.device() != self.device() {
            for own in self.set_by_device() {
                next.values.put(own, None);
            }
        }
        if next.value(&PANEL) != self.value(&PANEL) {
            let preset = next.preset().map(|preset| Rc::new(preset.panel()));
            next.panel = (preset.or_else(|| self.own_panel.clone()))
                .ok_or_else(|| Error("panel is “edited”, but no edited panel is given".into()))?;
        }
        if setting.name == WEIGHTS.name && next.weights() == Weights::Edited {
            let missing = || Error("weights is “edited”, but no table is given".into());
            next.put_shape(self.own_weights.as_ref().ok_or_else(missing)?.shape());
        }
        Ok(next)
    }

    pub(crate) fn put(&mut self, setting: &Setting, value: Value) {
        self.values.put(setting, Some(value).filter(|&it| it != self.default_of(setting)));
    }

    /// The settings that another device takes back to its own defaults.
    fn set_by_device(&self) -> impl Iterator<Item = &'static Setting> {
        device::NUMBERS.into_iter().chain(self.preset().map(|_| &PANEL))
    }

    fn put_shape(&mut self, shape: Shape) {
        self.put(&LEVELS, Value::Number(f64::from(shape.levels())));
        self.put(&GROUPING, Value::Word(shape.grouping().choice().id));
    }

    /// The first setting that cannot stay as it is, and why.
    fn conflict(&self) -> Option<(&'static Setting, String)> {
        if *self.converter() == OPTIMAL && self.panel.is_backlit() {
            let reason = "optimal is for emissive panels: a backlight draws the same for any mix";
            return Some((&CONVERTER, reason.into()));
        }
        let shape = match ce_rrc::shape(&self.values, &self.panel) {
            Ok(shape) => shape,
            Err(reason) => return Some((&LEVELS, reason)),
        };
        if let Some(own) = self.edited_weights().map(WeightTable::shape).filter(|&own| own != shape)
        {
            let (levels, Choice { id, label }) = (own.levels(), own.grouping().choice());
            return Some((
                &WEIGHTS,
                format!("your table is for {levels} levels and the grouping {id} (“{label}”)"),
            ));
        }
        settings::all().find_map(|setting| {
            let refusal =
                setting.parse(&self.values.get(setting)?.to_string(), &self.panel).err()?;
            Some((setting, format!("on this panel {refusal}")))
        })
    }

    /// Moves whatever conflicts to a value that works, and says what moved.
    fn settle(mut self) -> (Self, Vec<String>) {
        let mut moved = Vec::new();
        while let Some((setting, reason)) = self.conflict() {
            let value = if setting.name == LEVELS.name {
                let wanted = self.number(&LEVELS);
                let options = Shape::all(Grouping::Concat).map(|shape| f64::from(shape.levels()));
                let nearest =
                    options.min_by(|a, b| (a - wanted).abs().total_cmp(&(b - wanted).abs()));
                Value::Number(nearest.unwrap_or(4.0))
            } else if setting.name == WEIGHTS.name {
                Value::Word(Weights::Tuned.choice().id)
            } else {
                setting.default(&self.panel)
            };
            self.put(setting, value);
            moved.push(format!("{} changed to {value}: {reason}.", setting.label));
        }
        (self, moved)
    }
}

#[doc(hidden)]
impl Scenario {
    /// As [`Self::set`], for a control: other settings give way, and the notes say which.
    ///
    /// # Errors
    /// If the value itself is refused.
    pub fn adjusted(&self, setting: &Setting, value: &str) -> Result<(Self, Vec<String>), Error> {
        let (next, mut notes) = self.with(setting, value)?.settle();
        for (preset, noun, followers) in [
            (&DEVICE, "device", self.set_by_device().collect()),
            (&passive::settings::DISPLAY, "display", passive::settings::SET_BY_DISPLAY.to_vec()),
        ] {
            let replaced = (followers.into_iter())
                .filter(|it| self.values.get(it).is_some() && self.value(it) != next.value(it));
            let names: Vec<String> = replaced.map(|it| format!("“{}”", it.label)).collect();
            if setting.name == preset.name && !names.is_empty() {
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
        let panel = Rc::new(panel);
        let mut next = Self { own_panel: Some(panel.clone()), panel, ..self.clone() };
        next.put(&PANEL, Value::Word(EDITED));
        next.settle()
    }

    /// With the user's own weights, at their resolution and grouping.
    pub fn with_weights(&self, table: WeightTable) -> Self {
        let mut next = self.clone();
        next.put_shape(table.shape());
        next.put(&WEIGHTS, Value::Word(Weights::Edited.choice().id));
        Self { own_weights: Some(Rc::new(table)), ..next }
    }

    /// The same for every CIL resolution: tuned weights stand in for a table of one shape.
    pub fn at_any_resolution(&self) -> Self {
        let mut next = Self { own_weights: None, ..self.clone() };
        next.values.put(&LEVELS, None);
        if self.weights() == Weights::Edited {
            next.put(&WEIGHTS, Value::Word(Weights::Tuned.choice().id));
        }
        next
    }

    /// Only what the chosen converter's light and power depend on.
    pub fn rgbw_only(&self) -> Self {
        let mut next = Self {
            values: Values::default(),
            panel: self.panel.clone(),
            display: Rc::new(Display::osram()),
            own_panel: self.own_panel.clone().filter(|_| self.preset().is_none()),
            own_weights: self.own_weights.clone().filter(|_| self.edited_weights().is_some()),
        };
        for setting in settings::RGBW.iter().chain(self.converter().parameters) {
            next.put(setting, self.value(setting));
        }
        next
    }
}
