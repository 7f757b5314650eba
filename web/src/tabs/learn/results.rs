//! The teacher's page: what students have handed in, and the class experiment's results.

use std::rc::Rc;

use subpixel_app::course::experiment;
use subpixel_app::your_work::file_stem;
use subpixel_course::experiment::Sheet;
use subpixel_course::gradebook::{Gradebook, Row};
use subpixel_course::marking::right_answer;
use subpixel_jobs::FileKind;
use yew::prelude::*;

use super::experiment::save_sheet;
use crate::browser::{chosen_files, load, save};
use crate::store::Store;
use crate::widgets::figure::counted;
use crate::widgets::overview::answer;
use crate::widgets::perception;

pub fn view(store: &Store) -> Html {
    let onchange =
        store.on(|event| load(chosen_files(&event).into_iter().map(|it| (FileKind::Json, it))));
    let books = store.work.gradebooks();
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
            { for books.iter().map(gradebook) }
            { of_experiment(store) }
        </>
    }
}

fn gradebook(book: &Gradebook) -> Html {
    let (most, csv, name) =
        (book.most(), book.csv(), format!("{}-results.csv", file_stem(&book.title)));
    let row = |row: &Row| {
        html! {
            <tr>
                <th scope="row">{ &row.student }</th>
                <td>{ (most > 0).then(|| format!("{} of {}", row.score(), row.most())) }</td>
                for (answer, is_right) in &row.cells {
                    <td>
                        { is_right.map(|it| html! { <b class={if it { "green" } else { "over" }}>{ if it { "✓ " } else { "✗ " } }</b> }) }
                        { if answer.is_empty() { "no answer" } else { answer } }
                    </td>
                }
            </tr>
        }
    };
    let share = |at: usize| book.rows.iter().filter(|it| it.cells[at].1 == Some(true)).count();
    html! {
        <section class="card prose" data-testid="gradebook">
            <div class="heading"><h2>{ &book.title }</h2><button class="primary" onclick={move |_| save(&name, &csv)}>{ "Save for the gradebook" }</button></div>
            if most == 0 {
                <p class="caution">{ "Nothing is marked, since this browser has no key for these questions. If the lesson has one, drop your own copy of it here." }</p>
            }
            if book.is_reworded {
                <p class="caution">{ "Some students had another version of this lesson, and are marked by today’s key. A question that they lacked, or a choice that you have reworded since, does not count." }</p>
            }
            <div class="scrolls" tabindex="0">
                <table class="gradebook">
                    <thead><tr><th scope="col">{ "Student" }</th><th scope="col">{ "Score" }</th>{ for book.questions.iter().map(|it| html! { <th scope="col">{ &it.1.ask }</th> }) }</tr></thead>
                    <tbody>{ for book.rows.iter().map(row) }</tbody>
                    <tfoot><tr>
                        <th scope="row">{ "Key" }</th><td />
                        for (at, (_, question)) in book.questions.iter().enumerate() {
                            <td>{ right_answer(question).map_or("not marked".into(), |it| format!("{it} ({} of {} right)", share(at), book.rows.len())) }</td>
                        }
                    </tr></tfoot>
                </table>
            </div>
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
