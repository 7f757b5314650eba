//! Why a token file is refused.

use subpixel_settings::OverLimit;

/// The most named values in a file, colours or not.
pub const MAX_DEFINITIONS: usize = 20_000;

/// It prints as a clause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum TokenError {
    #[error(transparent)]
    Limit(#[from] OverLimit),
    /// With the parser's words.
    #[error("it is not valid {0}: {1}")]
    Syntax(&'static str, String),
    #[error("it is cut short")]
    CutShort,
    #[error("it nests too deep")]
    TooDeep,
    #[error(
        "it holds no colours as Design Tokens JSON, as CSS custom properties such as --paper: #fff, or as Android’s <color>"
    )]
    NoColours,
    /// With the first that has no colour, and why.
    #[error("none of its colours can be used: {0}")]
    NoneResolved(String),
    #[error("it holds the themes {0}. Say which one, as in FILE#{1}")]
    WhichGroup(String, String),
    #[error("it has no theme “{0}”{1}")]
    NoSuchGroup(String, String),
    #[error("none of its names is one of today’s tokens, such as “{0}”")]
    NoSharedNames(String),
}
