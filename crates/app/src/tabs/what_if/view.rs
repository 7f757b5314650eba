//! What the What if tab shows.

use subpixel_scenario::Fields;

use crate::core::link_values::take;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct WhatIfView {
    /// The place of the option that was picked; without one, the best is shown. A link counts from 1.
    pub option: Option<usize>,
    /// The place of the screen in the pictures, likewise.
    pub screen: usize,
}

impl WhatIfView {
    pub(super) fn take_from(fields: &mut Fields) -> Self {
        let mut place = |key| {
            take(fields, key, "a whole number from 1 up", |text| {
                text.parse::<u8>().ok()?.checked_sub(1).map(usize::from)
            })
        };
        Self { option: place("option"), screen: place("screen").unwrap_or(0) }
    }

    pub(super) fn pairs(&self) -> [(&'static str, String); 2] {
        let number = |place: usize| (place + 1).to_string();
        [("option", self.option.map(number).unwrap_or_default()), ("screen", number(self.screen))]
    }
}
