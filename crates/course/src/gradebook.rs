//! A class's answers to one lesson, by student and question.

use subpixel_formats::lesson::{Kind, Lesson, Question};
use subpixel_formats::lesson_answers::LessonAnswers;
use subpixel_formats::{as_text, csv_of_rows};

use crate::marking::{is_right, number, right_answer};

#[derive(Debug)]
pub struct Gradebook {
    pub title: String,
    /// Each with its step's id. One that only the answers know of has no key.
    pub questions: Vec<(String, Question)>,
    /// By name.
    pub rows: Vec<Row>,
    /// Whether some students had another version of the lesson.
    pub is_reworded: bool,
}

#[derive(Debug)]
pub struct Row {
    pub student: String,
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

/// Whether an answer is a choice that the question no longer has in those words.
fn is_no_choice(question: &Question, answer: &str) -> bool {
    question.kind == Kind::Choice
        && !answer.is_empty()
        && question.choices.iter().all(|it| it.trim() != answer.trim())
}

fn was_asked(file: &LessonAnswers, step: &str) -> bool {
    file.asked.is_empty() || file.asked.contains(step)
}

impl Gradebook {
    /// Without the `lesson`, nothing is marked.
    pub fn of(lesson: Option<&Lesson>, files: &[&LessonAnswers]) -> Self {
        let steps = lesson.iter().flat_map(|it| &it.steps);
        let mut questions: Vec<(String, Question)> =
            steps.filter_map(|it| Some((it.id.clone(), it.question.clone()?))).collect();
        let mut is_reworded = false;
        for answer in files.iter().flat_map(|it| &it.answers) {
            if let Some((_, known)) = questions.iter().find(|it| it.0 == answer.step) {
                is_reworded |= known.ask != answer.question || is_no_choice(known, &answer.answer);
            } else if questions.len() < 2 * subpixel_formats::lesson::MAX_STEPS {
                let question = Question {
                    kind: Kind::Text,
                    ask: answer.question.clone(),
                    ..Question::default()
                };
                questions.push((answer.step.clone(), question));
            }
        }
        is_reworded |= files.iter().any(|file| questions.iter().any(|it| !was_asked(file, &it.0)));
        let row = |file: &&LessonAnswers| {
            let cell = |(step, question): &(String, Question)| {
                let answer = file.answer(step).map_or("", |it| &it.answer);
                (
                    answer.to_owned(),
                    is_right(question, answer)
                        .filter(|_| was_asked(file, step) && !is_no_choice(question, answer)),
                )
            };
            Row { student: file.student.clone(), cells: questions.iter().map(cell).collect() }
        };
        let mut rows: Vec<Row> = files.iter().map(row).collect();
        rows.sort_by_key(|it| it.student.to_lowercase());
        let title = lesson.map(|it| &it.title).or(files.first().map(|it| &it.title));
        Self { title: title.cloned().unwrap_or_default(), questions, rows, is_reworded }
    }

    /// How many questions are marked.
    pub fn most(&self) -> usize {
        self.questions.iter().filter(|it| right_answer(&it.1).is_some()).count()
    }

    /// A row for each student: the score, then each question's answer and its point.
    pub fn csv(&self) -> String {
        let asked = (1..).zip(&self.questions);
        let asked = asked.flat_map(|(at, it)| {
            [as_text(&format!("Q{at}: {}", it.1.ask)), format!("Q{at} points")]
        });
        let header =
            ["Student", "Score", "Out of"].map(String::from).into_iter().chain(asked).collect();
        let row = |row: &Row| -> Vec<String> {
            let cells = row.cells.iter().zip(&self.questions).flat_map(
                |((answer, is_right), (_, question))| {
                    let value = number(answer, &question.unit)
                        .ok()
                        .filter(|_| question.kind == Kind::Number);
                    let points = is_right.map(|it| u8::from(it).to_string());
                    [
                        value.map_or_else(|| as_text(answer), |it| it.to_string()),
                        points.unwrap_or_default(),
                    ]
                },
            );
            [as_text(&row.student), row.score().to_string(), row.most().to_string()]
                .into_iter()
                .chain(cells)
                .collect()
        };
        csv_of_rows([header].into_iter().chain(self.rows.iter().map(row)))
    }
}
