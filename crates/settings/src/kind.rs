//! What a setting accepts.

use std::fmt;

use crate::choice::Choice;
use crate::text::{one_of, typed_colour, typed_number};
use crate::value::Value;

/// The values that a setting accepts, and its default.
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    /// One of these; the first is the default.
    Choice(fn() -> Vec<Choice>),
    /// Any colour, with this default.
    Colour([u8; 3]),
    /// A number.
    Number(Range),
}

/// The limits and default of a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    /// The least value.
    pub min: f64,
    /// The greatest value.
    pub max: f64,
    /// The value when none is set.
    pub default: f64,
    /// A control's increment. At 1, only whole numbers are accepted.
    pub step: f64,
}

impl Kind {
    /// The value when none is set.
    pub fn default(self) -> Value {
        match self {
            Self::Choice(choices) => Value::Word(choices()[0].id),
            Self::Colour(codes) => Value::Colour(codes),
            Self::Number(range) => Value::Number(range.default),
        }
    }

    /// Whether a value is one of those that it stands for.
    pub fn accepts(self, value: Value) -> bool {
        match (self, value) {
            (Self::Choice(choices), Value::Word(id)) => choices().iter().any(|it| it.id == id),
            (Self::Colour(_), Value::Colour(_)) => true,
            (Self::Number(Range { min, max, step, .. }), Value::Number(number)) => {
                // A computed limit carries rounding error: 1 + w may be 1.99999….
                (min..=max + 1e-9).contains(&number) && (step < 1.0 || number.fract() == 0.0)
            }
            _ => false,
        }
    }

    /// Reads a value as someone typed it; `None` if it is not accepted.
    pub fn parse(self, text: &str) -> Option<Value> {
        let text = text.trim().to_ascii_lowercase();
        let value = match self {
            Self::Choice(choices) => Value::Word(choices().iter().find(|it| it.id == text)?.id),
            Self::Colour(_) => Value::Colour(typed_colour(
                &text.replace("black", "#000").replace("white", "#fff"),
            )?),
            Self::Number(_) => Value::Number(typed_number(&text)?),
        };
        self.accepts(value).then_some(value)
    }
}

/// What is accepted, to follow “must be”.
impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Choice(choices) => {
                f.write_str(&one_of(&choices().iter().map(|it| it.id).collect::<Vec<_>>()))
            }
            Self::Colour(_) => f.write_str("black, white or a colour such as #c86425"),
            Self::Number(Range { min, max, step, .. }) => {
                let noun = if step >= 1.0 { "a whole number" } else { "a number" };
                write!(f, "{noun} from {min} to {}", (max * 1e4 + 1e-5).floor() / 1e4)
            }
        }
    }
}
