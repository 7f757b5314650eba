//! A converter with its own settings, apart from any panel or device.

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use subpixel_rgbw::cil::WeightTable;
use subpixel_rgbw::converters::ce_rrc::{LEVELS, WEIGHTS};
use subpixel_rgbw::driver::TOLERANCE;
use subpixel_settings::{Change, Setting};

use crate::fields::Fields;
use crate::own_data::{WEIGHTS_KEY, pack_weights, unpack_weights};
use crate::scenario::Scenario;
use crate::settings::CONVERTER;

/// The first two apply to any converter, and the others to CE-RRC.
static SETTINGS: [&Setting; 4] = [&CONVERTER, &TOLERANCE, &WEIGHTS, &LEVELS];

/// What chooses one point of a comparison. It prints and serialises as a part of a link.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ConverterChoice {
    changes: Vec<Change>,
    table: Option<WeightTable>,
}

impl ConverterChoice {
    /// A scenario's own.
    pub fn of(scenario: &Scenario) -> Self {
        let settings = &SETTINGS[..if scenario.shape().is_some() { 4 } else { 2 }];
        let change =
            |&setting: &&'static Setting| Change { setting, value: Some(scenario.value(setting)) };
        let table = scenario.shape().and(scenario.edited_weights()).cloned();
        Self { changes: settings.iter().map(change).collect(), table }
    }

    /// Another scenario with this converter.
    pub fn applied_to(&self, scenario: &Scenario) -> Scenario {
        let with_table = self.table.clone().map(|table| scenario.with_weights(table));
        with_table.as_ref().unwrap_or(scenario).with(&self.changes)
    }
}

impl fmt::Display for ConverterChoice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pairs =
            self.changes.iter().filter_map(|it| Some(format!("{}={}", it.setting.name, it.value?)));
        let table =
            self.table.as_ref().map(|table| format!("{WEIGHTS_KEY}={}", pack_weights(table)));
        f.write_str(&pairs.chain(table).collect::<Vec<_>>().join("&"))
    }
}

impl Serialize for ConverterChoice {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.to_string())
    }
}

impl<'de> Deserialize<'de> for ConverterChoice {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut fields = Fields::read(&String::deserialize(deserializer)?);
        let table = fields.take_text(WEIGHTS_KEY).and_then(|it| unpack_weights(&it));
        let change = |setting: &'static Setting| {
            Some(Change { setting, value: setting.kind.parse(&fields.take_text(setting.name)?) })
        };
        Ok(Self { changes: SETTINGS.into_iter().filter_map(change).collect(), table })
    }
}
