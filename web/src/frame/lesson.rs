//! The panel that holds a step's words, takes a prediction, and gives the engine's verdict.

use subpixel_app::{Action, Learn};
use subpixel_course::{Place, Question};
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser::{bring_into_sight, point_at, use_size};
use crate::store::Store;
use crate::widgets::terms::explained;
use crate::widgets::terms::href;

pub fn view(store: &Store) -> Html {
    store
        .learning
        .place
        .map(|place| html! { <LessonPanel store={store.clone()} {place} /> })
        .unwrap_or_default()
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    place: Place,
}

#[component]
fn LessonPanel(Props { store, place }: &Props) -> Html {
    let (heading, place, folded) = (use_node_ref(), *place, use_state(|| false));
    let (step, lesson, [number, step_number]) = (place.step(), place.lesson(), place.numbers());
    use_effect_with((place, heading.clone()), |(_, heading)| {
        heading.cast::<HtmlElement>().map(|it| it.focus().ok());
    });
    // Until the page is ready it lacks its full height, and perhaps the control.
    let pointed = use_mut_ref(|| None);
    let page = store.clone();
    use_effect(move || {
        if page.is_ready() {
            let is_new = pointed.borrow_mut().replace(place) != Some(place);
            point_at(step.control.as_deref(), step.look.as_deref(), is_new);
        }
    });
    let panel = use_node_ref();
    use_size(&panel, (|[_, height]: [f64; 2]| leave_room(height)).into());
    use_effect_with((), |()| {
        || {
            point_at(None, None, false);
            leave_room(0.0);
        }
    });

    // On a phone the words scroll, and what is new is at their end.
    let (words, learning) = (use_node_ref(), &store.learning);
    let stage =
        (place, learning.predictions.contains_key(&place), learning.outcomes.contains_key(&place));
    use_effect_with((stage, words.clone()), move |((_, has_predicted, has_outcome), words)| {
        if *has_predicted && *has_outcome {
            bring_into_sight(step.look.as_deref());
        }
        if let Some(words) = words.cast::<HtmlElement>().filter(|_| *has_predicted) {
            words.set_scroll_top(words.scroll_height());
        }
    });

    let act = |action: fn() -> Learn| store.on(move |_| Action::Learn(action()));
    let go = |place: Place| store.on(move |_| Action::Learn(Learn::Go(place)));
    let onward = (step.question.is_none() || stage.1 && stage.2).then_some("primary");
    let following = Place::all_of(number + 1).next().filter(|_| number > 0);
    let name = if number == 0 {
        lesson.title.clone()
    } else {
        format!("Lesson {number}: {}", lesson.title)
    };
    let fold = {
        let folded = folded.clone();
        move |_| folded.set(!*folded)
    };
    html! {
        <aside ref={panel} class={classes!("lesson", folded.then_some("folded"), step.question.is_none().then_some("brief"))} aria-label="Lesson" data-testid="lesson">
            <h2 ref={heading} tabindex="-1">
                <small>{ format!("Step {step_number} of {} ", lesson.steps.len()) }</small>
                { &step.title }
                <small>{ format!(" {name}") }</small>
            </h2>
            <div class="words" key={place.keys()} ref={words}>
                <p>{ explained(&step.text.to_string()) }</p>
                { step.question.as_ref().map(|it| question(store, place, it)) }
            </div>
            <div class="moves">
                { place.previous().map(|it| html! { <button key="back" onclick={go(it)}>{ "Back" }</button> }) }
                if let Some(next) = place.next() {
                    <button class={onward} onclick={go(next)}>{ "Next" }</button>
                } else if let Some(first) = following {
                    <button class={onward} onclick={go(first)}>{ "Next lesson" }</button>
                }
                <a class="button" href={href(store, "tab=learn")}>{ "All lessons" }</a>
                <button title="Start again from the first step" onclick={act(|| Learn::Reset)}>{ "Reset" }</button>
                <button aria-label="Fold the lesson" aria-expanded={(!*folded).to_string()} onclick={fold}>{ if *folded { "▴" } else { "▾" } }</button>
                <button aria-label="Close the lesson" onclick={act(|| Learn::Leave)}>{ "×" }</button>
            </div>
        </aside>
    }
}

/// Tells the style sheets how much of the window the panel covers.
fn leave_room(height: f64) {
    gloo::utils::document_element()
        .set_attribute("style", &format!("--lesson-height:{height}px"))
        .ok();
}

fn question(store: &Store, place: Place, question: &'static Question) -> Html {
    let predicted = store.learning.predictions.get(&place).copied();
    let outcome = store.learning.outcomes.get(&place).filter(|_| predicted.is_some());
    let right = outcome.map(|(value, _)| question.option_of(*value));
    let options = question.options();
    let option = |(index, label): (usize, &String)| {
        html! {
            <button aria-pressed={(predicted == Some(index)).to_string()} aria-disabled={predicted.is_some().then_some("true")}
                class={(right == Some(index)).then_some("right")} onclick={store.on(move |_| Action::Learn(Learn::Predict(index)))}>
                { (right == Some(index)).then_some("✓ ") }{ label }
            </button>
        }
    };
    let result = match (outcome.zip(right), predicted) {
        (Some(((value, text), right)), _) => html! {
            <p data-testid="verdict" data-value={value.to_string()}>
                <b class={if Some(right) == predicted { "green" } else { "over" }}>
                    { if Some(right) == predicted { "You were right. ".into() } else { format!("Not quite: “{}”. ", options[right]) } }
                </b>
                { explained(&question.because.to_string()) }
                <small>{ format!(" Computed just now: {text}.") }</small>
            </p>
        },
        (None, Some(_)) => html! { <p><b>{ "Now try it. " }</b>{ question.task.to_string() }</p> },
        (None, None) => {
            html! { <p class="help">{ "Make your prediction first. Then you can try it." }</p> }
        }
    };
    html! {
        <>
            <div class="prediction" role="group" aria-labelledby="question">
                <p id="question"><b>{ "Predict. " }</b>{ question.ask.to_string() }</p>
                <div class="options">{ for options.iter().enumerate().map(option) }</div>
            </div>
            <div class="trial">
                <div aria-live="polite">{ result }</div>
                if predicted.is_some() {
                    <button class={outcome.map(|_| "link")} onclick={store.on(|_| Action::Learn(Learn::ShowMe))}>
                        { if outcome.is_some() { "Show it again" } else { "Do it for me" } }
                    </button>
                }
            </div>
        </>
    }
}
