//! The teacher's page: what students have handed in, and the class experiment's results.

use std::rc::Rc;

use subpixel_app::course::{class, experiment};
use subpixel_app::your_work::file_stem;
use subpixel_course::experiment::Sheet;
use subpixel_course::gradebook::{Gradebook, Row};
use subpixel_course::marking::right_answer;
use subpixel_jobs::FileKind;
use yew::prelude::*;

use super::experiment::save_sheet;
use crate::browser::{chosen_files, load, save};
use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::figure::counted;
use crate::widgets::overview::answer;
use crate::widgets::perception;

pub fn view(store: &Store) -> Html {
    let onchange =
        store.on(|event| load(chosen_files(&event).into_iter().map(|it| (FileKind::Json, it))));
    let books = store.work.gradebooks(store.course.marked);
    let sentence = match store.work.handed_in().len() {
        0 => "Drop your students’ answer files here, all at once".into(),
        count => format!(
            "{} handed in, for {}",
            counted(count, "answer file"),
            counted(books.len(), "lesson")
        ),
    };
    html! {
        <>
            <div class="welcome">
                { answer(sentence.into(), "A lesson’s answers become a table by student and question. It is kept under Your work, where you can open an earlier class again.".into()) }
                <label class="button file">{ "Add answer files" }<input type="file" accept=".json" multiple=true {onchange} /></label>
            </div>
            if !books.is_empty() {
                <div class="options">
                    <b>{ "Mark" }</b>{ segmented("marked", "What is marked", variants(|_| true), &store.course.marked, &store.on(class::mark)) }
                    <p class="help">{ "A page that computes the answer cannot hold an exam." }</p>
                </div>
            }
            { for books.into_iter().map(|it| gradebook(store, &it.into())) }
            { of_experiment(store) }
        </>
    }
}

/// A question's answers without names, to project.
fn chart(book: &Gradebook, at: usize) -> Option<Html> {
    let (question, bars) = (&book.questions[at].1, book.tally(at));
    let most = bars.iter().map(|it| it.1).max()?.max(1);
    let right = book.rows.iter().filter(|it| it.cells[at].1 == Some(true)).count();
    let marked = book.rows.iter().filter(|it| it.cells[at].1.is_some()).count();
    Some(html! {
        <figure>
            <figcaption>{ &question.ask }</figcaption>
            <dl>
                for (answer, count) in bars {
                    <dt>{ answer }</dt><dd style={format!("--share:{}%", 100 * count / most)}>{ count }</dd>
                }
            </dl>
            if book.has_versions[at] {
                <p class="help">{ format!("These are answers to different versions of the question, and {right} of {marked} were right.") }</p>
            } else if let Some(key) = right_answer(question) {
                <details><summary>{ "The right answer" }</summary>{ format!("It is {key}, and {right} of {marked} were right.") }</details>
            }
        </figure>
    })
}

fn row(store: &Store, book: &Gradebook, row: &Row) -> Html {
    let (file, own) = (&row.file, row.file.clone());
    let cell = |((answer, is_right), step): (&(String, Option<bool>), &String)| {
        let attempts: Vec<&str> = file.attempts(step).map(|it| &*it.answer).collect();
        html! {
            <td>
                { is_right.map(|it| html! { <b class={if it { "green" } else { "over" }}>{ if it { "✓ " } else { "✗ " } }</b> }) }
                { if answer.is_empty() { "no answer" } else { answer } }
                { (attempts.len() > 1).then(|| html! { <small>{ format!("Attempts: {}", attempts.join("; ")) }</small> }) }
            </td>
        }
    };
    html! {
        <tr>
            <th scope="row">{ &file.student }<small>{ &file.account }</small></th>
            <td>
                { (row.most() > 0).then(|| format!("{} of {} ", row.score(), row.most())) }
                <button class="link" aria-label={format!("Remove {}", file.student)} onclick={store.on(move |_| class::remove(own.clone()))}>{ "Remove" }</button>
            </td>
            { for row.cells.iter().zip(book.questions.iter().map(|it| &it.0)).map(cell) }
        </tr>
    }
}

fn gradebook(store: &Store, book: &Rc<Gradebook>) -> Html {
    let repeated = Vec::from_iter(book.repeated_accounts());
    let unknown = book.rows.iter().filter(|it| it.file.account.trim().is_empty()).count();
    let file = |label: &str, ending: &str, csv: fn(&Gradebook) -> String, disabled: bool| {
        let (name, book) = (format!("{}-{ending}.csv", file_stem(&book.title)), book.clone());
        html! { <button {disabled} onclick={move |_| save(&name, csv(&book))}>{ label }</button> }
    };
    let cannot_import = book.most() == 0 || !repeated.is_empty();
    html! {
        <section class="card prose" data-testid="gradebook">
            <h2>{ &book.title }</h2>
            <div class="options">
                { file("Save the table", "results", Gradebook::csv, false) }
                { file("Save for Canvas", "canvas", Gradebook::for_canvas, cannot_import) }
                { file("Save for Moodle", "moodle", Gradebook::for_moodle, cannot_import) }
            </div>
            if book.most() == 0 {
                <p class="caution">{ "Nothing is marked, since this browser has no key for these questions. If the lesson has one, drop your own copy of it here." }</p>
            }
            if book.is_reworded {
                <p class="caution">{ "Some students had another version of this lesson. Each answer is marked by the key that you handed out with it. A question that they lacked, or whose key is not in your copy, does not count." }</p>
            }
            if !repeated.is_empty() {
                <p class="caution">{ "Several rows have the same email or ID. Open the students, and remove those that should not count." }</p>
            }
            <div class="tallies">{ for (0..book.questions.len()).filter_map(|at| chart(book, at)) }</div>
            <details>
                <summary>{ "The students, by name" }</summary>
                if !repeated.is_empty() {
                    <p class="caution">{ format!("In more than one row: {}.", repeated.join(", ")) }</p>
                }
                if unknown > 0 {
                    <p class="help">{ format!("Without an email or ID: {}. Canvas goes by their names, and Moodle’s file leaves them out.", counted(unknown, "student")) }</p>
                }
                <div class="scrolls" tabindex="0">
                    <table class="gradebook">
                        <thead><tr><th scope="col">{ "Student" }</th><th scope="col">{ "Score" }</th>{ for book.questions.iter().map(|it| html! { <th scope="col">{ &it.1.ask }</th> }) }</tr></thead>
                        <tbody>{ for book.rows.iter().map(|it| row(store, book, it)) }</tbody>
                    </table>
                </div>
            </details>
        </section>
    }
}

fn of_experiment(store: &Store) -> Html {
    let class: Rc<Vec<Sheet>> = store.work.class().into();
    let file = |sheet: &Sheet| {
        let own = sheet.clone();
        html! { <button class="link" onclick={move |_| save_sheet(&own)}>{ &sheet.id }</button> }
    };
    html! {
        <section class="card prose" data-testid="results">
            <h2>{ "The class experiment" }<small aria-live="polite">{ format!("Your class: {}", counted(class.len(), "student")) }</small></h2>
            if class.is_empty() {
                <details><summary>{ "Show the published results. They may sway anyone who has yet to answer." }</summary>{ perception::view(store, &class) }</details>
            } else {
                { perception::view(store, &class) }
                <details><summary>{ "Save one student’s file" }</summary><div class="options">{ for class.iter().map(file) }</div></details>
                <div class="options"><button onclick={store.on(|_| experiment::clear_class())}>{ "Clear the class" }</button></div>
            }
        </section>
    }
}
