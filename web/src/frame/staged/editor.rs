//! The form beside a step that is being written. The figure is the students' view, and follows every change.

use subpixel_app::Embed;
use subpixel_app::course::CourseAction;
use subpixel_app::course::controls;
use subpixel_app::course::controls::Control;
use subpixel_app::course::playing;
use subpixel_app::course::writing;
use subpixel_app::tabs::learn::LearnPage;
use subpixel_course::Place;
use subpixel_formats::lesson::{Lesson, MAX_LINE, MAX_TEXT, Step};
use subpixel_settings::Named;
use yew::prelude::*;

use super::question_editor;
use crate::frame::header::work_and_share;
use crate::store::Store;
use crate::widgets::controls::{Select, typed_text};
use crate::widgets::lone_control;

pub fn bar(store: &Store, place: &Place, lesson: &Lesson) -> Html {
    let played = Place { is_edited: false, ..place.clone() };
    html! {
        <>
            <h1>{ format!("Writing step {} of “{}”", place.step + 1, lesson.title) }</h1>
            { work_and_share(store) }
            <button onclick={store.on(move |_| CourseAction::OpenStep(played.clone()))}>{ "Try it" }</button>
            <button onclick={store.on(|_| playing::leave())}>{ "Find the next view" }</button>
            <button class="primary" onclick={store.on(|_| playing::open_page(LearnPage::Write))}>{ "Done" }</button>
        </>
    }
}

/// A field for some of the step's words. `size` is its rows and its most letters.
pub fn words(
    store: &Store,
    label: &'static str,
    value: &str,
    size: [usize; 2],
    put: fn(&mut Step, String),
) -> Html {
    typed_text(
        label,
        value,
        size,
        &store.on(move |text| writing::edit_step(None, move |step| put(step, text))),
    )
}

pub fn view(store: &Store, step: &Step) -> Html {
    html! {
        <div class="words form">
            { words(store, "Title", &step.title, [1, MAX_LINE], |step, text| step.title = text) }
            { words(store, "Your words", &step.text, [3, MAX_TEXT], |step, text| step.text = text) }
            if writing::is_fixed(step) {
                <p class="help">{ "This step’s figure, task and right answer belong together, so only its words can be changed." }</p>
            } else {
                { figure(store, step) }
            }
            { question_editor::view(store, step) }
        </div>
    }
}

fn figure(store: &Store, step: &Step) -> Html {
    let (tab, alone) = (store.view.tab, store.alone());
    let offered = controls::of(alone, tab);
    let pick_figure =
        store.on(|id: String| writing::show_figure(Embed::from_id(&id).unwrap_or_default()));
    let pick_control = store.on(|id: String| writing::edit_step(None, |step| step.control = id));
    html! {
        <>
            <div class="two">
                <label>{ "Figure" }
                    <Select label="Figure" value={alone.choice().id} pick={pick_figure}>
                        for it in Embed::all_of(tab).map(Named::choice) {
                            <option value={it.id}>{ it.label }</option>
                        }
                    </Select>
                </label>
                <label>{ "Students may change" }
                    <Select label="Students may change" value={step.control.clone()} pick={pick_control}>
                        for it in [Control::None].iter().chain(offered).map(|it| it.choice()) {
                            <option value={it.id}>{ it.label }</option>
                        }
                    </Select>
                </label>
            </div>
            if !offered.is_empty() {
                <details>
                    <summary>{ "Adjust how the step opens" }</summary>
                    <div class="step-control">{ for offered.iter().map(|&it| lone_control::view(store, it)) }</div>
                </details>
            }
            if let Some(image) = &step.image {
                <p class="help">{ format!("Your image “{}” travels in the lesson’s file.", image.name) }</p>
            }
            if let Some(words) = store.own_words_in_link() {
                <p class="help">{ "The step holds the page’s settings." }{ words }</p>
            }
        </>
    }
}
