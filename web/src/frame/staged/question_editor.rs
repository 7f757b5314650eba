//! The form for a step's question and its key.

use subpixel_app::course::CourseAction;
use subpixel_app::course::quantities;
use subpixel_app::course::writing;
use subpixel_app::{Action, Notice, Topic};
use subpixel_course::marking;
use subpixel_formats::lesson::{Key, Kind, MAX_CHOICES, MAX_LINE, MAX_TEXT, Question, Step};
use subpixel_settings::{Choice, Named, short};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{Field, Select, checkbox, segmented, typed_text};
use crate::widgets::figure::WAITING;

/// Changes the question, with its key.
fn edit(
    loses: Option<&'static str>,
    change: impl FnOnce(&mut Question, &mut Key) + 'static,
) -> CourseAction {
    writing::edit_step(loses, |step| {
        let question = step.question.get_or_insert_default();
        let mut key = question.key.take().unwrap_or_default();
        change(question, &mut key);
        question.key = Some(key);
    })
}

fn choose_kind(kind: Option<Kind>) -> CourseAction {
    let Some(kind) = kind else {
        return writing::edit_step(Some("Removed the question."), |step| step.question = None);
    };
    edit(None, move |question, _| {
        question.kind = kind;
        if kind == Kind::Choice && question.choices.is_empty() {
            question.choices = vec![String::new(); 3];
        }
    })
}

pub fn view(store: &Store, step: &Step) -> Html {
    let has_numbers = !quantities::of(store.alone(), store.view.tab).is_empty();
    let kinds = Kind::ALL
        .iter()
        .filter(|&&it| it != Kind::Number || has_numbers)
        .map(|&it| (Some(it), it.choice()));
    let kinds = [(None, Choice { id: "none", label: "No question" })].into_iter().chain(kinds);
    let is_fixed = writing::is_fixed(step);
    html! {
        <>
            if !is_fixed {
                { segmented("kind", "Question", kinds, &step.question.as_ref().map(|it| it.kind), &store.on(choose_kind)) }
            }
            if let Some(question) = &step.question {
                { typed_text("The question", &question.ask, [2, MAX_TEXT], &store.on(|text| edit(None, |it, _| it.ask = text))) }
                { match question.kind {
                    Kind::Choice => choices(store, question, is_fixed),
                    Kind::Number => number(store, question),
                    Kind::Text => Html::default(),
                } }
                if is_fixed {
                    { typed_text("The task", &question.task, [1, MAX_TEXT], &store.on(|text| edit(None, |it, _| it.task = text))) }
                }
                { typed_text("Why, for your key", question.key.as_ref().map_or("", |it| &it.because), [2, MAX_TEXT], &store.on(|text| edit(None, |_, key| key.because = text))) }
                if let Some(cause) = marking::lacks(question, true).filter(|_| store.state.is_ready()) {
                    <p class="help over">{ format!("Still to do: {cause}.") }</p>
                }
            }
        </>
    }
}

fn choices(store: &Store, question: &Question, is_fixed: bool) -> Html {
    let right = question.key.as_ref().and_then(|it| it.choice);
    let row = |(place, words): (usize, &String)| {
        let number = place + 1;
        let reword = store.on(move |event: InputEvent| {
            let text = event.target_unchecked_into::<web_sys::HtmlInputElement>().value();
            edit(None, move |it, _| {
                it.choices.iter_mut().skip(place).take(1).for_each(|own| own.clone_from(&text));
            })
        });
        let remove = store.on(move |_| {
            edit(None, move |it, key| {
                if place < it.choices.len() {
                    it.choices.remove(place);
                    key.choice = key
                        .choice
                        .filter(|&it| it != number)
                        .map(|it| it - usize::from(it > number));
                }
            })
        });
        html! {
            <div class="choice-row">
                <input type="radio" name="right" aria-label={format!("Choice {number} is right")} checked={right == Some(number)} disabled={is_fixed}
                    onchange={store.on(move |_| edit(None, move |_, key| key.choice = Some(number)))} />
                <input type="text" aria-label={format!("Choice {number}")} maxlength={MAX_LINE.to_string()} value={words.clone()} oninput={reword} />
                if !is_fixed {
                    <button class="bare" aria-label={format!("Remove choice {number}")} onclick={remove}>{ "×" }</button>
                }
            </div>
        }
    };
    html! {
        <div class="choices" role="group" aria-label="The choices">
            { checkbox("Hide the figure’s numbers".into(), question.hides_readouts, store.on(|_| edit(None, |it, _| it.hides_readouts = !it.hides_readouts))) }
            <small>{ "Mark the right one" }</small>
            { for question.choices.iter().enumerate().map(row) }
            if !is_fixed && question.choices.len() < MAX_CHOICES {
                <button class="link" onclick={store.on(|_| edit(None, |it, _| it.choices.push(String::new())))}>{ "Add a choice" }</button>
            }
        </div>
    }
}

fn number(store: &Store, question: &Question) -> Html {
    let (key, unit) = (question.key.clone().unwrap_or_default(), question.unit.clone());
    let pick = store.on(|name: String| {
        edit(None, |_, key| (key.quantity, key.number, key.margin) = (name, None, None))
    });
    let suggested = marking::margin(&Key { margin: None, ..key.clone() }, &unit).map(short);
    let commit = store.on(move |text: String| {
        match (!text.trim().is_empty())
            .then(|| marking::number(text.trim().trim_start_matches('±'), &unit))
            .transpose()
        {
            Ok(margin) => edit(None, move |_, key| key.margin = margin).into(),
            Err(cause) => Action::Notify(Notice::not_changed(Topic::Settings, cause)),
        }
    });
    let missing = if store.state.is_ready() { "none for this view" } else { WAITING };
    html! {
        <>
            <label>{ "The engine computes" }
                <Select label="The engine computes" value={key.quantity.clone()} {pick}>
                    for it in quantities::of(store.alone(), store.view.tab) {
                        <option value={it.name}>{ it.label }</option>
                    }
                </Select>
            </label>
            <label class="typed">
                <b data-testid="key" data-value={key.number.map(|it| it.to_string())}>{ marking::right_answer(question).unwrap_or(missing.into()) }</b>
                { "give or take" }
                <Field class="number" label="The margin" value={key.margin.map(short).unwrap_or_default()} placeholder={suggested} {commit} />
                { &question.unit }
            </label>
            <p class="help">{ "Students see the figure without its readouts." }</p>
        </>
    }
}
