//! What a token file comes to.

use std::fmt;

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;

/// The colours of one theme of a file, in the file's order.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Palette {
    /// The theme that was read; empty for the file as a whole.
    pub group: String,
    /// The file's themes.
    pub groups: Vec<String>,
    /// Those that have an opaque colour.
    pub tokens: Vec<Token>,
    /// Those that should have one, but do not.
    pub unresolved: Vec<Unresolved>,
}

/// A named colour.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Token {
    /// As the file has it.
    pub name: String,
    /// Clipped to sRGB, as a browser draws it there.
    pub colour: Codes,
    /// Whether another token takes its value from this one.
    pub is_aliased: bool,
}

/// A token that cannot be looked for on a screen.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Unresolved {
    /// As the file has it.
    pub name: String,
    /// Why.
    pub cause: Cause,
}

/// It prints as a predicate.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum Cause {
    #[error("is translucent, so its colour depends on what lies under it")]
    Translucent,
    #[error("refers to “{0}”, which the file lacks")]
    Missing(String),
    #[error("refers to itself, or through too many others")]
    Circular,
    #[error("is “{0}”, which is no colour that can be worked out here")]
    NotUnderstood(String),
}

impl Cause {
    pub(crate) fn of_value(value: &str) -> Self {
        Self::NotUnderstood(value.trim().chars().take(60).collect())
    }
}

impl fmt::Display for Unresolved {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "“{}” {}", self.name, self.cause)
    }
}

impl Palette {
    /// Each colour once, in rising order of their packed codes.
    pub fn colours(&self) -> Vec<Codes> {
        let mut colours: Vec<Codes> = self.tokens.iter().map(|it| it.colour).collect();
        colours.sort_unstable_by_key(|it| it.packed());
        colours.dedup();
        colours
    }

    /// The names of a colour. Those that say what it is for come before those that they refer to.
    pub fn names_of(&self, colour: Codes) -> Vec<String> {
        let own = |is_aliased| {
            self.tokens.iter().filter(move |it| (it.colour, it.is_aliased) == (colour, is_aliased))
        };
        own(false).chain(own(true)).map(|it| it.name.clone()).collect()
    }
}
