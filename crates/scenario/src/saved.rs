//! A scenario with a name, as a file or a pin holds it.

use serde::{Deserialize, Serialize};
use subpixel_formats::scenario::{self, Record};
use subpixel_formats::set::Entry;

use crate::fields::Fields;
use crate::scenario::Scenario;
use crate::settings::device::NUMBERS;

/// A named scenario, and how its images count.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Saved {
    /// As shown.
    pub name: String,
    /// The settings.
    pub scenario: Scenario,
    /// The file holds no images; these apply to those of the same names.
    pub images: Vec<Entry>,
}

impl Saved {
    /// Reads a scenario file. Unlike a link, it is refused whole if any value is bad.
    ///
    /// # Errors
    /// Names the line of a mistake, or the setting.
    pub fn read(text: &str) -> Result<Self, String> {
        let Record { name, settings, images } = scenario::read(text)?;
        let mut fields = Fields::of(settings.into_iter());
        let scenario = Scenario::take_from(&mut fields);
        fields.problems().into_iter().next().map_or(Ok(Self { name, scenario, images }), Err)
    }

    /// Its file.
    pub fn write(&self) -> String {
        let settings = self.scenario.pairs().map(|(key, value)| (key.into(), value)).collect();
        // So that whoever reads the file sees what it assumes.
        let numbers = NUMBERS.map(|it| (it.name, self.scenario.number(it)));
        scenario::write(
            Record { name: self.name.clone(), settings, images: self.images.clone() },
            &numbers,
        )
    }
}
