//! The state of one side's form for a review's numbers.

use std::sync::Arc;

use subpixel_formats::review::{Part, Review, ReviewError};
use subpixel_rgbw::panel::Panel;
use subpixel_scenario::Scenario;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ReviewForm {
    pub is_open: bool,
    pub fields: Review,
    /// Why the last paste was not taken.
    pub refusal: Option<ReviewError>,
    /// Whether its panel is to be made as soon as the fit has come.
    pub(super) is_due: bool,
    /// The last panel that it made, and the settings that gave that one its rest.
    pub(super) made: Option<(Arc<Panel>, Scenario)>,
}

impl ReviewForm {
    pub fn paste(&mut self, part: Part, row: usize, text: &str) {
        self.refusal = self.fields.paste(part, row, text).err();
    }
}
