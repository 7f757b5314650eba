//! A view on the whole screen, and the talk that runs by itself.

use gloo::timers::callback::Timeout;
use subpixel_app::Motion;
use subpixel_app::course::playing;
use subpixel_settings::Named;
use yew::prelude::*;

use crate::browser::{set_full_screen, whole_address};
use crate::frame::header::work_and_share;
use crate::frame::qr::qr_code;
use crate::store::Store;
use crate::widgets::controls::Field;
use crate::widgets::memo::memo;

/// How long a step stays after the last change.
const STEP_MS: u32 = 20_000;

pub fn bar(store: &Store) -> Html {
    let step = |by: isize| store.on(move |_| playing::move_by(by, Motion::Step));
    html! {
        <>
            <h1>{ "Subpixel Lab" }</h1>
            { work_and_share(store) }
            <button aria-label="The view before" onclick={step(-1)}>{ "←" }</button>
            <button aria-label="The next view" onclick={step(1)}>{ "→" }</button>
            <button aria-label="Fill the screen" onclick={|_| set_full_screen(true)}>{ "⤢" }</button>
            <button aria-label="Stop presenting" onclick={store.on(|_| playing::leave())}>{ "×" }</button>
        </>
    }
}

/// The presenter can type over the view's name.
pub fn caption(store: &Store) -> Html {
    let (figure, own) = (store.alone().choice(), &store.course.caption);
    html! {
        <>
            <Field label="Caption" value={if own.is_empty() { figure.label.into() } else { own.clone() }} commit={store.on(playing::caption)} />
            <p class="help">{ store.caption(figure.id) }</p>
        </>
    }
}

/// Moves on unless a visitor is trying something, and gives them the page's address.
#[component]
pub fn Loop(store: &Store) -> Html {
    let send = store.send.clone();
    use_effect_with(store.link(), move |_| {
        let timer =
            Timeout::new(STEP_MS, move || send.emit(playing::move_by(1, Motion::Settle).into()));
        move || drop(timer)
    });
    let address = whole_address("").trim_end_matches('#').to_owned();
    html! { <figure class="take-away">{ memo(address.clone(), |it| qr_code(it)) }<figcaption>{ "Try it on your own picture" }<small>{ address }</small></figcaption></figure> }
}
