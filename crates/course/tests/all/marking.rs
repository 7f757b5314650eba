//! Lesson files, their marking and their exports.

use subpixel_course::gift;
use subpixel_course::gradebook::{Gradebook, Marked};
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
    let upgraded = |file: &str| file.replace("\"version\": 1", "\"version\": 2");
    assert_eq!(lesson().write(), upgraded(LESSON));
    assert_eq!(LessonAnswers::read(ANSWERS).unwrap().write(), upgraded(ANSWERS));
}

#[test]
fn version_2_files_open_whole_and_an_answer_is_marked_by_the_key_that_was_handed_out() {
    let files = [
        include_str!("../fixtures/lesson-v2.json"),
        include_str!("../fixtures/lesson-answers-v2.json"),
    ];
    let (mut lesson, answers) =
        (Lesson::read(files[0]).unwrap(), LessonAnswers::read(files[1]).unwrap());
    assert_eq!([lesson.write(), answers.write()], files);
    let marks = |lesson: &Lesson, marked| {
        Gradebook::of(Some(lesson), &[answers.clone().into()], marked).rows[0].cells[1].clone()
    };
    assert_eq!(marks(&lesson, Marked::Prediction), ("20".into(), Some(false)));
    assert_eq!(marks(&lesson, Marked::Answer), ("43,4 %".into(), Some(true)));
    let mut trimmed = lesson.clone();
    trimmed.steps.remove(1);
    let book = Gradebook::of(Some(&trimmed), &[answers.clone().into()], Marked::Answer);
    assert_eq!((book.rows[0].score(), book.most()), (2, 2));
    lesson.handed_out.clear();
    assert_eq!(marks(&lesson, Marked::Answer).1, None);
}

fn book(lesson: Option<&Lesson>, answers: &[&LessonAnswers]) -> Gradebook {
    let files: Vec<_> = answers.iter().map(|&it| it.clone().into()).collect();
    Gradebook::of(lesson, &files, Marked::Prediction)
}

/// By Canvas's `gradebook_importer.rb`, and by Moodle's `grade/import/csv/classes/load_data.php`.
#[test]
fn the_marks_have_the_columns_that_canvas_and_moodle_match_on() {
    let mut answers = LessonAnswers::read(ANSWERS).unwrap();
    (answers.student, answers.account) = ("Lovelace, Ada".into(), " ada@example.org ".into());
    answers.answers[1].answer = "12".into();
    let one = book(Some(&lesson()), &[&answers]);
    assert_eq!(
        one.for_canvas(),
        "Student,ID,SIS User ID,SIS Login ID,Section,Light & <power>\nPoints Possible,,,,,100\n\
         \"Lovelace, Ada\",,ada@example.org,ada@example.org,,50.00\n"
    );
    assert_eq!(
        one.for_moodle(),
        "Student,Email or ID,Light & <power>\n\"Lovelace, Ada\",ada@example.org,50.00\n"
    );
    let nameless = LessonAnswers::read(ANSWERS).unwrap();
    assert_eq!(book(Some(&lesson()), &[&answers, &nameless]).for_moodle(), one.for_moodle());
    let twice = book(Some(&lesson()), &[&answers, &answers]);
    assert_eq!((one.repeated_accounts().len(), twice.repeated_accounts().len()), (0, 1));
    assert_eq!(
        [twice.tally(0)[0].clone(), twice.tally(1)[0].clone()],
        [("yellow".into(), 2), ("12%".into(), 2)]
    );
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
        ("~40", true),
        ("About 40 percent", true),
        ("43.6", false),
        ("−41.5", false),
        ("", false),
    ] {
        assert_eq!(is_right(&question, answer), Some(right), "{answer}");
    }
    assert_eq!(verdict(&question, Some("12")).unwrap(), "You said 12%. It is 41.5%.");
    assert_eq!(subpixel_course::marking::quantity(1.76e-16, ""), "0");
}

#[test]
fn the_gradebook_keeps_a_student_s_words_as_text() {
    let answers = LessonAnswers::read(ANSWERS).unwrap();
    assert_eq!(
        book(Some(&lesson()), &[&answers]).csv(),
        "Student,Score,Out of,Q1: What is R + G = ?,Q1 points,Q2: How much is saved?,Q2 points,Q3: Why?,Q3 points,Email or ID,Q1 attempts,Q2 attempts,Q3 attempts\n\
         '=Ada; 1,2,2,yellow,1,43.4,1,\"No filter,\nno \"\"loss\"\".\",,,1,1,1\n"
    );
    assert_eq!(book(None, &[&answers]).most(), 0);
    let mut earlier = answers.clone();
    earlier.asked.remove("b2");
    assert_eq!(book(Some(&lesson()), &[&earlier]).rows[0].most(), 1);
    let reworded = Lesson::read(&LESSON.replace("yellow", "Yellow!")).unwrap();
    let other = book(Some(&reworded), &[&answers]);
    assert_eq!((other.is_reworded, other.rows[0].cells[0].1), (true, None));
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
