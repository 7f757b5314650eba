//! A lesson's menu: handing the answers in, starting again, and the ways out.

use subpixel_app::View;
use subpixel_app::course::{playing, writing};
use subpixel_app::your_work::file_stem;
use subpixel_course::Place;
use subpixel_formats::lesson::{Lesson, MAX_LINE};
use subpixel_settings::Switch;
use yew::prelude::*;

use crate::browser::{save, set_full_screen};
use crate::store::Store;
use crate::widgets::controls::typed_text;

pub const ID: &str = "hand-in";

pub fn menu(store: &Store, place: &Place, lesson: &Lesson) -> Html {
    let answers = store.work.answers(place).cloned();
    let (name, account) =
        answers.as_ref().map(|it| (it.student.clone(), it.account.clone())).unwrap_or_default();
    let asked: Vec<usize> =
        (0..lesson.steps.len()).filter(|&at| lesson.steps[at].question.is_some()).collect();
    let done = asked.iter().filter(|&&at| store.work.is_answered(&place.at(at))).count();
    let can_save = !name.trim().is_empty() && !account.trim().is_empty() && done > 0;
    let keep = move |_| {
        if let Some(answers) = &answers {
            save(
                &format!("{}-{}.json", file_stem(&answers.title), file_stem(&answers.student)),
                answers.write(),
            );
        }
    };
    let present = store.on_view(|view: &mut View, _| {
        view.presentation.present = Switch::On;
        set_full_screen(true);
    });
    html! {
        <div id={ID} class="menu" popover="auto">
            if !asked.is_empty() {
                <h2>{ "Hand in your answers" }</h2>
                <p>{ format!("You have answered {done} of {}. Say who you are, save the file, and send it to your teacher.", asked.len()) }</p>
                { typed_text("Your name", &name, [1, MAX_LINE], &store.on(playing::sign)) }
                { typed_text("Your school email or student ID", &account, [1, MAX_LINE], &store.on(playing::give_account)) }
                <button class="primary" disabled={!can_save} onclick={keep}>{ "Save my answers" }</button>
            }
            <h2>{ "This lesson" }</h2>
            <div class="options">
                <button popovertarget={ID} title="Arrow keys and a clicker show each answer, and then the next step" onclick={present}>{ "Present it" }</button>
                if place.is_story() {
                    <button popovertarget={ID} onclick={store.on(|_| writing::copy_story())}>{ "Copy it into a lesson" }</button>
                }
                <button popovertarget={ID} title="Asks every question anew, and keeps your answers so far as earlier attempts" onclick={store.on(|_| playing::start_again())}>{ "Start again" }</button>
                <button popovertarget={ID} title="Clears the answers and the name" onclick={store.on(|_| playing::reset())}>{ "Next student" }</button>
                <button popovertarget={ID} disabled={store.hides_readouts()} title="Leaves the lesson for the whole page, with these settings" onclick={store.on(|_| playing::leave())}>{ "Explore this view" }</button>
            </div>
        </div>
    }
}
