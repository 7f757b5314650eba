//! What the JSON formats share: a `format` and a `version`, and the ways that people write JSON.

use crate::error::{FileError, JsonError};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use subpixel_color::quantize::round_u32;
use subpixel_settings::{Choice, Named, choices, typed_number};

pub(super) const VERSION: u64 = 1;

/// No format nests this deep, and the parser recurses.
const DEEPEST: usize = 64;

#[derive(Deserialize)]
struct Head {
    format: String,
    version: u64,
}

choices! {
    /// The JSON formats. Each one's id is its `format` field, and its label is what messages call it.
    JsonFormat {
        Panel = "subpixel-lab-panel", "panel";
        Scenario = "subpixel-lab-scenario", "scenario";
        Lesson = "subpixel-lab-lesson", "lesson";
        LessonAnswers = "subpixel-lab-lesson-answers", "answer";
        Sheet = "subpixel-lab-answers", "answers";
        Question = "subpixel-lab-question", "question";
        Visit = "subpixel-lab-visit", "visit";
        Work = "subpixel-lab-work", "work";
    }
}

impl JsonFormat {
    /// The one that a file declares.
    ///
    /// # Errors
    /// Names the line of a mistake, or says that it is none of these.
    pub fn of(text: &str) -> Result<Self, FileError> {
        let value: Value = parse(text).map_err(FileError::NotJson)?;
        value["format"].as_str().and_then(Self::from_id).ok_or(FileError::UnknownJson)
    }

    /// The one that is written. All earlier ones are read too.
    pub fn latest_version(self) -> u64 {
        if matches!(self, Self::Question | Self::Lesson | Self::LessonAnswers) {
            2
        } else {
            VERSION
        }
    }

    /// Its `format` field.
    pub fn field(self) -> String {
        self.choice().id.into()
    }

    /// Reads a file of this format.
    ///
    /// # Errors
    /// Names the line of a mistake, or the other format or version.
    pub fn read<T: DeserializeOwned>(self, text: &str) -> Result<T, FileError> {
        let Choice { id, label } = self.choice();
        let invalid = |cause| FileError::Invalid { noun: label, cause };
        // The body of a later version may not parse, and that would hide the real cause.
        let head: Head = parse(text).map_err(invalid)?;
        if head.format != id {
            return Err(FileError::OtherFormat { found: head.format, wanted: id });
        }
        let known = self.latest_version();
        if !(VERSION..=known).contains(&head.version) {
            return Err(FileError::Version { found: head.version, known });
        }
        parse(text).map_err(invalid)
    }
}

pub(super) fn check_version(found: u64) -> Result<(), FileError> {
    if found == VERSION { Ok(()) } else { Err(FileError::Version { found, known: VERSION }) }
}

/// With comments, trailing commas and numbers in quotes.
fn parse<T: DeserializeOwned>(text: &str) -> Result<T, JsonError> {
    if depth(text) > DEEPEST {
        return Err(JsonError::TooDeep(DEEPEST));
    }
    json5::from_str(text).or_else(|error| {
        // Only this first error knows its line.
        let mut value: Value = json5::from_str(text).map_err(|syntax| {
            let words = syntax.to_string();
            if words.starts_with("EOF") {
                JsonError::CutShort(words)
            } else {
                JsonError::Mistake(words)
            }
        })?;
        unquote(&mut value);
        serde_json::from_value(value).map_err(|_| JsonError::Mistake(error.to_string()))
    })
}

/// How deep its brackets nest, outside strings and comments.
fn depth(mut text: &str) -> usize {
    let (mut now, mut deepest) = (0_usize, 0);
    while let Some(first) = text.chars().next() {
        let (mut rest, mut escaped) = (&text[first.len_utf8()..], false);
        match first {
            '[' | '{' => now += 1,
            ']' | '}' => now = now.saturating_sub(1),
            '"' | '\'' => {
                let closes = |own: char| {
                    let was_escaped = escaped;
                    escaped = !was_escaped && own == '\\';
                    !was_escaped && own == first
                };
                rest = rest.split_once(closes).map_or("", |it| it.1);
            }
            '/' if rest.starts_with('/') => {
                rest = rest.trim_start_matches(|it| !"\n\u{2028}\u{2029}".contains(it));
            }
            '/' if rest.starts_with('*') => rest = rest[1..].split_once("*/").map_or("", |it| it.1),
            _ => {}
        }
        (text, deepest) = (rest, deepest.max(now));
    }
    deepest
}

/// Makes numbers of numbers in quotes, and integers of whole ones.
fn unquote(value: &mut Value) {
    const TEXTS: [&str; 11] = [
        "group", "today", "name", "file", "checksum", "settings", "question", "source", "id",
        "step", "answer",
    ];
    let number = match value {
        Value::Object(fields) => {
            return fields
                .iter_mut()
                .filter(|it| !TEXTS.contains(&&**it.0))
                .for_each(|it| unquote(it.1));
        }
        Value::Array(items) => return items.iter_mut().for_each(unquote),
        Value::String(text) => typed_number(text).filter(|number| number.is_finite()),
        _ => value.as_f64(),
    };
    if let Some(number) = number {
        let whole = round_u32(number);
        *value =
            if f64::from(whole).total_cmp(&number).is_eq() { whole.into() } else { number.into() };
    }
}
