//! The arithmetic of one conversion, written down as it is done.

use serde::{Deserialize, Serialize};

/// One line of arithmetic.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// What it does, in plain words.
    pub title: String,
    /// The formula with the real numbers.
    pub working: String,
}

/// Collects steps, or ignores them at the cost of a branch.
#[derive(Debug)]
pub struct Steps(Option<Vec<Step>>);

impl Steps {
    pub(crate) const IGNORED: Self = Self(None);
    pub(crate) const RECORDED: Self = Self(Some(Vec::new()));

    #[inline]
    pub(crate) fn are_recorded(&self) -> bool {
        self.0.is_some()
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn add(&mut self, title: &str, working: &dyn Fn() -> String) {
        let working = working().replace('[', "(").replace(']', ")").replace('-', "−");
        self.0.get_or_insert_default().push(Step { title: title.to_owned(), working });
    }

    pub(crate) fn into_vec(self) -> Vec<Step> {
        self.0.unwrap_or_default()
    }
}

/// Records a title and formatted working; nothing is formatted unless it is wanted.
macro_rules! step {
    ($steps:expr, $title:expr, $($working:tt)+) => {
        if $steps.are_recorded() {
            // Copies, since a borrowed number could not stay in a register.
            $steps.add($title, &move || format!($($working)+));
        }
    };
}
pub(crate) use step;
