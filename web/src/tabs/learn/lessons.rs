//! The way into the tour and each lesson.

use subpixel_course::{Place, lessons};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::terms::href;

pub fn view(store: &Store) -> Html {
    let tour = Place::TOUR.lesson();
    html! {
        <>
            <section class="card welcome">
                <div>
                    <h2>{ "Nine short lessons, on the real playground" }</h2>
                    <p>
                        { "Each step sets the lab up, asks what you expect, and lets you try it. The engine then \
                           says whether you were right. A lesson takes about five minutes, and needs no preparation." }
                    </p>
                </div>
                <a class="button primary" href={href(store, &Place::TOUR.keys())}>{ &tour.title }</a>
            </section>
            <ol class="syllabus">{ for (1..lessons().len()).map(|number| lesson(store, number)) }</ol>
        </>
    }
}

fn lesson(store: &Store, number: usize) -> Html {
    let (lesson, learning) = (&lessons()[number], &store.learning);
    let is_done = |place: &Place| {
        learning.predictions.contains_key(place) && learning.outcomes.contains_key(place)
    };
    let steps: Vec<Place> = Place::all_of(number).collect();
    html! {
        <li class="card">
            <h3><span class="ordinal">{ number }</span><a href={href(store, &steps[0].keys())}>{ &lesson.title }</a></h3>
            <p class="help">{ lesson.summary.to_string() }</p>
            <ol>
                for place in steps {
                    <li><a href={href(store, &place.keys())}>{ &place.step().title }</a>{ is_done(&place).then_some(" ✓ done") }</li>
                }
            </ol>
        </li>
    }
}
