//! A setting's name, range, default and help, written once for links, flags and controls.

use std::collections::BTreeMap;
use std::fmt;

use subpixel_color::Codes;

use crate::panel::Panel;

/// One thing that a user can set.
#[derive(Debug)]
pub struct Setting {
    /// The key in a link, and the flag on the command line.
    pub name: &'static str,
    /// The control's title.
    pub label: &'static str,
    /// One line that says what it does.
    pub help: &'static str,
    /// What it accepts.
    pub kind: Kind,
}

/// What a setting accepts.
#[derive(Debug)]
pub enum Kind {
    /// One of these; the first is the default.
    Choice(fn() -> Vec<Choice>),
    /// A colour; black is the default.
    Colour,
    /// A number.
    Number {
        /// Its range and default, which may follow the panel.
        range: fn(&Panel) -> Range,
        /// A control's increment. At 1, only whole numbers are accepted.
        step: f64,
    },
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
}

/// One option of a setting.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Choice {
    /// As written in links and flags.
    pub id: &'static str,
    /// As shown.
    pub label: &'static str,
}

/// An enum whose variants are the options of a setting. See [`choices!`](crate::choices).
pub trait Named: Copy + PartialEq + 'static {
    /// Every variant; the first is the default.
    const ALL: &'static [Self];

    /// Its id and label.
    fn choice(self) -> Choice;

    /// Every id and label.
    fn choices() -> Vec<Choice> {
        Self::ALL.iter().map(|option| option.choice()).collect()
    }

    /// The variant with this id, in any letter case.
    fn from_id(id: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|option| option.choice().id.eq_ignore_ascii_case(id))
    }

    /// As [`Self::from_id`], for the value of something called `name`.
    ///
    /// # Errors
    /// Says what is accepted.
    fn parse(name: &str, text: &str) -> Result<Self, String> {
        let ids: Vec<&str> = Self::ALL.iter().map(|option| option.choice().id).collect();
        let refusal = || format!("{name} must be {}, not “{text}”", one_of(&ids));
        Self::from_id(text.trim()).ok_or_else(refusal)
    }
}

/// Declares a [`Named`] enum from `Variant = "id", "Label";` lines.
#[doc(hidden)]
#[macro_export]
macro_rules! choices {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $id:literal, $label:literal;)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        pub enum $name { $(#[doc = $label] $variant,)+ }

        impl $crate::setting::Named for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn choice(self) -> $crate::setting::Choice {
                match self {
                    $(Self::$variant => $crate::setting::Choice { id: $id, label: $label },)+
                }
            }
        }

        impl Default for $name {
            fn default() -> Self {
                <Self as $crate::setting::Named>::ALL[0]
            }
        }
    };
}

choices! {
    /// A setting that is off unless switched on.
    Switch {
        Off = "off", "Off";
        On = "on", "On";
    }
}

/// An accepted value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// A choice's id.
    Word(&'static str),
    /// A number within its range.
    Number(f64),
    /// A colour.
    Colour(Codes),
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

/// A number to six significant digits, without trailing zeros.
pub fn short(number: f64) -> String {
    format!("{number:.5e}").parse().unwrap_or(number).to_string()
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word(word) => word.fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Colour(codes) => write!(f, "{:06x}", codes.packed()),
        }
    }
}

impl Setting {
    /// The value when none is set.
    pub fn default(&self, panel: &Panel) -> Value {
        match self.kind {
            Kind::Choice(choices) => Value::Word(choices()[0].id),
            Kind::Colour => Value::Colour(Codes::default()),
            Kind::Number { range, .. } => Value::Number(range(panel).default),
        }
    }

    /// Reads a value as someone typed it.
    ///
    /// # Errors
    /// Says what the setting accepts.
    pub fn parse(&self, text: &str, panel: &Panel) -> Result<Value, String> {
        let text = text.trim();
        let refusal = |accepted: String| format!("{} must be {accepted}, not “{text}”", self.name);
        match self.kind {
            Kind::Choice(choices) => {
                let ids: Vec<&str> = choices().iter().map(|choice| choice.id).collect();
                let found = ids.iter().find(|id| id.eq_ignore_ascii_case(text));
                found.map(|id| Value::Word(id)).ok_or_else(|| refusal(one_of(&ids)))
            }
            Kind::Colour => {
                let named =
                    text.to_ascii_lowercase().replace("black", "#000").replace("white", "#fff");
                named
                    .parse()
                    .map(Value::Colour)
                    .map_err(|_| refusal("black, white or a colour such as #c86425".into()))
            }
            Kind::Number { range, step } => {
                let Range { min, max, .. } = range(panel);
                let whole = step >= 1.0;
                // A limit that follows the panel carries rounding error: 1 + w may be 1.99999….
                let fits = |number: &f64| {
                    (min..=max + 1e-9).contains(number) && (!whole || number.fract() == 0.0)
                };
                let number = typed_number(text).filter(fits);
                let noun = if whole { "a whole number" } else { "a number" };
                let shown_max = (max * 1e4 + 1e-5).floor() / 1e4;
                number
                    .map(Value::Number)
                    .ok_or_else(|| refusal(format!("{noun} from {min} to {shown_max}")))
            }
        }
    }
}

/// A number with a decimal point or a decimal comma. `60,000` could be either, so it is refused.
pub fn typed_number(text: &str) -> Option<f64> {
    let text = text.trim();
    let grouped =
        |(whole, rest): (&str, &str)| rest.len() == 3 && !["", "0", "-0"].contains(&whole);
    text.replace(',', ".").parse().ok().filter(|_| !text.split_once(',').is_some_and(grouped))
}

/// `a, b or c`.
pub fn one_of(words: &[&str]) -> String {
    match words {
        [rest @ .., last] if !rest.is_empty() => format!("{} or {last}", rest.join(", ")),
        _ => words.concat(),
    }
}

/// The values that were set, by name. Any other setting is at its default.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Values(BTreeMap<&'static str, Value>);

impl Values {
    /// The value, if it was set.
    pub fn get(&self, setting: &Setting) -> Option<Value> {
        self.0.get(setting.name).copied()
    }

    /// Sets a value, or with `None` returns to the default.
    pub fn put(&mut self, setting: &Setting, value: Option<Value>) {
        match value {
            Some(value) => self.0.insert(setting.name, value),
            None => self.0.remove(setting.name),
        };
    }

    /// The value of a number setting; NaN for a choice.
    pub fn number(&self, setting: &Setting, panel: &Panel) -> f64 {
        match self.get(setting).unwrap_or_else(|| setting.default(panel)) {
            Value::Number(number) => number,
            _ => f64::NAN,
        }
    }

    /// The value of a choice setting.
    pub fn choice<T: Named>(&self, setting: &Setting) -> T {
        let chosen = self.get(setting).and_then(|value| T::from_id(&value.to_string()));
        chosen.unwrap_or(T::ALL[0])
    }
}
