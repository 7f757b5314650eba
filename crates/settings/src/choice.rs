//! Settings that are one of a few options.

use crate::error::ValueError;
use crate::text::one_of;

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
    fn parse(name: &str, text: &str) -> Result<Self, ValueError> {
        let ids: Vec<&str> = Self::ALL.iter().map(|option| option.choice().id).collect();
        let refusal = || ValueError::not_accepted(name, &one_of(&ids), text);
        Self::from_id(text.trim()).ok_or_else(refusal)
    }
}

/// Makes an enum [`Named`], from `Variant = "id", "Label";` lines.
#[macro_export]
macro_rules! named {
    ($name:ident { $($variant:ident = $id:literal, $label:literal;)+ }) => {
        impl $crate::Named for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn choice(self) -> $crate::Choice {
                match self {
                    $(Self::$variant => $crate::Choice { id: $id, label: $label },)+
                }
            }
        }
    };
}

/// Declares a [`Named`] enum from the same lines.
#[macro_export]
macro_rules! choices {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $id:literal, $label:literal;)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        pub enum $name { $(#[doc = $label] $variant,)+ }

        $crate::named!($name { $($variant = $id, $label;)+ });

        impl Default for $name {
            fn default() -> Self {
                <Self as $crate::Named>::ALL[0]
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
