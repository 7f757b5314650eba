//! Question files: a what-if question with its settings and its images, in an [archive](crate::archive).

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use subpixel_whatif::ContentChange;
use subpixel_whatif::question::{Question, Screen, WhatIfOption};

use crate::archive::{self, Archive};
use crate::error::FileError;
use crate::json::{self, JsonFormat};
use crate::names::strip_folders;
use crate::scenario::text;
use crate::set::parse_share;

/// What a question file holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    /// With each image's file.
    pub question: Question<Vec<u8>>,
    /// The keys and values that a link would have.
    pub settings: Vec<(String, String)>,
    /// The place of the option that was on show, if one was chosen.
    pub chosen: Option<usize>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Manifest {
    format: String,
    version: u64,
    #[serde(default)]
    question: String,
    #[serde(default)]
    settings: Map<String, Value>,
    screens: Vec<Image>,
    #[serde(default)]
    options: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Image {
    name: Option<String>,
    file: String,
    share: Option<Value>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    #[serde(rename = "try", skip_serializing_if = "Option::is_none")]
    changes: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    against: Vec<Image>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    chosen: bool,
}

/// The file for a record whose images are PNG files. It names them without their folders.
///
/// # Errors
/// If it would be over the limit.
pub fn write(Record { mut question, settings, chosen }: Record) -> Result<Vec<u8>, FileError> {
    strip_folders(&mut question);
    let files: Vec<(String, &[u8])> = ((1..).zip(question.all_screens()))
        .map(|(number, screen)| (format!("images/{number}.png"), &*screen.image))
        .collect();
    let mut paths = files.iter().map(|file| file.0.clone());
    let mut images = |screens: &[Screen<Vec<u8>>]| {
        let image = |(screen, file): (&Screen<_>, String)| Image {
            name: Some(screen.name.clone()),
            file,
            share: Some(screen.share.into()),
        };
        screens.iter().zip(&mut paths).map(image).collect()
    };
    let screens = images(&question.screens);
    let entry = |(place, option): (usize, &WhatIfOption<_>)| Entry {
        changes: option.screens().is_empty().then(|| option.name()),
        against: images(option.screens()),
        chosen: Some(place) == chosen,
    };
    let manifest = Manifest {
        format: JsonFormat::Question.field(),
        version: json::VERSION,
        question: question.wording.clone(),
        settings: settings.iter().map(|(key, value)| (key.clone(), (&**value).into())).collect(),
        screens,
        options: question.options.iter().enumerate().map(entry).collect(),
    };
    archive::write(&serde_json::to_string_pretty(&manifest).expect("plain data"), &files)
}

/// Reads a question file. Its images are not decoded yet.
///
/// # Errors
/// Names the cause: the archive, the line of a mistake in its manifest, a change, or a limit.
pub fn read(bytes: &[u8]) -> Result<Record, FileError> {
    let (mut archive, manifest) = Archive::open(bytes)?;
    let manifest: Manifest = JsonFormat::Question.read(&manifest)?;
    let chosen = manifest.options.iter().position(|entry| entry.chosen);
    let option = |entry: Entry| match (entry.changes, entry.against.is_empty()) {
        (Some(changes), true) => Ok(WhatIfOption::Changes(ContentChange::parse_all(&changes)?)),
        (None, false) => screens(entry.against).map(WhatIfOption::Version),
        _ => Err(FileError::Rule("each of its options needs either “try” or “against”")),
    };
    let by_path = Question {
        wording: manifest.question,
        screens: screens(manifest.screens)?,
        options: manifest.options.into_iter().map(option).collect::<Result<_, _>>()?,
    };
    by_path.check()?;
    let question = by_path.try_convert(|screen| archive.read(&screen.image))?;
    let settings = manifest.settings.iter().map(|(key, value)| (key.clone(), text(value)));
    Ok(Record { question, settings: settings.collect(), chosen })
}

fn screens(images: Vec<Image>) -> Result<Vec<Screen<String>>, FileError> {
    let screen = |Image { name, file, share }| {
        let name = name.unwrap_or_else(|| file.clone());
        let share = share.map_or(Ok(1.0), |share| parse_share(&text(&share)));
        let share = share.map_err(|cause| FileError::ForImage(name.clone(), cause))?;
        Ok(Screen { name, image: file, share })
    };
    images.into_iter().map(screen).collect()
}
