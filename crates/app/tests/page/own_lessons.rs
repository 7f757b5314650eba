//! A teacher writes a lesson, students answer it, and the teacher marks it.

use reference::assert_near;
use subpixel_app::Action;
use subpixel_app::course::CourseAction;
use subpixel_app::course::{class, playing, writing};
use subpixel_app::work::Content;
use subpixel_app::your_work::WorkAction;
use subpixel_course::Place;
use subpixel_course::gradebook::Marked;
use subpixel_course::marking::check_finished;
use subpixel_formats::archive;
use subpixel_formats::lesson::{self, Kind, Lesson, Question};
use subpixel_jobs::FileKind;

use crate::browser::{Browser, assert_has, photo};

fn draft(page: &Browser) -> Lesson {
    Lesson::clone(page.state.work.draft().unwrap())
}

fn ask(page: &mut Browser, kind: Kind) {
    page.act(CourseAction::AddStep);
    let question = Question { kind, ask: "How much?".into(), ..Question::default() };
    page.act(writing::edit_step(None, |step| step.question = Some(question)));
}

fn key(page: &Browser) -> f64 {
    draft(page).steps[0].question.clone().unwrap().key.unwrap().number.unwrap()
}

/// As the page saves it.
fn packed(page: &Browser, lesson: &Lesson) -> Vec<u8> {
    let file = |path: &str| (path.into(), page.bytes(page.state.lesson_image(path).unwrap()));
    lesson::pack(lesson, &lesson.files().into_iter().map(file).collect()).unwrap()
}

fn hand_in(page: &mut Browser, name: &str) -> Vec<u8> {
    page.act(playing::sign(name.into()));
    let place = page.state.place.as_ref().unwrap();
    page.state.work.answers(place).unwrap().write().into()
}

fn fixture(name: &str) -> String {
    std::fs::read_to_string(reference::path(&format!("crates/course/tests/fixtures/{name}")))
        .unwrap()
}

#[test]
fn a_lesson_on_the_teacher_s_image_goes_round_the_class_and_is_marked() {
    let mut teacher = Browser::at("converter=kodak");
    teacher.open(&[photo("tulip.png")]);
    let saving = teacher.expected().saving_percent.unwrap();
    ask(&mut teacher, Kind::Number);
    teacher.act(writing::edit(|it| it.notes = "Secret".into()));
    teacher.visit("");
    teacher.on_item("My lesson", WorkAction::Open);
    assert!((key(&teacher) - saving).abs() < 1e-3);
    let copy = draft(&teacher).students_copy();
    assert!(!copy.write().contains("Secret") && !copy.write().contains("key"));
    assert_has(&writing::students_link(&draft(&teacher)).unwrap_err().to_string(), "own images");

    let file = packed(&teacher, &copy);
    let answers =
        [("Ada", format!("{saving:.1} %")), ("Ben", "-3,5".into())].map(|(name, answer)| {
            let mut student = Browser::at("");
            student.load(FileKind::Archive, "lesson.subpixel", file.clone());
            student.act(playing::answer(answer));
            assert!(student.state.hides_readouts());
            student.reload();
            assert_eq!(
                (&*student.shown(), student.saving(), &*student.notices()),
                ("tulip.png", saving, "")
            );
            assert_eq!(student.state.progress().unwrap().verdict, None);
            hand_in(&mut student, name)
        });
    for file in answers {
        teacher.load(FileKind::Json, "answers.json", file);
    }
    let books = teacher.state.work.gradebooks(Marked::Prediction);
    let scores: Vec<_> = books[0].rows.iter().map(|it| (&*it.file.student, it.score())).collect();
    assert_eq!(scores, [("Ada", 1), ("Ben", 0)]);

    let mut elsewhere = Browser::at("");
    elsewhere.load(FileKind::Archive, "key.subpixel", packed(&teacher, &draft(&teacher)));
    assert_eq!((draft(&elsewhere), elsewhere.storage.borrow().files.len()), (draft(&teacher), 1));
}

#[test]
fn the_key_follows_the_view_that_is_being_edited() {
    let mut page = Browser::at("converter=kodak&sample=cat");
    ask(&mut page, Kind::Number);
    let first = key(&page);
    page.set("converter", "canon");
    assert_near(key(&page), page.expected().saving_percent.unwrap(), 1e-3, "the key");
    assert!((key(&page) - first).abs() > 1.0);
    assert_has(&draft(&page).steps[0].setup, "converter=canon");
}

#[test]
fn steps_are_taken_moved_and_removed_and_the_lesson_fits_in_a_link() {
    let mut page = Browser::at("tab=passive");
    ask(&mut page, Kind::Text);
    for id in ["mixing", "gamma"] {
        page.act(writing::take_step(subpixel_course::built_in::number(id).unwrap(), 0));
    }
    page.act(playing::leave());
    page.act(writing::move_down(0));
    page.act(writing::remove_step(2));
    assert_eq!(draft(&page).steps.len(), 2);
    page.act(Action::Undo);
    let lesson = draft(&page);
    assert_eq!([0, 2].map(|at| &*lesson.steps[at].title), ["Lights add", "Half the code"]);

    let mut student = Browser::at(&writing::students_link(&lesson).unwrap());
    student.act(playing::answer("green".into()));
    student.act(playing::do_task());
    student.act(playing::answer("yellow".into()));
    student.reload();
    assert_eq!(**student.state.step().unwrap().0, lesson.students_copy());
    let answers = student.state.work.answers(student.state.place.as_ref().unwrap()).unwrap();
    let attempts = answers.attempts(&lesson.steps[0].id).map(|it| &*it.answer);
    assert_eq!(attempts.collect::<Vec<_>>(), ["green", "yellow"]);
}

#[test]
fn neither_back_nor_undo_nor_another_tab_puts_one_step_s_view_into_another() {
    let mut page = Browser::at("converter=kodak");
    page.act(CourseAction::AddStep);
    let edited = page.address().to_owned();
    page.navigate("tab=passive");
    page.act(CourseAction::AddStep);
    page.act(playing::leave());
    page.act(writing::move_down(0));
    let lesson = draft(&page);
    page.navigate(&edited);
    page.settle();
    assert_eq!(draft(&page), lesson);

    page.act(playing::leave());
    page.act(writing::remove_step(0));
    page.navigate(&edited);
    page.act(Action::Undo);
    page.act(Action::Undo);
    assert!(draft(&page).steps.iter().all(|it| lesson.steps.contains(it)));
}

#[test]
fn removing_a_step_in_one_tab_of_the_browser_leaves_the_other_s_editor_on_its_own_step() {
    let mut page = Browser::at("converter=kodak");
    page.act(CourseAction::AddStep);
    page.navigate("tab=passive");
    page.act(CourseAction::AddStep);
    let edited = page.state.step().unwrap().1.clone();
    let mut other = page.beside("");
    other.on_item("My lesson", WorkAction::Open);
    other.act(writing::remove_step(0));
    page.settle();
    assert_eq!((page.state.step().unwrap().1, draft(&page).steps.len()), (&edited, 1));
    other.act(writing::remove_step(0));
    page.settle();
    assert_has(&page.notices(), "is no longer in its lesson");
}

#[test]
fn undo_cannot_bring_back_the_last_student_s_answers_over_the_next_one_s() {
    let mut page = Browser::at("lesson=mixing");
    page.act(playing::answer("green".into()));
    page.act(playing::reset());
    page.act(playing::answer("yellow".into()));
    page.act(Action::Undo);
    assert_has(&page.stored(|it| matches!(it, Content::Answers(..))).concat(), "yellow");
}

#[test]
fn a_file_of_a_draft_that_has_changed_since_stands_beside_it() {
    let mut page = Browser::at("");
    ask(&mut page, Kind::Text);
    page.act(playing::leave());
    let old = draft(&page).write();
    page.act(writing::edit(|it| it.title = "Newer".into()));
    page.load(FileKind::Json, "old.json", old.into());
    assert_has(&page.notices(), "earlier draft of “Newer” is still under Your work");
    assert_eq!(
        (&*draft(&page).title, page.names()),
        ("My lesson", vec!["Newer".into(), "My lesson".into()])
    );
}

#[test]
fn the_later_of_two_files_from_one_student_counts_in_either_order() {
    let mut student = Browser::at("lesson=mixing");
    student.act(playing::answer("yellow".into()));
    let early = hand_in(&mut student, "Ada");
    student.act(CourseAction::OpenStep(Place::first_of("mixing").at(1)));
    student.act(playing::answer("under 8%".into()));
    let late = hand_in(&mut student, "Ada");
    for files in [[&early, &late], [&late, &early]] {
        let mut teacher = Browser::at("");
        for file in files {
            teacher.load(FileKind::Json, "ada.json", file.clone());
        }
        let rows = &teacher.state.work.gradebooks(Marked::Prediction)[0].rows;
        assert_eq!((rows.len(), rows[0].score()), (1, 2));
    }
}

#[test]
fn the_version_1_file_opens_with_its_image_and_a_bad_one_is_refused_by_cause() {
    let manifest = fixture("lesson-v1.json");
    let files = [("images/1.png".into(), &*crate::browser::png(1, 255))]
        .map(|(path, file): (String, &[u8])| (path, file.to_vec()));
    let file = |text: &str| {
        archive::write(text, &files.each_ref().map(|it| (it.0.clone(), &*it.1))).unwrap()
    };
    let mut page = Browser::at("");
    page.load(FileKind::Archive, "good.subpixel", file(&manifest));
    assert_eq!((check_finished(&draft(&page)), &*page.notices()), (Ok(()), ""));
    let good = draft(&page);
    for (from, to, words) in [
        ("\"version\": 1", "\"version\": 3", "version 3"),
        ("images/1.png", "images/2.png", "images/2.png"),
        ("converter=kodak", "converter=kodiak", "in step 2, converter"),
        ("\"mix\"", "\"knob\"", "no control called “knob”"),
    ] {
        page.load(FileKind::Archive, "bad.subpixel", file(&manifest.replace(from, to)));
        assert_has(&page.notices(), words);
    }
    page.load(FileKind::Json, "manifest.json", manifest.into());
    assert_has(&page.notices(), "Drop the whole lesson file");
    assert_eq!(draft(&page), good);
}

fn scores(teacher: &Browser, marked: Marked) -> Vec<(String, usize)> {
    let books = teacher.state.work.gradebooks(marked);
    books.iter().flat_map(|it| &it.rows).map(|it| (it.file.student.clone(), it.score())).collect()
}

#[test]
fn a_view_that_changes_after_handing_out_leaves_the_class_s_marks_alone() {
    let mut teacher = Browser::at("converter=kodak&panel=ideal&sample=cat");
    ask(&mut teacher, Kind::Number);
    teacher.act(writing::edit(Lesson::keep_keys));
    let (first, copy) = (key(&teacher), draft(&teacher).students_copy().write());
    teacher.set("converter", "rgb-only");
    assert!((key(&teacher) - first).abs() > 5.0, "{first} {}", key(&teacher));
    assert!(!copy.contains("handed_out"));
    let mut student = Browser::at("");
    student.load(FileKind::Json, "lesson.json", copy.into());
    student.act(playing::answer(format!("~{first:.0} percent")));
    teacher.load(FileKind::Json, "ada.json", hand_in(&mut student, "Ada"));
    assert_eq!(scores(&teacher, Marked::Prediction), [("Ada".into(), 1)]);
}

#[test]
fn starting_again_keeps_the_prediction_a_corrected_name_is_one_row_and_a_row_can_be_removed() {
    let mut student = Browser::at("lesson=mixing");
    student.act(playing::give_account("s123".into()));
    student.act(playing::answer("green".into()));
    let misspelt = hand_in(&mut student, "Aad");
    student.act(playing::start_again());
    student.act(playing::answer("yellow".into()));
    let files = [misspelt, hand_in(&mut student, "Ada")].map(|it| (FileKind::Json, "a.json", it));
    let mut teacher = Browser::at("");
    teacher.act(crate::browser::load(&files));
    let both = [Marked::Prediction, Marked::Answer].map(|it| scores(&teacher, it));
    assert_eq!(both, [[("Ada".into(), 0)], [("Ada".into(), 1)]]);
    teacher.act(class::remove(teacher.state.work.handed_in()[0].clone()));
    assert_eq!(scores(&teacher, Marked::Answer), []);
    teacher.act(Action::Undo);
    assert_eq!(scores(&teacher, Marked::Answer).len(), 1);
}

#[test]
fn a_step_keeps_a_small_copy_of_a_large_image_even_if_the_editor_is_left_at_once() {
    let mut file = std::io::Cursor::new(Vec::new());
    let large = image::RgbImage::from_fn(2400, 1500, |x, _| {
        image::Rgb([200, 150, if x < 900 { 20 } else { 140 }])
    });
    large.write_to(&mut file, image::ImageFormat::Png).unwrap();
    for leaves in [false, true] {
        let mut page = Browser::at("");
        page.open(&[crate::browser::file("large.png", file.get_ref().clone())]);
        page.send(CourseAction::AddStep);
        if leaves {
            page.send(playing::open_page(subpixel_app::tabs::learn::LearnPage::Write));
        }
        page.settle();
        let path = draft(&page).steps[0].image.clone().unwrap().file;
        let copy =
            image::load_from_memory(&page.bytes(page.state.lesson_image(&path).unwrap())).unwrap();
        assert!((2_990_000..=3_000_000).contains(&(copy.width() * copy.height())), "{leaves}");
    }
}
