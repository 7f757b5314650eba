//! Whether an answer is right, and whether a lesson is ready to be asked.

use subpixel_formats::FileError;
use subpixel_formats::lesson::{Key, Kind, Lesson, Question};
use subpixel_settings::{ValueError, comma_advice, short, typed_number};

/// A number as a student types it, with or without its unit.
///
/// # Errors
/// Says why it is none, as a clause.
pub fn number(answer: &str, unit: &str) -> Result<f64, ValueError> {
    let text = answer.trim().to_lowercase().replace('−', "-");
    let own = unit.trim().to_lowercase();
    let spelt: &[&str] = match &*own {
        "%" => &["percent", "per cent"],
        "×" => &["x", "times"],
        "µa" => &["ua", "μa"],
        _ => &[],
    };
    let bare = [&*own].iter().chain(spelt).find_map(|it| text.strip_suffix(it)).unwrap_or(&text);
    let hedges = ["~", "≈", "about", "around", "roughly", "approximately", "approx.", "ca."];
    let bare = hedges.iter().find_map(|it| bare.strip_prefix(it)).unwrap_or(bare).trim();
    typed_number(bare).filter(|it| it.is_finite()).ok_or_else(|| {
        comma_advice(bare).map_or_else(
            || ValueError::NotANumber(answer.trim().into()),
            ValueError::AmbiguousComma,
        )
    })
}

/// What is left of 0 by rounding errors is 0.
pub fn with_digits(value: f64, digits: usize) -> f64 {
    subpixel_settings::significant(if value.abs() < 1e-9 { 0.0 } else { value }, digits)
}

/// The teacher's margin, or else a tenth of the number to one digit. A percentage gets at least one point, and a wavelength 10 nm.
pub fn margin(key: &Key, unit: &str) -> Option<f64> {
    let least = if unit == "%" { 1.0 } else { 0.001 };
    let usual = |number: f64| {
        if unit == "nm" { 10.0 } else { with_digits(0.1 * number.abs(), 1).max(least) }
    };
    key.margin.or(key.number.map(usual))
}

/// To three digits, with its unit.
pub fn quantity(value: f64, unit: &str) -> String {
    let space = if ["", "%", "×"].contains(&unit) { "" } else { " " };
    format!("{}{space}{unit}", short(with_digits(value, 3)).replace('-', "−"))
}

/// The place of the choice that a value of the key's quantity falls in.
pub fn choice_of(key: &Key, value: f64) -> usize {
    let rises = key.bounds.is_sorted();
    key.bounds.iter().filter(|&&bound| (bound <= value) == rises).count()
}

/// The right answer in words; `None` for free text, and without the key.
pub fn right_answer(question: &Question) -> Option<String> {
    let key = question.key.as_ref()?;
    match question.kind {
        Kind::Choice => question.choices.get(key.choice? - 1).cloned(),
        Kind::Number => Some(quantity(key.number?, &question.unit)),
        Kind::Text => None,
    }
}

/// `None` where [`right_answer`] is.
pub fn is_right(question: &Question, answer: &str) -> Option<bool> {
    let (key, right) = (question.key.as_ref()?, right_answer(question)?);
    if question.kind == Kind::Choice {
        return Some(answer.trim() == right.trim());
    }
    let (wanted, margin) = (key.number?, margin(key, &question.unit)?);
    // Whoever types the number as it is shown is right, even under a margin of 0.
    let is_near = |own: f64| {
        [wanted, with_digits(wanted, 3)].iter().any(|it| (own - it).abs() <= margin + 1e-12)
    };
    Some(number(answer, &question.unit).is_ok_and(is_near))
}

/// What a student is told. Without an answer, the teacher has only shown the result.
pub fn verdict(question: &Question, answer: Option<&str>) -> Option<String> {
    let right = right_answer(question)?;
    let Some(answer) = answer else { return Some(format!("It is {right}.")) };
    let said = match question.kind {
        Kind::Number => {
            number(answer, &question.unit).map_or(answer.into(), |it| quantity(it, &question.unit))
        }
        _ => answer.into(),
    };
    Some(match (is_right(question, answer)?, question.kind) {
        (true, Kind::Number) => format!("You were right. You said {said}, and it is {right}."),
        (true, _) => format!("You were right. It is {right}."),
        (false, _) => format!("You said {said}. It is {right}."),
    })
}

/// What a question lacks, as a clause. A students' copy needs no key.
pub fn lacks(question: &Question, needs_key: bool) -> Option<&'static str> {
    let choices: Vec<&str> = question.choices.iter().map(|it| it.trim()).collect();
    let repeats = || (1..choices.len()).any(|at| choices[..at].contains(&choices[at]));
    match question.kind {
        _ if question.ask.trim().is_empty() => Some("the question has no words"),
        Kind::Choice if choices.len() < 2 || choices.contains(&"") => {
            Some("the question needs two choices or more, and none may be empty")
        }
        Kind::Choice if repeats() => Some("two choices are the same"),
        _ if !needs_key || right_answer(question).is_some() => None,
        Kind::Choice => Some("no choice is marked as right"),
        Kind::Number => Some("the right number has not been computed"),
        Kind::Text => None,
    }
}

/// Refuses a lesson that students could not do, or that could not be marked.
///
/// # Errors
/// Names the first step that is unfinished, as a clause.
pub fn check_finished(lesson: &Lesson) -> Result<(), FileError> {
    if lesson.steps.is_empty() {
        return Err(FileError::Rule("it has no steps"));
    }
    for (number, step) in (1..).zip(&lesson.steps) {
        let image = step
            .image
            .as_ref()
            .filter(|it| it.file.is_empty())
            .map(|_| "the image has not been copied");
        if let Some(cause) =
            image.or(step.question.as_ref().and_then(|it| lacks(it, !lesson.for_students)))
        {
            return Err(FileError::InStep(number, FileError::Rule(cause).into()));
        }
    }
    Ok(())
}
