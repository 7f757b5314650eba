//! The way into the tour and each lesson.

use subpixel_course::{Place, lessons};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::overview::answer;
use crate::widgets::terms::href;

pub fn view(store: &Store) -> Html {
    let tour = Place::TOUR.lesson();
    html! {
        <>
            <div class="welcome">
                { answer(
                    "Nine short lessons show how a display makes colour, and saves power".into(),
                    "Guess what will happen, try it, and see whether you were right. Each takes about five minutes.".into(),
                ) }
                <a class="button primary" href={href(store, &Place::TOUR.keys())}>{ &tour.title }</a>
            </div>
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
    let done = steps.iter().filter(|place| is_done(place)).count();
    html! {
        <li class="card">
            <h3><span class="ordinal">{ number }</span><a href={href(store, &steps[0].keys())}>{ &lesson.title }</a></h3>
            <details>
                <summary>{ if done > 0 { format!("{done} of {} steps done", steps.len()) } else { format!("{} steps", steps.len()) } }</summary>
                <p class="help">{ lesson.summary.to_string() }</p>
                <ol>
                    for place in &steps {
                        <li><a href={href(store, &place.keys())}>{ &place.step().title }</a>{ is_done(place).then_some(" ✓ done") }</li>
                    }
                </ol>
            </details>
        </li>
    }
}
