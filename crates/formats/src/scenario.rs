//! Scenario files: a name, a link's settings as a JSON object, and how images count in the set.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use subpixel_settings::Named;

use crate::error::FileError;
use crate::json::{self, JsonFormat};
use crate::sample::Sample;
use crate::set::{Content, Entry, checksum_text, parse_checksum, parse_share};

/// What a scenario file holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    /// As shown.
    pub name: String,
    /// The keys and values that its link would have.
    pub settings: Vec<(String, String)>,
    /// The file holds no images; these apply to those of the same names.
    pub images: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    format: String,
    version: u64,
    #[serde(default)]
    name: String,
    settings: Map<String, Value>,
    #[serde(default)]
    images: Vec<Image>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Image {
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sample: Option<String>,
    share: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    group: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    crop: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    checksum: Option<String>,
}

/// The file for a record. `numbers` are more settings, which are written as JSON's numbers.
pub fn write(record: Record, numbers: &[(&str, f64)]) -> String {
    let mut settings: Map<_, _> =
        record.settings.into_iter().map(|(key, value)| (key, value.into())).collect();
    settings.extend(numbers.iter().map(|&(key, number)| (key.into(), number.into())));
    let image = |entry: &Entry| Image {
        file: entry.sample().is_none().then(|| entry.name.clone()),
        sample: entry.sample().map(|sample| sample.choice().id.into()),
        share: Some(entry.share.into()),
        group: entry.group.map(|group| group.choice().id.into()),
        crop: entry.crop.map(|crop| crop.to_string()),
        checksum: entry.checksum.map(checksum_text),
    };
    let file = File {
        format: JsonFormat::Scenario.field(),
        version: json::VERSION,
        name: record.name,
        settings,
        images: record.images.iter().map(image).collect(),
    };
    serde_json::to_string_pretty(&file).expect("plain data") + "\n"
}

/// Reads a scenario file.
///
/// # Errors
/// Names the line of a mistake, or the image.
pub fn read(file: &str) -> Result<Record, FileError> {
    let file: File = JsonFormat::Scenario.read(file)?;
    let settings = file.settings.iter().map(|(key, value)| (key.clone(), text(value))).collect();
    let entry = |image: Image| {
        let name = match (image.file, image.sample) {
            (Some(file), None) => file,
            (None, Some(id)) => Sample::parse("sample", &id)?.choice().label.into(),
            _ => return Err(FileError::Rule("each of its images needs either a file or a sample")),
        };
        let share = image.share.map_or(Ok(1.0), |share| parse_share(&text(&share)));
        let group = image.group.map(|group| Content::parse("group", &group)).transpose();
        let named = |cause| FileError::ForImage(name.clone(), cause);
        let crop = image.crop.map(|crop| crop.parse()).transpose().map_err(named)?;
        let checksum = image.checksum.as_deref().map(parse_checksum).transpose().map_err(named)?;
        let (share, group) = (share.map_err(named)?, group.map_err(named)?);
        Ok(Entry { name, share, group, crop, checksum })
    };
    let images = file.images.into_iter().map(entry).collect::<Result<_, FileError>>()?;
    Ok(Record { name: file.name, settings, images })
}

pub(crate) fn text(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), str::to_owned)
}
