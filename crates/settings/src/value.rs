//! A setting's value, and the Rust types that it stands for.

use std::fmt;

use crate::choice::Named;
use crate::text::short;

/// The value of any setting.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// A choice's id.
    Word(&'static str),
    /// A number.
    Number(f64),
    /// Three 8-bit codes.
    Colour([u8; 3]),
}

impl Value {
    /// For people to read: a default that follows the panel may have sixteen digits.
    pub fn short(self) -> String {
        match self {
            Self::Number(number) => short(number),
            _ => self.to_string(),
        }
    }
}

/// As a link has it.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word(word) => word.fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Colour([r, g, b]) => write!(f, "{r:02x}{g:02x}{b:02x}"),
        }
    }
}

/// A type that a setting's value can have.
pub trait ValueType: Sized {
    /// Forgets the type.
    fn to_value(self) -> Value;

    /// `None` if the value is of another type.
    fn from_value(value: Value) -> Option<Self>;
}

impl ValueType for f64 {
    fn to_value(self) -> Value {
        Value::Number(self)
    }

    fn from_value(value: Value) -> Option<Self> {
        let Value::Number(number) = value else { return None };
        Some(number)
    }
}

/// The id of an option, where the options are not an enum.
impl ValueType for &'static str {
    fn to_value(self) -> Value {
        Value::Word(self)
    }

    fn from_value(value: Value) -> Option<Self> {
        let Value::Word(id) = value else { return None };
        Some(id)
    }
}

impl<T: Named> ValueType for T {
    fn to_value(self) -> Value {
        Value::Word(self.choice().id)
    }

    fn from_value(value: Value) -> Option<Self> {
        Self::from_id(ValueType::from_value(value)?)
    }
}
