//! A lesson's questions in GIFT, the text format that Moodle imports.

use subpixel_formats::lesson::{Kind, Lesson, Question, Step};
use subpixel_settings::short;

use crate::marking::margin;

/// For a finished lesson with its key. Each question comes with its step's text, and has no figure.
pub fn write(lesson: &Lesson) -> String {
    let block = |(number, step): (u32, &Step)| {
        let question = step.question.as_ref()?;
        let unit =
            Some(&question.unit).filter(|it| question.kind == Kind::Number && !it.is_empty());
        let unit = unit.map(|it| format!(" (in {it})")).unwrap_or_default();
        let because =
            question.key.as_ref().map(|it| &it.because).filter(|it| !it.trim().is_empty());
        Some(format!(
            "::{}::{}{{{}{}\n}}\n",
            escaped(&format!("{} {number}, {}", lesson.title, step.title)),
            plain(&format!("{}\n{}{unit}", step.text, question.ask)),
            answers(question),
            because.map(|it| format!("\n####{}", plain(it))).unwrap_or_default(),
        ))
    };
    (1..).zip(&lesson.steps).filter_map(block).collect::<Vec<_>>().join("\n")
}

fn answers(question: &Question) -> String {
    let key = question.key.clone().unwrap_or_default();
    let choice = |(number, words): (usize, &String)| {
        format!("\n{}{}", if key.choice == Some(number) { '=' } else { '~' }, plain(words))
    };
    match question.kind {
        Kind::Choice => (1..).zip(&question.choices).map(choice).collect(),
        Kind::Number => {
            let [number, margin] =
                [key.number, margin(&key, &question.unit)].map(|it| short(it.unwrap_or(0.0)));
            format!("#{number}:{margin}")
        }
        Kind::Text => String::new(),
    }
}

/// The prefix keeps Moodle from reading markup, another prefix or a weight such as `%50%`.
fn plain(text: &str) -> String {
    format!("[plain]{}", escaped(text))
}

fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for letter in text.trim().chars() {
        match letter {
            '\\' | '~' | '=' | '#' | '{' | '}' | ':' => escaped.extend(['\\', letter]),
            '\n' => escaped.push_str("\\n"),
            _ if letter.is_control() => escaped.push(' '),
            _ => escaped.push(letter),
        }
    }
    escaped
}
