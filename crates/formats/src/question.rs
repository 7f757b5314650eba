//! Question files: a what-if question with its settings and its images, in an [archive](crate::archive).

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use subpixel_settings::OverLimit;
use subpixel_whatif::question::{Cell, MAX_OPTIONS, Question, Row, Screen, WhatIfOption};
use subpixel_whatif::tokens::TokenSet;
use subpixel_whatif::{ContentChange, Hex};

use crate::archive::{self, Archive};
use crate::error::FileError;
use crate::json::JsonFormat;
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
    #[serde(default, skip_serializing_if = "String::is_empty")]
    today: String,
    screens: Vec<Image>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tokens: Option<Tokens>,
    #[serde(default)]
    options: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Image {
    name: Option<String>,
    file: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    share: Option<Value>,
    /// For an image of a version: its row from 1, or 0 for none. Without it, the image is paired.
    #[serde(skip_serializing_if = "Option::is_none")]
    screen: Option<usize>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Tokens {
    name: Option<String>,
    file: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    group: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    choices: Vec<[Hex; 2]>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    #[serde(default, skip_serializing_if = "String::is_empty")]
    name: String,
    #[serde(rename = "try", skip_serializing_if = "Option::is_none")]
    changes: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    theme: Option<Tokens>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    against: Vec<Image>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    suggested: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    chosen: bool,
}

/// The file for a record whose images are PNG files. It names them without their folders.
///
/// # Errors
/// If it would be over the limit.
pub fn write(Record { mut question, settings, chosen }: Record) -> Result<Vec<u8>, FileError> {
    strip_folders(&mut question);
    let path = |set: &TokenSet| format!("tokens/{}.txt", set.key);
    let mut files: Vec<(String, &[u8])> = (1..)
        .zip(question.images())
        .map(|(number, it)| (format!("images/{number}.png"), &**it.1))
        .collect();
    let mut paths = files.iter().map(|file| file.0.clone());
    let mut image = |name: &String, share: Option<f64>, screen| Image {
        name: Some(name.clone()),
        file: paths.next().unwrap_or_default(),
        share: share.map(Value::from),
        screen,
    };
    let tokens = |set: &TokenSet| Tokens {
        name: Some(set.name.clone()),
        file: path(set),
        group: set.group.clone(),
        choices: set.choices.iter().map(|it| it.map(Hex)).collect(),
    };
    let screens = question.screens.iter().map(|it| image(&it.name, Some(it.share), None)).collect();
    let entry = |(place, option): (usize, &WhatIfOption<_>)| Entry {
        name: option.label.clone(),
        changes: (!option.changes.is_empty()).then(|| ContentChange::join(&option.changes)),
        theme: option.theme.as_ref().map(tokens),
        against: option
            .cells
            .iter()
            .map(|it| image(&it.name, None, Some(it.row.place().map_or(0, |it| it + 1))))
            .collect(),
        suggested: option.is_suggested,
        chosen: Some(place) == chosen,
    };
    let manifest = Manifest {
        format: JsonFormat::Question.field(),
        version: JsonFormat::Question.latest_version(),
        question: question.wording.clone(),
        settings: settings.iter().map(|(key, value)| (key.clone(), (&**value).into())).collect(),
        today: question.today.clone(),
        screens,
        tokens: question.tokens.as_ref().map(tokens),
        options: question.options.iter().enumerate().map(entry).collect(),
    };
    for set in question.token_sets() {
        if files.iter().all(|it| it.0 != path(set)) {
            files.push((path(set), set.text.as_bytes()));
        }
    }
    archive::write(&serde_json::to_string_pretty(&manifest).expect("plain data"), &files)
}

/// Reads a question file. Its images are not decoded yet, and those of version 1 are not paired.
///
/// # Errors
/// Names the cause: the archive, the line of a mistake in its manifest, a change, a token file, or a limit.
pub fn read(bytes: &[u8]) -> Result<Record, FileError> {
    let (mut archive, manifest) = Archive::open(bytes)?;
    let manifest: Manifest = JsonFormat::Question.read(&manifest)?;
    let chosen = manifest.options.iter().position(|entry| entry.chosen);
    OverLimit::check_count("it is", manifest.options.len(), MAX_OPTIONS, "options")?;
    let tokens = manifest.tokens.map(|it| token_set(&mut archive, &it, None)).transpose()?;
    let option = |entry: Entry| {
        if entry.against.is_empty() == (entry.changes.is_none() && entry.theme.is_none()) {
            return Err(FileError::Rule(
                "each of its options needs either “try” or “theme”, or else “against”",
            ));
        }
        Ok(WhatIfOption {
            label: entry.name,
            is_suggested: entry.suggested,
            cells: entry.against.into_iter().map(cell).collect::<Result<_, _>>()?,
            theme: entry
                .theme
                .map(|it| token_set(&mut archive, &it, tokens.as_ref()))
                .transpose()?,
            changes: entry.changes.map_or(Ok(Vec::new()), |it| ContentChange::parse_all(&it))?,
        })
    };
    let options = manifest.options.into_iter().map(option).collect::<Result<_, _>>()?;
    let screens = manifest.screens.into_iter().map(screen).collect::<Result<_, _>>()?;
    let by_path =
        Question { wording: manifest.question, today: manifest.today, screens, tokens, options };
    by_path.check()?;
    let question = by_path.try_convert(|_, path| archive.read(path))?;
    let settings = manifest.settings.iter().map(|(key, value)| (key.clone(), text(value)));
    Ok(Record { question, settings: settings.collect(), chosen })
}

fn screen(Image { name, file, share, .. }: Image) -> Result<Screen<String>, FileError> {
    let name = name.unwrap_or_else(|| file.clone());
    let share = share.map_or(Ok(1.0), |share| parse_share(&text(&share)));
    let share = share.map_err(|cause| FileError::ForImage(name.clone(), cause))?;
    Ok(Screen { name, image: file, share })
}

fn cell(image: Image) -> Result<Cell<String>, FileError> {
    let row =
        image.screen.map_or(Row::Unpaired, |it| it.checked_sub(1).map_or(Row::Spare, Row::At));
    Ok(Cell::of(screen(image)?, row))
}

fn token_set(
    archive: &mut Archive,
    own: &Tokens,
    today: Option<&TokenSet>,
) -> Result<TokenSet, FileError> {
    let (name, bytes) = (own.name.as_ref().unwrap_or(&own.file), archive.read(&own.file)?);
    let read = || {
        crate::check_size(bytes.len() as u64)?;
        let set = TokenSet::of_file(name, crate::decode(&bytes)?.into()).in_group(&own.group);
        Ok(TokenSet { choices: own.choices.iter().map(|it| it.map(|it| it.0)).collect(), ..set }
            .read(today)?)
    };
    read().map_err(|cause: FileError| FileError::InPart(format!("file “{name}”"), cause.into()))
}
