//! The values of many settings.

use std::collections::BTreeMap;

use crate::setting::{Setting, Typed};
use crate::value::{Value, ValueType};

/// The values that were set. Any other setting is at its default.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Values(BTreeMap<&'static str, Value>);

impl Values {
    /// The value, if it was set.
    pub fn given(&self, setting: &Setting) -> Option<Value> {
        self.0.get(setting.name).copied()
    }

    /// The value, or else the default of the setting's own kind.
    pub fn get<V: ValueType + 'static>(&self, setting: &Typed<V>) -> V {
        setting.typed(self.given(setting).unwrap_or_else(|| setting.kind.default()))
    }

    /// Sets a value, or with `None` returns to the default.
    pub fn put(&mut self, setting: &Setting, value: Option<Value>) {
        match value {
            Some(value) => self.0.insert(setting.name, value),
            None => self.0.remove(setting.name),
        };
    }
}
