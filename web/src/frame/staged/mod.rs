//! One figure on the stage: a lesson's step, a step that is being written, or a view that is presented.

mod editor;
mod hand_in;
mod presenting;
mod question;
mod question_editor;

use subpixel_app::Motion;
use subpixel_app::course::CourseAction;
use subpixel_app::course::controls::Control;
use subpixel_app::course::playing;
use subpixel_app::course::writing;
use subpixel_app::tabs::learn::LearnPage;
use subpixel_course::{Place, built_in};
use subpixel_formats::lesson::{Lesson, Step};
use subpixel_settings::{Named, Switch};
use web_sys::{FocusOptions, HtmlElement};
use yew::prelude::*;

use super::header::work_and_share;
use super::{notices, share};
use crate::browser::{HiddenReadouts, listen_for_clicker, set_full_screen};
use crate::store::Store;
use crate::tabs;
use crate::widgets::figure::counted;
use crate::widgets::lone_control;
use crate::widgets::terms::explained;

pub fn view(store: &Store) -> Html {
    html! { <Staged ..store.clone() /> }
}

#[component]
fn Staged(store: &Store) -> Html {
    let is_edited = store.place.as_ref().is_some_and(|it| it.is_edited);
    let is_presented = store.view.presentation.present == Switch::On;
    use_effect_with(
        (is_edited, is_presented, store.place.as_ref().is_some_and(Place::is_story)),
        {
            let send = store.send.clone();
            move |&(is_edited, is_presented, is_story)| {
                let moved = move |by| match by {
                    0 if is_presented && is_story => send.emit(playing::leave_story().into()),
                    0 if is_presented => send.emit(playing::leave().into()),
                    0 => {}
                    _ => send.emit(playing::move_by(by, Motion::Step).into()),
                };
                let listener = (!is_edited).then(|| listen_for_clicker(moved.into()));
                move || drop(listener)
            }
        },
    );
    use_effect_with((), |()| || set_full_screen(false));
    let (figure, hides_readouts) = (use_node_ref(), store.hides_readouts());
    use_effect_with((figure.clone(), hides_readouts), |(figure, hides_readouts)| {
        let hiding =
            figure.cast().filter(|_| *hides_readouts).and_then(|it| HiddenReadouts::within(&it));
        move || drop(hiding)
    });
    let step = store.place.as_ref().zip(store.step());
    let (bar, side) = match step {
        Some((place, (lesson, step))) if is_edited => {
            (editor::bar(store, place, lesson), editor::view(store, step))
        }
        Some((place, (lesson, step))) => (
            bar(store, place, lesson),
            html! { <Words store={store.clone()} place={place.clone()} step={step.clone()} /> },
        ),
        None => (presenting::bar(store), presenting::caption(store)),
    };
    html! {
        <div class={classes!("staged", step.is_none().then_some("presented"), is_edited.then_some("edited"))}>
            <div class="stage-bar" role="banner">{ bar }{ share::menu(store) }</div>
            { notices::view(store) }
            <div class="stage-main" role="main">
                <div data-tab={store.screen_tab().choice().id} data-testid="stage" data-alone={store.alone().choice().id} class="stage-frame">
                    <div key={hides_readouts.to_string()} ref={figure} class={classes!("alone", hides_readouts.then_some("without-readouts"))} tabindex="0" role="group" aria-label={store.alone().choice().label}>{ tabs::alone(store) }</div>
                </div>
                <section class="beside" aria-label={if step.is_some() { "Lesson" } else { "Caption" }} data-testid="lesson">{ side }</section>
            </div>
        </div>
    }
}

fn bar(store: &Store, place: &Place, lesson: &Lesson) -> Html {
    let number = built_in::number(&lesson.id).filter(|&it| it > 0 && !place.is_draft);
    let is_settled =
        store.progress().is_none_or(|it| it.is_judged || it.answer.is_some() && !it.is_final);
    let is_last = place.step + 1 == lesson.steps.len();
    let go = |place: Place| store.on(move |_| CourseAction::OpenStep(place.clone()));
    let following = number.and_then(|it| built_in::lessons().get(it + 1)).filter(|_| is_last);
    let (leave, back) = match place {
        _ if place.is_story() => (store.on(|_| playing::leave_story()), "First screen"),
        _ if place.is_draft => (store.on(|_| playing::open_page(LearnPage::Write)), "Your lesson"),
        _ => (store.on(|_| playing::open_page(LearnPage::Lessons)), "All lessons"),
    };
    let has_questions = lesson.steps.iter().any(|it| it.question.is_some());
    html! {
        <>
            <button class="leave" aria-label={back} onclick={leave}>{ "←" }<span>{ format!(" {back}") }</span></button>
            <h1>{ number.map(|it| format!("{it}. ")) }{ &lesson.title }</h1>
            { work_and_share(store) }
            <span class="count">{ format!("Step {} of {}", place.step + 1, lesson.steps.len()) }</span>
            <button disabled={place.step == 0} onclick={go(place.at(place.step.saturating_sub(1)))}>{ "Back" }</button>
            if !is_last {
                <button class={is_settled.then_some("primary")} onclick={go(place.at(place.step + 1))}>{ "Next" }</button>
            } else if let Some(next) = following {
                <button class={is_settled.then_some("primary")} onclick={go(Place::first_of(&next.id))}>{ "Next lesson" }</button>
            } else if has_questions {
                // As the element that Next was, it would open its menu on the same click.
                <span><button class="primary" popovertarget={hand_in::ID}>{ "Hand in" }</button></span>
            }
            <button popovertarget={hand_in::ID} aria-label="More for this lesson">{ "⋯" }</button>
            { hand_in::menu(store, place, lesson) }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    place: Place,
    step: Step,
}

/// A step's words, which scroll, above its question and its one control, which stay in view.
#[component]
fn Words(Props { store, place, step }: &Props) -> Html {
    let (heading, text, words) = (use_node_ref(), use_node_ref(), use_node_ref());
    use_effect_with((place.clone(), heading.clone(), text.clone()), |(_, heading, text)| {
        text.cast::<HtmlElement>().inspect(|it| it.set_scroll_top(0));
        // In an iframe, scrolling to it would move the host's page.
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        heading.cast::<HtmlElement>().map(|it| it.focus_with_options(&options).ok());
    });
    // What is new is at their end.
    let news = store
        .progress()
        .filter(|it| it.is_final)
        .map(|it| (it.verdict, it.differences, it.measured.is_some()));
    use_effect_with((news, place.clone(), words.clone()), |(news, _, words)| {
        if let Some(words) = words.cast::<HtmlElement>() {
            words.set_scroll_top(if news.is_some() { words.scroll_height() } else { 0 });
        }
    });
    let control = Control::from_id(&step.control).filter(|&it| it != Control::None);
    html! {
        <>
            <div class="words" ref={text} tabindex="0" role="group" aria-label="The step">
                if let Some(all) = store.work.answers(place).filter(|it| !it.student.trim().is_empty()) {
                    <p class="help" data-testid="signed">
                        { format!("These are the answers of {}. ", all.student) }
                        <button class="link" onclick={store.on(|_| playing::reset())}>{ "I am someone else" }</button>
                    </p>
                }
                <h2 ref={heading} tabindex="-1">{ &step.title }</h2>
                <p class="text">{ explained(&step.text) }</p>
                if store.view.presentation.looping == Switch::On {
                    <presenting::Loop ..store.clone() />
                }
            </div>
            if let Some((asked, progress)) = step.question.as_ref().zip(store.progress()) {
                <div class={classes!("words", "asking", progress.is_final.then_some("answered"))} ref={words} tabindex="0" role="group" aria-label="The question">{ question::view(store, asked, &progress) }</div>
            }
            if let Some(control) = control {
                <fieldset class="step-control" data-testid="control" disabled={store.awaits_prediction()} aria-label={control.choice().label}>
                    { lone_control::view(store, control) }
                </fieldset>
            }
        </>
    }
}

/// Under the header, while a lesson is being written.
pub fn writing_bar(store: &Store) -> Html {
    let Some(draft) = store.work.draft() else { return Html::default() };
    html! {
        <aside class="writing-bar" aria-label="Your lesson">
            <p>{ format!("You are writing “{}”, which has {}.", draft.title, counted(draft.steps.len(), "step")) }</p>
            <button class="primary" onclick={store.on(|_| CourseAction::AddStep)}>{ "Add this view as a step" }</button>
            <button onclick={store.on(|_| playing::open_page(LearnPage::Write))}>{ "Your lesson" }</button>
            <button class="bare" aria-label="Hide this line" onclick={store.on(|_| writing::offer_steps(false))}>{ "×" }</button>
        </aside>
    }
}
