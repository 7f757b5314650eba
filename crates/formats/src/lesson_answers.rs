//! One student's answers to one [lesson](crate::lesson).

use std::collections::BTreeSet;
use subpixel_settings::OverLimit;

use serde::{Deserialize, Serialize};

use crate::error::FileError;
use crate::json::JsonFormat;
use crate::lesson::{Lesson, MAX_LINE, MAX_STEPS, MAX_TEXT, check_length, check_size, is_id};

/// How many earlier answers a file holds.
pub const MAX_EARLIER: usize = 1000;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LessonAnswers {
    format: String,
    version: u64,
    /// Random. It tells a file that was handed in again from one of a namesake.
    pub id: String,
    /// Rises with each change, so that the later of two files wins.
    #[serde(default)]
    pub revision: u32,
    /// The lesson's id, and its title.
    pub lesson: String,
    #[serde(default)]
    pub title: String,
    pub student: String,
    /// The email address or id by which a school knows the student.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub account: String,
    pub answers: Vec<Answer>,
    /// Those that were final and then given again, oldest first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub earlier: Vec<Answer>,
    /// The ids of the steps that had a question in the student's copy. If it is empty, all count.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub asked: BTreeSet<String>,
    /// The ids of the steps whose verdict was shown.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub judged: BTreeSet<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Answer {
    /// The step's id.
    pub step: String,
    /// As it was asked.
    pub question: String,
    /// A choice's words, a number as it was typed, or free text.
    pub answer: String,
    /// That of the step as the student had it. Version 1 has none.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub checksum: String,
}

impl LessonAnswers {
    /// Without any answer yet.
    pub fn new(id: String, lesson: &Lesson) -> Self {
        let (lesson, title) = (lesson.id.clone(), lesson.title.clone());
        Self {
            format: JsonFormat::LessonAnswers.field(),
            version: JsonFormat::LessonAnswers.latest_version(),
            id,
            lesson,
            title,
            ..Self::default()
        }
    }

    pub fn answer(&self, step: &str) -> Option<&Answer> {
        self.answers.iter().find(|it| it.step == step)
    }

    /// All that were given to a step, oldest first.
    pub fn attempts<'a>(&'a self, step: &'a str) -> impl Iterator<Item = &'a Answer> {
        self.earlier.iter().chain(&self.answers).filter(move |it| it.step == step)
    }

    /// Whether both are from one sitting, with at most the name or the account corrected.
    pub fn is_same_student(&self, other: &Self) -> bool {
        let has_same_account = !self.account.trim().is_empty() && self.account == other.account;
        (&self.lesson, &self.id) == (&other.lesson, &other.id)
            && (self.student == other.student || has_same_account)
    }

    /// # Errors
    /// Names the line of a mistake, or the limit.
    pub fn read(text: &str) -> Result<Self, FileError> {
        check_size(text)?;
        let mut file: Self = JsonFormat::LessonAnswers.read(text)?;
        file.version = JsonFormat::LessonAnswers.latest_version();
        if !is_id(&file.id) || !is_id(&file.lesson) {
            return Err(FileError::Rule(
                "its id and its lesson's must be lower-case letters, digits or hyphens",
            ));
        }
        OverLimit::check_count("it is", file.answers.len(), MAX_STEPS, "answers")?;
        check_length("the student's name", &file.student, MAX_LINE)?;
        OverLimit::check_count("it is", file.earlier.len(), MAX_EARLIER, "earlier answers")?;
        check_length("the student's email or id", &file.account, MAX_LINE)?;
        check_length("its title", &file.title, MAX_LINE)?;
        let mut steps = BTreeSet::new();
        if !file.answers.iter().all(|it| is_id(&it.step) && steps.insert(&it.step)) {
            return Err(FileError::Rule("each of its answers needs a step of its own"));
        }
        for Answer { question, answer, .. } in file.earlier.iter().chain(&file.answers) {
            [question, answer].iter().try_for_each(|it| check_length("an answer", it, MAX_TEXT))?;
        }
        Ok(file)
    }

    pub fn write(&self) -> String {
        serde_json::to_string_pretty(self).expect("plain data") + "\n"
    }
}
