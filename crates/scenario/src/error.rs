//! A refusal.

use std::fmt;

use subpixel_settings::Setting;

/// Why a setting was refused. It prints as a sentence that names the setting as links and flags do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    by_name: String,
    /// The same with the labels that the page shows, if it names any setting.
    by_label: Option<String>,
}

impl Error {
    pub(crate) fn new(by_name: impl Into<String>) -> Self {
        Self { by_name: by_name.into(), by_label: None }
    }

    pub(crate) fn labelled(by_name: impl Into<String>, by_label: impl Into<String>) -> Self {
        Self { by_name: by_name.into(), by_label: Some(by_label.into()) }
    }

    /// For someone who used this setting's control, and has never seen its name. It has no full stop.
    #[doc(hidden)]
    pub fn for_control(&self, setting: &Setting) -> String {
        self.by_label.clone().unwrap_or_else(|| format!("{}: {self}", setting.title()))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.by_name)
    }
}

impl std::error::Error for Error {}
