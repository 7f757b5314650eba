//! What is printed: the teacher's notes, and the students' worksheet.

use subpixel_app::work::Shelf;
use subpixel_course::marking::right_answer;
use subpixel_course::route::{Leg, routes};
use subpixel_course::{Place, built_in, gift};
use subpixel_formats::lesson::{Kind, Lesson, Question, Step};
use subpixel_report::words::capitalised;
use yew::prelude::*;

use crate::browser::{save, whole_address};
use crate::store::Store;
use crate::widgets::controls::Select;
use crate::widgets::terms::href;

fn print_button() -> Html {
    html! { <button onclick={|_| drop(gloo::utils::window().print())}>{ "Print" }</button> }
}

fn questions(lesson: &Lesson) -> impl Iterator<Item = (Place, &Step, &Question)> {
    let first = Place::first_of(&lesson.id);
    lesson
        .steps
        .iter()
        .enumerate()
        .filter_map(move |(at, step)| Some((first.at(at), step, step.question.as_ref()?)))
}

fn route(store: &Store, legs: &[Leg]) -> Html {
    let starts =
        legs.iter().scan(0, |clock, leg| Some(std::mem::replace(clock, *clock + leg.minutes)));
    let minutes: u32 = legs.iter().map(|leg| leg.minutes).sum();
    html! {
        <>
            <h3>{ format!("A class of {minutes} minutes") }</h3>
            <table class="route">
                <thead><tr><th scope="col">{ "Minutes" }</th><th scope="col">{ "Open" }</th><th scope="col">{ "Do" }</th></tr></thead>
                <tbody>
                    for (leg, start) in legs.iter().zip(starts) {
                        <tr>
                            <td>{ format!("{start}–{}", start + leg.minutes) }</td>
                            <th scope="row"><a href={href(store, &leg.link)}>{ &leg.title }</a></th>
                            <td>{ &leg.plan }</td>
                        </tr>
                    }
                </tbody>
            </table>
        </>
    }
}

pub fn notes(store: &Store) -> Html {
    html! {
        <section class="card handout">
            <div class="heading"><h2>{ "Teacher's notes" }</h2>{ print_button() }</div>
            <p>
                { "Open this page once with a network, and it works without one. Under Present, switch on the \
                   projector mode, and the light theme in a bright room. Each step has its own link to hand out. In a lesson, Present it lets a clicker show each answer and then move on." }
            </p>
            { for routes().iter().map(|it| route(store, it)) }
            for (number, lesson) in built_in::lessons().iter().enumerate().skip(1) {
                <section>
                    <h3>{ format!("{number}. {}", lesson.title) }</h3>
                    <p>{ &lesson.notes }{ " " }<button class="link" aria-label={format!("Save lesson {number} for Moodle")} onclick={|_| save(&format!("{}.gift.txt", lesson.id), gift::write(lesson))}>{ "Save for Moodle" }</button></p>
                    <ol>
                        for (place, _, question) in questions(lesson) {
                            <li>
                                <a href={href(store, &place.keys())}>{ &question.ask }</a>
                                <p><b>{ right_answer(question).map(|it| capitalised(&it) + ". ") }</b>{ question.key.as_ref().map(|it| &it.because) }</p>
                            </li>
                        }
                    </ol>
                </section>
            }
        </section>
    }
}

/// For all our lessons, for one of them, or for one of the teacher's.
#[component]
pub fn Worksheet(store: &Store) -> Html {
    let chosen = use_state(|| None::<usize>);
    let ours = built_in::lessons()
        .iter()
        .enumerate()
        .skip(1)
        .map(|(number, it)| (format!("{number}. {}", it.title), it));
    let own = store.work.lessons(Shelf::Draft).into_iter().map(|it| (it.title.clone(), it));
    let all: Vec<_> = ours.chain(own).collect();
    let printed =
        chosen.and_then(|at| all.get(at..=at)).unwrap_or(&all[..built_in::lessons().len() - 1]);
    let (value, pick) = (chosen.map(|it| it.to_string()).unwrap_or_default(), move |id: String| {
        chosen.set(id.parse().ok());
    });
    let address = whole_address("v=1&tab=learn");
    html! {
        <section class="card handout worksheet">
            <div class="heading"><h2>{ "Subpixel Lab worksheet" }</h2>
                <Select label="The lessons to print" {value} {pick}>
                    <option value="">{ "All our lessons" }</option>
                    { for all.iter().enumerate().map(|(at, it)| html! { <option value={at.to_string()}>{ &it.0 }</option> }) }
                </Select>
                { print_button() }
            </div>
            <p class="blanks"><span>{ "Name" }</span><span>{ "Date" }</span></p>
            <p>{ format!("Read each question, and tick your prediction. Then try it in class, or in the lesson of the same name at {address}.") }</p>
            for (title, lesson) in printed {
                <section>
                    <h3>{ title }</h3>
                    <ol>
                        for (_, step, question) in questions(lesson) {
                            <li>
                                <p>{ &step.text }{ " " }<b>{ &question.ask }</b></p>
                                <p class="boxes">{ for question.choices.iter().filter(|_| question.kind == Kind::Choice).map(|it| html! { <span>{ capitalised(it) }</span> }) }</p>
                                <p class="blanks"><span>{ "I found" }</span><span>{ "because" }</span></p>
                            </li>
                        }
                    </ol>
                </section>
            }
        </section>
    }
}
