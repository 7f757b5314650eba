//! A token file of any format, and the choice of one of its themes.

use cssparser::{Parser, Token};
use subpixel_settings::{OverLimit, all_of};

use crate::definition::Scope;
use crate::error::{MAX_DEFINITIONS, TokenError};
use crate::{android, css, json, words};

/// The themes of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Groups {
    /// In the file's order.
    pub names: Vec<String>,
    /// The one that is meant if none is named, which is empty for the file as a whole. `None` if that is in doubt.
    pub default: Option<String>,
}

pub(crate) enum Document {
    Css(css::Sheet),
    Json(json::Tree),
}

/// # Errors
/// Names the cause.
pub fn groups(text: &str) -> Result<Groups, TokenError> {
    Document::parse(text).map(|it| it.groups())
}

impl Document {
    /// By its content, since a file of tokens may have any name.
    pub fn parse(text: &str) -> Result<Self, TokenError> {
        let mut start = text.trim_start();
        while start.starts_with("//") {
            start = start.split_once('\n').unwrap_or_default().1.trim_start();
        }
        let is_list = start.strip_prefix('[').is_some_and(|it| it.trim_start().starts_with('{'));
        let document = if start.starts_with('<') {
            Self::Json(json::Tree::flat(android::parse(text)?))
        } else if is_list || Parser::new(start).next() == Ok(&Token::CurlyBracketBlock) {
            Self::Json(json::parse(text)?)
        } else {
            Self::Css(css::parse(text)?)
        };
        let count = match &document {
            Self::Css(sheet) => sheet.len(),
            Self::Json(tree) => tree.len(),
        };
        OverLimit::check_count("it is", count, MAX_DEFINITIONS, "named values")?;
        Ok(document)
    }

    pub fn groups(&self) -> Groups {
        let (names, default) = match self {
            Self::Css(sheet) => sheet.groups(),
            Self::Json(tree) => tree.groups(),
        };
        Groups { names, default }
    }

    /// An empty `group` stands for the default one.
    pub fn select(&self, group: &str) -> Result<Scope, TokenError> {
        let Groups { names, default } = self.groups();
        let listed = all_of(&names.iter().take(12).map(String::as_str).collect::<Vec<_>>());
        let group = match default {
            _ if !words::key(group).is_empty() => group.to_owned(),
            Some(default) => default,
            None => return Err(TokenError::WhichGroup(listed, names[0].clone())),
        };
        let scope = match self {
            Self::Css(sheet) => sheet.select(&group),
            Self::Json(tree) => tree.select(&group),
        };
        let others = if names.is_empty() { String::new() } else { format!(", but {listed}") };
        scope.ok_or(TokenError::NoSuchGroup(group, others))
    }
}
