//! One student's answers to one [lesson](crate::lesson).

use std::collections::BTreeSet;
use subpixel_settings::OverLimit;

use serde::{Deserialize, Serialize};

use crate::error::FileError;
use crate::json::{self, JsonFormat};
use crate::lesson::{Lesson, MAX_LINE, MAX_STEPS, MAX_TEXT, check_length, check_size, is_id};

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
    pub answers: Vec<Answer>,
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
}

impl LessonAnswers {
    /// Without any answer yet.
    pub fn new(id: String, lesson: &Lesson) -> Self {
        let (lesson, title) = (lesson.id.clone(), lesson.title.clone());
        Self {
            format: JsonFormat::LessonAnswers.field(),
            version: json::VERSION,
            id,
            lesson,
            title,
            ..Self::default()
        }
    }

    pub fn answer(&self, step: &str) -> Option<&Answer> {
        self.answers.iter().find(|it| it.step == step)
    }

    /// # Errors
    /// Names the line of a mistake, or the limit.
    pub fn read(text: &str) -> Result<Self, FileError> {
        check_size(text)?;
        let file: Self = JsonFormat::LessonAnswers.read(text)?;
        if !is_id(&file.id) || !is_id(&file.lesson) {
            return Err(FileError::Rule(
                "its id and its lesson's must be lower-case letters, digits or hyphens",
            ));
        }
        OverLimit::check_count("it is", file.answers.len(), MAX_STEPS, "answers")?;
        check_length("the student's name", &file.student, MAX_LINE)?;
        check_length("its title", &file.title, MAX_LINE)?;
        let mut steps = BTreeSet::new();
        for Answer { step, question, answer } in &file.answers {
            if !is_id(step) || !steps.insert(step) {
                return Err(FileError::Rule("each of its answers needs a step of its own"));
            }
            [question, answer].iter().try_for_each(|it| check_length("an answer", it, MAX_TEXT))?;
        }
        Ok(file)
    }

    pub fn write(&self) -> String {
        serde_json::to_string_pretty(self).expect("plain data") + "\n"
    }
}
