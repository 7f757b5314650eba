//! What is printed: the teacher's notes, and the students' worksheet.

use subpixel_course::route::legs;
use subpixel_course::{Place, Question, lessons};
use yew::prelude::*;

use crate::browser::whole_address;
use crate::store::Store;
use crate::widgets::terms::href;

fn print_button() -> Html {
    html! { <button onclick={|_| drop(gloo::utils::window().print())}>{ "Print" }</button> }
}

fn questions(lesson: usize) -> impl Iterator<Item = (Place, &'static Question)> {
    Place::all_of(lesson).filter_map(|place| Some((place, place.step().question.as_ref()?)))
}

pub fn notes(store: &Store) -> Html {
    let starts =
        legs().iter().scan(0, |clock, leg| Some(std::mem::replace(clock, *clock + leg.minutes)));
    let minutes: u32 = legs().iter().map(|leg| leg.minutes).sum();
    html! {
        <section class="card handout">
            <div class="heading"><h2>{ "Teacher's notes" }</h2>{ print_button() }</div>
            <p>
                { "Open this page once with a network, and it works without one. Under Present, switch on the \
                   projector mode, and the light theme in a bright room. Each step has its own link to hand out." }
            </p>
            <h3>{ format!("A class of {minutes} minutes") }</h3>
            <table class="route">
                <thead><tr><th scope="col">{ "Minutes" }</th><th scope="col">{ "Open" }</th><th scope="col">{ "Do" }</th></tr></thead>
                <tbody>
                    for (leg, start) in legs().iter().zip(starts) {
                        <tr>
                            <td>{ format!("{start}–{}", start + leg.minutes) }</td>
                            <th scope="row"><a href={href(store, &leg.link)}>{ &leg.title }</a></th>
                            <td>{ &leg.plan }</td>
                        </tr>
                    }
                </tbody>
            </table>
            for (number, lesson) in lessons().iter().enumerate().skip(1) {
                <section>
                    <h3>{ format!("{number}. {}", lesson.title) }</h3>
                    <p>{ lesson.notes.to_string() }</p>
                    <ol>
                        for (place, question) in questions(number) {
                            <li>
                                <a href={href(store, &place.keys())}>{ question.ask.to_string() }</a>
                                <p><b>{ format!("{}. ", question.options()[question.answer]) }</b>{ question.because.to_string() }</p>
                            </li>
                        }
                    </ol>
                </section>
            }
        </section>
    }
}

pub fn worksheet() -> Html {
    let address = whole_address("v=1&tab=learn");
    html! {
        <section class="card handout worksheet">
            <div class="heading"><h2>{ "Subpixel Lab worksheet" }</h2>{ print_button() }</div>
            <p class="blanks"><span>{ "Name" }</span><span>{ "Date" }</span></p>
            <p>{ format!("Open {address} and choose a lesson. Tick your prediction before you try each step.") }</p>
            for (number, lesson) in lessons().iter().enumerate().skip(1) {
                <section>
                    <h3>{ format!("{number}. {}", lesson.title) }</h3>
                    <ol>
                        for (place, question) in questions(number) {
                            <li>
                                <p><b>{ format!("{}{} ", place.step().title, if place.step().title.ends_with('?') { "" } else { "." }) }</b>{ question.ask.to_string() }</p>
                                <p class="boxes">{ for question.options().into_iter().map(|it| html! { <span>{ it }</span> }) }</p>
                                <p class="blanks"><span>{ "I found" }</span><span>{ "because" }</span></p>
                            </li>
                        }
                    </ol>
                </section>
            }
        </section>
    }
}
