//! Write a lesson: its title, its steps, and the ways to hand it out.

use subpixel_app::course::CourseAction;
use subpixel_app::course::playing;
use subpixel_app::course::writing;
use subpixel_app::tabs::learn::{LearnAction, LearnPage};
use subpixel_app::work::Shelf;
use subpixel_app::your_work::file_stem;
use subpixel_app::{Action, Embed, Tab};
use subpixel_course::marking::{check_finished, lacks};
use subpixel_course::{Place, built_in, gift};
use subpixel_formats::lesson::{Lesson, MAX_LINE, MAX_TEXT, Step};
use subpixel_report::words::capitalised;
use subpixel_settings::Named;
use yew::prelude::*;

use crate::browser::{save, whole_address};
use crate::store::Store;
use crate::widgets::controls::{Select, typed_text};
use crate::widgets::export::copy;
use crate::widgets::overview::answer;

pub fn view(store: &Store) -> Html {
    let draft = store.work.draft();
    let empty = Lesson::new("new".into(), "My lesson".into());
    let lesson = draft.map_or(&empty, |it| it);
    let words = |label, value, size, put: fn(&mut Lesson, String)| {
        typed_text(
            label,
            value,
            size,
            &store.on(move |text| writing::edit(move |it| put(it, text))),
        )
    };
    html! {
        <>
            <div class="welcome">
                { answer(
                    "Any view of the lab can be a step of your own lesson".into(),
                    "Set a view up, add it as a step, and write your words and your question beside it. Your draft stays in this browser.".into(),
                ) }
            </div>
            <div class="draft">
                <section class="card prose" aria-label="The steps">
                    { words("The lesson’s title", &lesson.title, [1, MAX_LINE], |it, text| it.title = text) }
                    <ol class="steps-of-draft">{ for lesson.steps.iter().enumerate().map(|(at, step)| row(store, lesson, at, step)) }</ol>
                    { adding(store) }
                    { words("Notes, which students do not get", &lesson.notes, [2, MAX_TEXT], |it, text| it.notes = text) }
                </section>
                <div class="prose">
                    { handing_out(store, lesson) }
                    if draft.is_some() {
                        { others(store, lesson) }
                    }
                </div>
            </div>
        </>
    }
}

fn place(lesson: &Lesson, step: usize, is_edited: bool) -> Place {
    Place { lesson: lesson.id.clone(), is_draft: true, step, is_edited }
}

fn row(store: &Store, lesson: &Lesson, at: usize, step: &Step) -> Html {
    let (own, number) = (place(lesson, at, true), at + 1);
    let asked = step.question.as_ref().map(|it| lacks(it, true).ok_or(&it.ask));
    html! {
        <li key={step.id.clone()}>
            <span class="ordinal">{ number }</span>
            <div>
                <b>{ &step.title }</b>
                { match asked {
                    Some(Ok(cause)) => html! { <small class="over">{ capitalised(cause) }</small> },
                    Some(Err(ask)) => html! { <small>{ ask }</small> },
                    None => html! { <small>{ "No question" }</small> },
                } }
            </div>
            <button aria-label={format!("Edit step {number}")} onclick={store.on(move |_| CourseAction::OpenStep(own.clone()))}>{ "Edit" }</button>
            <button aria-label={format!("Move step {number} up")} disabled={at == 0} onclick={store.on(move |_| writing::move_down(at.saturating_sub(1)))}>{ "↑" }</button>
            <button aria-label={format!("Move step {number} down")} disabled={number == lesson.steps.len()} onclick={store.on(move |_| writing::move_down(at))}>{ "↓" }</button>
            <button aria-label={format!("Remove step {number}")} onclick={store.on(move |_| writing::remove_step(at))}>{ "×" }</button>
        </li>
    }
}

fn adding(store: &Store) -> Html {
    let go = |tab: Tab| {
        let store = store.clone();
        move |_| {
            store.act(writing::edit(|_| {}));
            store.act(if tab == Tab::Learn {
                LearnAction::Open(LearnPage::Figures, Embed::BigPixel).into()
            } else {
                Action::open_tab(tab, Vec::new())
            });
        }
    };
    let pick = store.on(|text: String| {
        let [lesson, step] = text
            .split_once(' ')
            .map_or([""; 2], Into::into)
            .map(|it| it.parse().unwrap_or(usize::MAX));
        writing::take_step(lesson, step)
    });
    html! {
        <div class="options">
            <b>{ "Add a step from" }</b>
            <button onclick={go(Tab::Learn)}>{ "A figure" }</button>
            <button onclick={go(Tab::Rgbw)}>{ "An image, on any tab" }</button>
            <Select label="Take a step from our lessons" value="" {pick}>
                <option value="">{ "Our lessons…" }</option>
                for (number, lesson) in built_in::lessons().iter().enumerate() {
                    <optgroup label={lesson.title.clone()}>
                        for (at, step) in lesson.steps.iter().enumerate() {
                            <option value={format!("{number} {at}")}>{ &step.title }</option>
                        }
                    </optgroup>
                }
            </Select>
        </div>
    }
}

fn handing_out(store: &Store, lesson: &Lesson) -> Html {
    let (finished, stem, first) =
        (check_finished(lesson), file_stem(&lesson.title), place(lesson, 0, false));
    let link = writing::students_link(lesson).map(|it| whole_address(&it));
    let file = |name: String, lesson: Lesson| {
        store.on(move |_| writing::save(name.clone(), lesson.clone()))
    };
    let (has_questions, questions) = (
        lesson.steps.iter().any(|it| it.question.is_some()),
        (format!("{stem}.gift.txt"), lesson.clone()),
    );
    let handing_out = |give: Callback<MouseEvent>| {
        let (store, own) = (store.clone(), format!("{stem}-with-key"));
        Callback::from(move |event| {
            give.emit(event);
            store.act(writing::hand_out(own.clone()));
        })
    };
    let [is_empty, is_unfinished] = [lesson.steps.is_empty(), finished.is_err()];
    html! {
        <section class="card prose handing-out" aria-label="Hand it out">
            <h2>{ "Hand it out" }</h2>
            { finished.err().map(|cause| html! { <p class="over">{ format!("Not yet: {cause}.") }</p> }) }
            <button class="primary" disabled={is_unfinished} onclick={handing_out(file(stem.clone(), lesson.students_copy()))}>{ "Save the students’ copy" }</button>
            <button disabled={link.is_err()} onclick={link.clone().ok().map(|it| handing_out(copy(store, "Link", it)))}>{ "Copy the students’ link" }</button>
            if let Ok(link) = &link {
                <input type="text" readonly=true aria-label="The students’ link" value={link.clone()} onfocus={store.on(|_| writing::edit(Lesson::keep_keys))} oncopy={store.on({ let own = format!("{stem}-with-key"); move |_| writing::hand_out(own.clone()) })} />
            }
            <p class="help">
                { link.err().filter(|_| !is_unfinished).map(|cause| format!("{}. ", capitalised(&cause.to_string()))) }
                { "Students get no notes and no key, so your own copy is saved with theirs: keep it. They drop the file on this page, answer, and send you a file. Drop those here to see the " }
                <button class="link" onclick={store.on(|_| playing::open_page(LearnPage::Results))}>{ LearnPage::Results.choice().label.to_lowercase() }</button>{ "." }
            </p>
            <p class="help">{ "This is for practice and homework. A page that computes the answer cannot hold an exam." }</p>
            <h2>{ "For you" }</h2>
            <button disabled={is_empty} onclick={store.on(move |_| CourseAction::OpenStep(first.clone()))}>{ "Try it, or show it in class" }</button>
            <button disabled={is_empty} onclick={file(format!("{stem}-with-key"), lesson.clone())}>{ "Save your copy, with the key" }</button>
            <button disabled={is_unfinished || !has_questions} onclick={move |_| save(&questions.0, gift::write(&questions.1))}>{ "Save the questions for Moodle" }</button>
            <p class="help">{ "Moodle gets each step’s words and question, but not its figure or image." }</p>
        </section>
    }
}

fn others(store: &Store, lesson: &Lesson) -> Html {
    let (all, id) = (store.work.lessons(Shelf::Draft), lesson.id.clone());
    html! {
        <section class="card options" aria-label="Your lessons">
            if all.len() > 1 {
                <Select label="Your lessons" value={id.clone()} pick={store.on(|id| writing::choose(Some(id)))}>
                    { for all.iter().map(|it| html! { <option value={it.id.clone()}>{ &it.title }</option> }) }
                </Select>
            }
            <button onclick={store.on(|_| writing::choose(None))}>{ "New lesson" }</button>
            <button onclick={store.on(move |_| playing::remove(Shelf::Draft, id.clone()))}>{ "Delete this one" }</button>
        </section>
    }
}
