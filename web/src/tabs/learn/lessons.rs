//! The way into the story, our lessons, and those that a teacher handed out.

use subpixel_app::course::playing;
use subpixel_app::work::Shelf;
use subpixel_course::{Place, built_in};
use subpixel_formats::lesson::Lesson;
use yew::prelude::*;

use crate::browser::{chosen_files, take_files};
use crate::store::Store;
use crate::widgets::overview::answer;
use crate::widgets::terms::href;

pub fn view(store: &Store) -> Html {
    let (ours, received) = (built_in::lessons(), store.work.lessons(Shelf::Received));
    let send = store.send.clone();
    html! {
        <>
            <div class="welcome">
                { answer(
                    "Seventeen short lessons lead from the eye to a display that saves power".into(),
                    "Guess what will happen, try it, and see whether you were right.".into(),
                ) }
                <a class="button primary" href={href(store, &Place::first_of(Place::STORY).keys())}>{ "The story in ten minutes" }</a>
                <label class="button file">{ "Open your teacher’s lesson" }<input type="file" onchange={move |it| take_files(chosen_files(&it), &send)} /></label>
            </div>
            if !received.is_empty() {
                <h2>{ "From your teacher" }</h2>
                <ol class="syllabus">{ for received.into_iter().map(|it| lesson(store, it, None)) }</ol>
            }
            for (part, numbers) in built_in::PARTS {
                <h2>{ part }</h2>
                <ol class="syllabus">{ for numbers.map(|it| lesson(store, &ours[it], Some(it))) }</ol>
            }
        </>
    }
}

fn lesson(store: &Store, lesson: &Lesson, number: Option<usize>) -> Html {
    let (course, first, id) = (&store.work, Place::first_of(&lesson.id), lesson.id.clone());
    let count = lesson.steps.len();
    let done = (0..count).filter(|&at| course.is_answered(&first.at(at))).count();
    html! {
        <li class="card">
            if number.is_some() {
                <img src={format!("samples/lessons/{}.jpg", lesson.id)} alt="" />
            }
            <h3>
                { number.map(|it| html! { <span class="ordinal">{ it }</span> }) }
                <a href={href(store, &first.at(course.first_open_step(&first)).keys())}>{ &lesson.title }</a>
            </h3>
            <details>
                <summary>{ if done > 0 { format!("{count} steps, {done} answered") } else { crate::widgets::figure::counted(count, "step") } }</summary>
                <p class="help">{ &lesson.summary }</p>
                <ol>
                    for (at, step) in lesson.steps.iter().enumerate() {
                        <li><a href={href(store, &first.at(at).keys())}>{ &step.title }</a>{ course.is_answered(&first.at(at)).then_some(" ✓ done") }</li>
                    }
                </ol>
                if number.is_none() {
                    <button class="link" onclick={store.on(move |_| playing::remove(Shelf::Received, id.clone()))}>{ "Remove it from this browser" }</button>
                }
            </details>
        </li>
    }
}
