//! Lesson files, their marking and their exports.

use subpixel_course::gift;
use subpixel_course::gradebook::Gradebook;
use subpixel_course::marking::{check_finished, is_right, verdict};
use subpixel_formats::lesson::{Lesson, MAX_KB, MAX_STEPS, Step};
use subpixel_formats::lesson_answers::LessonAnswers;

const LESSON: &str = include_str!("../fixtures/lesson-v1.json");
const ANSWERS: &str = include_str!("../fixtures/lesson-answers-v1.json");

fn lesson() -> Lesson {
    Lesson::read(LESSON).unwrap()
}

#[test]
fn version_1_files_open_whole() {
    assert_eq!(lesson().write(), LESSON);
    assert_eq!(LessonAnswers::read(ANSWERS).unwrap().write(), ANSWERS);
}

#[test]
fn a_bad_lesson_is_refused_with_the_cause() {
    for (from, to, words) in [
        ("\"choice\": 1", "\"choice\": 3", "in step 1, the right choice must be from 1 to 2"),
        ("\"b2\"", "\"a1\"", "in step 2, the step needs an id of its own"),
        ("\"margin\": 2.0", "\"margin\": -2", "margin must not be negative"),
        ("\"notes\"", "\"nots\"", "nots"),
        ("Why?", &"?".repeat(2001), "in step 3, the question is over the limit of 2,000 letters"),
        ("Why?", &"?".repeat(MAX_KB * 1024), "over the limit of 1,024 KB"),
    ] {
        let cause = Lesson::read(&LESSON.replace(from, to)).unwrap_err().to_string();
        assert!(cause.contains(words), "{cause}");
    }
    let mut long = lesson();
    long.steps = vec![Step::default(); MAX_STEPS + 1];
    assert!(Lesson::read(&long.write()).unwrap_err().to_string().contains("limit of 100 steps"));
    let twins = Lesson::read(&LESSON.replace("~brown: 50%", "yellow ")).unwrap();
    assert_eq!(
        check_finished(&twins).unwrap_err().to_string(),
        "in step 1, two choices are the same"
    );
}

#[test]
fn a_number_is_right_within_its_margin_however_it_is_typed() {
    let question = lesson().steps[1].question.clone().unwrap();
    for (answer, right) in [
        ("41.5", true),
        ("43,5 %", true),
        (" 39.5% ", true),
        ("43.6", false),
        ("−41.5", false),
        ("", false),
    ] {
        assert_eq!(is_right(&question, answer), Some(right), "{answer}");
    }
    assert_eq!(verdict(&question, Some("12")).unwrap(), "You said 12%. It is 41.5%.");
}

#[test]
fn the_gradebook_keeps_a_student_s_words_as_text() {
    let answers = LessonAnswers::read(ANSWERS).unwrap();
    assert_eq!(
        Gradebook::of(Some(&lesson()), &[&answers]).csv(),
        "Student,Score,Out of,Q1: What is R + G = ?,Q1 points,Q2: How much is saved?,Q2 points,Q3: Why?,Q3 points\n\
         '=Ada; 1,2,2,yellow,1,43.4,1,\"No filter,\nno \"\"loss\"\".\",\n"
    );
    assert_eq!(Gradebook::of(None, &[&answers]).most(), 0);
    let mut earlier = answers.clone();
    earlier.asked.remove("b2");
    assert_eq!(Gradebook::of(Some(&lesson()), &[&earlier]).rows[0].most(), 1);
    let reworded = Lesson::read(&LESSON.replace("yellow", "Yellow!")).unwrap();
    let book = Gradebook::of(Some(&reworded), &[&answers]);
    assert_eq!((book.is_reworded, book.rows[0].cells[0].1), (true, None));
}

/// By Moodle's manual, “GIFT format”.
#[test]
fn questions_become_gift_with_their_control_characters_escaped() {
    let expected = r"::Light & <power> 1, Mixing::[plain]Red \{and\} green.\nWhat is R + G \= ?{
=[plain]yellow
~[plain]\~brown\: 50%
####[plain]Lights add.
}

::Light & <power> 2, Saving::[plain]My own picture.\nHow much is saved? (in %){#41.5:2
}

::Light & <power> 3, Why::[plain]Why?{
}
";
    assert_eq!(gift::write(&lesson()), expected);
}
