//! A class's answers to one lesson, by student and question.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::sync::Arc;

use subpixel_formats::lesson::{Kind, Lesson, MAX_STEPS, Question};
use subpixel_formats::lesson_answers::{Answer, LessonAnswers};
use subpixel_settings::choices;

use crate::marking::{is_right, number, quantity, right_answer, with_digits};

choices! {
    /// Which of a student's attempts at a question is marked.
    Marked {
        Prediction = "prediction", "The first prediction";
        Answer = "answer", "The last answer";
    }
}

#[derive(Debug)]
pub struct Gradebook {
    pub title: String,
    /// Each with its step's id. One that only the answers know of has no key.
    pub questions: Vec<(String, Question)>,
    /// For each, whether its answers are to several versions, which may have different keys.
    pub has_versions: Vec<bool>,
    /// By name.
    pub rows: Vec<Row>,
    /// Whether some students had another version of the lesson.
    pub is_reworded: bool,
}

#[derive(Debug)]
pub struct Row {
    pub file: Arc<LessonAnswers>,
    /// For each question: the answer, which may be empty, and whether it is right.
    pub cells: Vec<(String, Option<bool>)>,
}

impl Row {
    /// How many of this student's questions are marked.
    pub fn most(&self) -> usize {
        self.cells.iter().filter(|it| it.1.is_some()).count()
    }

    pub fn score(&self) -> usize {
        self.cells.iter().filter(|it| it.1 == Some(true)).count()
    }
}

/// Each student's latest, by their lessons.
pub fn latest(mut files: Vec<Arc<LessonAnswers>>) -> Vec<Arc<LessonAnswers>> {
    files.sort_by(|a, b| {
        (&a.lesson, &a.id, Reverse(a.revision)).cmp(&(&b.lesson, &b.id, Reverse(b.revision)))
    });
    let mut kept: Vec<Arc<LessonAnswers>> = Vec::new();
    for file in files {
        let mut of_sitting = kept.iter().rev().take_while(|it| it.id == file.id);
        if !of_sitting.any(|it| it.is_same_student(&file)) {
            kept.push(file);
        }
    }
    kept
}

/// Whether an answer is a choice that the question no longer has in those words.
fn is_no_choice(question: &Question, answer: &str) -> bool {
    question.kind == Kind::Choice
        && !answer.is_empty()
        && question.choices.iter().all(|it| it.trim() != answer.trim())
}

impl Gradebook {
    /// Without the `lesson`, nothing is marked.
    pub fn of(lesson: Option<&Lesson>, files: &[Arc<LessonAnswers>], marked: Marked) -> Self {
        let steps = lesson.iter().flat_map(|it| &it.steps);
        let (mut questions, mut checksums): (Vec<(String, Question)>, Vec<String>) = steps
            .filter_map(|it| Some(((it.id.clone(), it.question.clone()?), it.checksum())))
            .unzip();
        let mut known: BTreeSet<String> = questions.iter().map(|it| it.0.clone()).collect();
        for Answer { step, question, .. } in files.iter().flat_map(|it| &it.answers) {
            if questions.len() < 2 * MAX_STEPS && known.insert(step.clone()) {
                let ask = question.clone();
                questions.push((
                    step.clone(),
                    Question { kind: Kind::Text, ask, ..Question::default() },
                ));
            }
        }
        checksums.resize(questions.len(), String::new());
        let (mut is_reworded, mut has_versions) = (false, Vec::new());
        for ((step, question), checksum) in questions.iter_mut().zip(&mut checksums) {
            let had: BTreeSet<&String> =
                files.iter().flat_map(|it| it.attempts(step)).map(|it| &it.checksum).collect();
            has_versions.push(had.len() > 1);
            // If all had one earlier version, that is the class's question.
            let only = had.first().filter(|&&it| had.len() == 1 && it != checksum);
            if let Some((own, earlier)) = only.and_then(|&it| lesson?.handed_out.get_key_value(it))
            {
                (*checksum, *question, is_reworded) = (own.clone(), earlier.clone(), true);
            }
        }
        let mut cell = |file: &LessonAnswers, at: usize| {
            let (step, today) = &questions[at];
            let given = match marked {
                Marked::Prediction => file.attempts(step).next(),
                Marked::Answer => file.attempts(step).last(),
            };
            let answer = given.map_or("", |it| &it.answer);
            let other = given.map(|it| &it.checksum).filter(|it| !it.is_empty());
            let other = other.filter(|&it| checksums[at] != *it);
            let asked = other.map_or(Some(today), |it| lesson?.handed_out.get(it));
            let was_asked = file.asked.is_empty() || file.asked.contains(step);
            let asked = asked.filter(|it| was_asked && !is_no_choice(it, answer));
            is_reworded |= other.is_some()
                || asked.is_none()
                || given.is_some_and(|it| it.question != today.ask);
            (answer.to_owned(), asked.and_then(|it| is_right(it, answer)))
        };
        let row = |file: &Arc<LessonAnswers>| Row {
            file: file.clone(),
            cells: (0..questions.len()).map(|at| cell(file, at)).collect(),
        };
        let mut rows: Vec<Row> = files.iter().map(row).collect();
        rows.sort_by_cached_key(|it| it.file.student.to_lowercase());
        let title = lesson.map(|it| &it.title).or(files.first().map(|it| &it.title));
        Self {
            title: title.cloned().unwrap_or_default(),
            questions,
            has_versions,
            rows,
            is_reworded,
        }
    }

    /// How many questions are marked.
    pub fn most(&self) -> usize {
        self.questions.iter().filter(|it| right_answer(&it.1).is_some()).count()
    }

    /// The email addresses or ids that several rows have, of which a school's system can take only one.
    pub fn repeated_accounts(&self) -> BTreeSet<String> {
        let all = self.rows.iter().map(|it| it.file.account.trim().to_lowercase());
        let mut seen = BTreeSet::new();
        all.filter(|it| !it.is_empty() && !seen.insert(it.clone())).collect()
    }

    /// How many gave each answer to a question. Numbers are rounded until few are left, and free text is not counted.
    pub fn tally(&self, at: usize) -> Vec<(String, usize)> {
        const MOST_BARS: usize = 10;
        let question = &self.questions[at].1;
        let given = || self.rows.iter().map(|it| &it.cells[at].0);
        match question.kind {
            Kind::Text => Vec::new(),
            Kind::Choice => {
                let count =
                    |choice: &String| given().filter(|it| it.trim() == choice.trim()).count();
                question.choices.iter().map(|it| (it.clone(), count(it))).collect()
            }
            Kind::Number => {
                let mut all: Vec<f64> =
                    given().filter_map(|it| number(it, &question.unit).ok()).collect();
                all.sort_by(f64::total_cmp);
                let bars = |digits: usize| -> Vec<(String, usize)> {
                    let about = if digits < 3 { "about " } else { "" };
                    let label = |&it: &f64| {
                        about.to_owned() + &quantity(with_digits(it, digits), &question.unit)
                    };
                    let labels: Vec<String> = all.iter().map(label).collect();
                    labels.chunk_by(|a, b| a == b).map(|it| (it[0].clone(), it.len())).collect()
                };
                [3, 2]
                    .into_iter()
                    .map(bars)
                    .find(|it| it.len() <= MOST_BARS)
                    .unwrap_or_else(|| bars(1))
            }
        }
    }
}
