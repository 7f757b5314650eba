//! A scenario with a name, as a file or a pin holds it.

use serde::{Deserialize, Serialize};
use subpixel_formats::FileError;
use subpixel_formats::scenario::{self, Record};
use subpixel_formats::set::{Entry, checksum_text};
use subpixel_settings::Named;

use crate::fields::{Fields, LINK_LIMIT};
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

#[doc(hidden)]
impl Scenario {
    /// From the keys and values that its link would have. It is refused whole if any is bad.
    ///
    /// # Errors
    /// Names the setting.
    pub fn from_pairs(pairs: Vec<(String, String)>) -> Result<Self, FileError> {
        let mut fields = Fields::of(pairs.into_iter());
        let scenario = Self::take_from(&mut fields);
        fields
            .problems()
            .into_iter()
            .next()
            .map_or(Ok(scenario), |problem| Err(FileError::Settings(problem)))
    }

    /// What [`Self::from_pairs`] reads.
    pub fn to_pairs(&self) -> Vec<(String, String)> {
        self.pairs().map(|(key, value)| (key.into(), value)).collect()
    }
}

impl Saved {
    /// Reads a scenario file. Unlike a link, it is refused whole if any value is bad.
    ///
    /// # Errors
    /// Names the line of a mistake, or the setting.
    pub fn read(text: &str) -> Result<Self, FileError> {
        let Record { name, settings, images } = scenario::read(text)?;
        Ok(Self { name, scenario: Scenario::from_pairs(settings)?, images })
    }

    /// A link to Compare with these settings and exactly these images, if it is short enough to be
    /// opened. Unlike the page's own address, it names the files.
    pub fn to_link(&self) -> Option<String> {
        let sample = |it: &Entry| Some(format!("{}:{}", it.sample()?.choice().id, it.text()));
        let file = |it: &Entry| {
            let name: String = form_urlencoded::byte_serialize(it.name.as_bytes()).collect();
            format!("{};{};{name}", it.text(), it.checksum.map(checksum_text).unwrap_or_default())
        };
        let samples: Vec<_> = self.images.iter().filter_map(sample).collect();
        let files: Vec<_> =
            self.images.iter().filter(|it| it.sample().is_none()).map(file).collect();
        let (settings, samples, files) =
            (self.scenario.to_link(), samples.join(","), files.join("%0A"));
        Some(format!("{settings}&set={samples}&files={files}&tab=compare"))
            .filter(|it| it.len() < LINK_LIMIT)
    }

    /// Its file.
    pub fn write(&self) -> String {
        let settings = self.scenario.to_pairs();
        // So that whoever reads the file sees what it assumes.
        let numbers = NUMBERS.map(|it| (it.name, self.scenario.number(it)));
        scenario::write(
            Record { name: self.name.clone(), settings, images: self.images.clone() },
            &numbers,
        )
    }
}
