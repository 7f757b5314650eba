//! Lesson files: steps with their words and questions, alone or with images in an [archive](crate::archive).

use std::collections::{BTreeMap, BTreeSet};
use subpixel_settings::OverLimit;

use serde::{Deserialize, Serialize};

use crate::archive::{self, Archive};
use crate::error::FileError;
use crate::json::JsonFormat;

/// For its text, which the page reads on its own thread.
pub const MAX_KB: usize = 1024;
pub const MAX_STEPS: usize = 100;
pub const MAX_IMAGES: usize = 20;
pub const MAX_CHOICES: usize = 8;
/// For a title, a choice or a name, and for any other text.
pub const MAX_LINE: usize = 200;
pub const MAX_TEXT: usize = 2000;

/// Every string is plain text.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    format: String,
    version: u64,
    /// Its name in links and in answer files, which never changes.
    pub id: String,
    pub title: String,
    /// Whether the notes and the key were left out.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub for_students: bool,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub summary: String,
    /// For the teacher.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub notes: String,
    pub steps: Vec<Step>,
    /// Each question with its key as it was handed out, by its [`Step::checksum`].
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub handed_out: BTreeMap<String, Question>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Step {
    /// Answers name it, so it stays when steps move. If a file has none, it is the step's number.
    pub id: String,
    pub title: String,
    /// The part of a link that sets up the page, with the `figure` to show.
    pub setup: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub image: Option<Image>,
    /// The link key of the one control beside the figure.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub control: String,
    pub text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub question: Option<Question>,
}

/// The teacher's own image, in place of a sample.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Image {
    /// As shown.
    pub name: String,
    /// Its path in the archive. In a draft it is empty until the image has been copied.
    pub file: String,
}

/// How a question is answered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    #[default]
    Choice,
    Number,
    Text,
}

subpixel_settings::named!(Kind { Choice = "choice", "Choices"; Number = "number", "A number"; Text = "text", "Free text"; });

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Question {
    #[serde(rename = "type")]
    pub kind: Kind,
    pub ask: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub choices: Vec<String>,
    /// Of a number.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub unit: String,
    /// What the student is to do after answering, and the part of a link that does it.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub task: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub then: String,
    /// Whether a choice is made without the figure's numbers, as a number always is.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub hides_readouts: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub key: Option<Key>,
}

/// All that gives a question's answer away.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Key {
    /// The right choice, counted from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub choice: Option<usize>,
    /// The engine's name for what is asked.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub quantity: String,
    /// Its values that part the choices, rising or falling.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub bounds: Vec<f64>,
    /// The right number, as the engine computed it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub number: Option<f64>,
    /// How far from that an answer may be. Without one, it follows from the number.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub margin: Option<f64>,
    /// Why.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub because: String,
}

/// Whether it can stand in a link and in a file's name as it is.
pub fn is_id(text: &str) -> bool {
    (1..=60).contains(&text.len())
        && text.bytes().all(|it| it.is_ascii_lowercase() || it.is_ascii_digit() || it == b'-')
}

/// Refuses the text of a lesson or of its answers by its size alone.
///
/// # Errors
/// Names the limit.
pub fn check_size(text: &str) -> Result<(), OverLimit> {
    OverLimit::check_count("its text is", text.len().div_ceil(1024), MAX_KB, "KB")
}

pub(crate) fn check_length(name: &str, text: &str, most: usize) -> Result<(), OverLimit> {
    OverLimit::check_count(&format!("{name} is"), text.chars().count(), most, "letters")
}

impl Lesson {
    /// Without steps.
    pub fn new(id: String, title: String) -> Self {
        Self {
            format: JsonFormat::Lesson.field(),
            version: JsonFormat::Lesson.latest_version(),
            id,
            title,
            ..Self::default()
        }
    }

    /// # Errors
    /// Names the line of a mistake, or the step and the limit.
    pub fn read(text: &str) -> Result<Self, FileError> {
        check_size(text)?;
        let mut lesson: Self = JsonFormat::Lesson.read(text)?;
        lesson.version = JsonFormat::Lesson.latest_version();
        lesson.id = lesson.id.trim().to_ascii_lowercase();
        for (number, step) in (1..).zip(&mut lesson.steps).filter(|it| it.1.id.is_empty()) {
            step.id = format!("{number}");
        }
        lesson.check().map(|()| lesson)
    }

    pub fn write(&self) -> String {
        serde_json::to_string_pretty(self).expect("plain data") + "\n"
    }

    /// The paths of its images, each once.
    pub fn files(&self) -> BTreeSet<&str> {
        let files = self.steps.iter().filter_map(|it| it.image.as_ref()).map(|it| &*it.file);
        files.filter(|it| !it.is_empty()).collect()
    }

    /// Without the notes and the key.
    pub fn students_copy(&self) -> Self {
        let mut copy = Self { for_students: true, notes: String::new(), ..self.clone() };
        copy.steps.iter_mut().filter_map(|it| it.question.as_mut()).for_each(|it| it.key = None);
        copy.handed_out.clear();
        copy
    }

    /// Keeps today's keys, so that answers to today's steps can be marked after those have changed.
    pub fn keep_keys(&mut self) {
        let asked = self.steps.iter().filter_map(|it| Some((it.checksum(), it.question.clone()?)));
        self.handed_out.extend(asked.filter(|it| it.1.key.is_some()));
    }

    /// What holds for a draft too.
    ///
    /// # Errors
    /// Names the step and the limit, as a clause.
    pub fn check(&self) -> Result<(), FileError> {
        if !is_id(&self.id) {
            return Err(FileError::Rule("its id must be up to 60 letters, digits or hyphens"));
        }
        OverLimit::check_count("it is", self.steps.len(), MAX_STEPS, "steps")?;
        OverLimit::check_count("it is", self.files().len(), MAX_IMAGES, "images")?;
        check_length("its title", &self.title, MAX_LINE)?;
        check_length("its summary", &self.summary, MAX_TEXT)?;
        check_length("the text of its notes", &self.notes, MAX_TEXT)?;
        let mut ids = BTreeSet::new();
        for (number, step) in (1..).zip(&self.steps) {
            let is_own = is_id(&step.id) && ids.insert(&step.id);
            let checked = if is_own {
                step.check()
            } else {
                Err(FileError::Rule(
                    "the step needs an id of its own, in lower-case letters or digits",
                ))
            };
            checked.map_err(|cause| FileError::InStep(number, cause.into()))?;
        }
        for question in self.handed_out.values() {
            Step { question: Some(question.clone()), ..Step::default() }.check()?;
        }
        Ok(check_size(&self.write())?)
    }
}

impl Step {
    /// Of all that its right answer depends on. It is the same in the students' copy.
    pub fn checksum(&self) -> String {
        let question = self.question.as_ref().map(|it| (&it.ask, &it.choices, &it.unit, &it.then));
        let all = (&self.id, &self.setup, self.image.as_ref().map(|it| &it.file), question);
        format!("{:08x}", crc32fast::hash(&serde_json::to_vec(&all).expect("plain data")))
    }

    fn check(&self) -> Result<(), FileError> {
        check_length("the title", &self.title, MAX_LINE)?;
        check_length("the text", &self.text, MAX_TEXT)?;
        let Some(Question { ask, choices, unit, task, key, .. }) = &self.question else {
            return Ok(());
        };
        let key = key.clone().unwrap_or_default();
        [ask, task, &key.because]
            .iter()
            .try_for_each(|it| check_length("the question", it, MAX_TEXT))?;
        choices
            .iter()
            .chain([unit])
            .try_for_each(|it| check_length("a choice or a unit", it, MAX_LINE))?;
        let mut numbers = key.bounds.iter().chain(&key.number).chain(&key.margin);
        OverLimit::check_count("the question is", choices.len(), MAX_CHOICES, "choices")?;
        if key.choice.is_some_and(|it| !(1..=choices.len()).contains(&it)) {
            Err(FileError::RightChoice(choices.len()))
        } else if !key.bounds.is_empty() && key.bounds.len() + 1 != choices.len() {
            Err(FileError::Rule("the key needs one bound between each two choices"))
        } else if !numbers.all(|it| it.is_finite()) || key.margin.is_some_and(|it| it < 0.0) {
            Err(FileError::Rule(
                "the key's numbers must be finite, and its margin must not be negative",
            ))
        } else {
            Ok(())
        }
    }
}

/// Each image's path, with its file.
pub type Files = Vec<(String, Vec<u8>)>;

/// # Errors
/// If it would be over the limit.
pub fn pack(lesson: &Lesson, files: &Files) -> Result<Vec<u8>, FileError> {
    let files: Vec<(String, &[u8])> =
        files.iter().map(|(path, file)| (path.clone(), &**file)).collect();
    archive::write(&lesson.write(), &files)
}

/// Reads an archive whose manifest is a lesson. Its images are not decoded yet.
///
/// # Errors
/// Names the cause: the line of a mistake, a limit, or an image that it lacks.
pub fn unpack(archive: &mut Archive, manifest: &str) -> Result<(Lesson, Files), FileError> {
    let lesson = Lesson::read(manifest)?;
    let files = lesson.files().into_iter().map(|path| Ok((path.into(), archive.read(path)?)));
    let files = files.collect::<Result<_, FileError>>()?;
    Ok((lesson, files))
}
