//! One patch after another on the whole screen. Its prompt fades, so that it does not count in the reading.

use subpixel_app::Topic;
use subpixel_app::tabs::fit::PATCHES;
use subpixel_color::Codes;
use subpixel_settings::Named;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::typing::take_reading;
use crate::browser::{has_touch_keyboard, keep_awake, set_full_screen};
use crate::store::Store;
use crate::widgets::controls::css;

#[component]
pub fn Patches(store: &Store) -> Html {
    let (shown, input, fit) = (use_state(|| None::<usize>), use_node_ref(), store.tabs.fit.view);
    use_effect_with((*shown, input.clone()), |(shown, input)| {
        // A keyboard on the screen would cover the patch while it is read.
        input
            .cast::<HtmlInputElement>()
            .filter(|_| !has_touch_keyboard())
            .map(|it| it.focus().ok());
        // Asked for at each patch, since a browser lets go of it when the page is hidden.
        let awake = shown.map(|_| keep_awake());
        move || drop(awake)
    });
    let (all, set) = (fit.patches(), shown.setter());
    let count = all.len();
    let go = Callback::from(move |step: Option<usize>| {
        let step = step.filter(|&it| it < count);
        set_full_screen(step.is_some());
        set.set(step);
    });
    let first_open = all.iter().position(|&at| fit.typed.readings[at].is_none()).unwrap_or(0);
    let patch = shown.and_then(|step| Some((step, *all.get(step)?))).map(|(step, at)| {
        let (name, [r, g, b, _]) = PATCHES[at];
        let (own, field, next) = (store.clone(), input.clone(), go.clone());
        let onsubmit = move |event: SubmitEvent| {
            event.prevent_default();
            let text = field.cast::<HtmlInputElement>().map(|it| it.value()).unwrap_or_default();
            if text.trim().is_empty() || take_reading(&own, at, &text) {
                next.emit(Some(step + 1));
            }
        };
        let stop = go.clone();
        let onkeydown = move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                // The screen around it stays open.
                event.prevent_default();
                stop.emit(None);
            }
        };
        let refusal = store.notices.iter().find(|it| it.topic == Topic::Colour).map(|it| it.text.clone());
        html! {
            <div key={step} class="patch" role="dialog" aria-label={format!("The patch {name}")} style={format!("background:{}", css(Codes([r, g, b])))} tabindex="-1" {onkeydown}>
                <form {onsubmit}>
                    <label>
                        { format!("{name}, {} of {count}: ", step + 1) }
                        <input type="text" inputmode="decimal" autocomplete="off" ref={input.clone()} placeholder={fit.typed.readings[at].map_or(fit.typed.meter.choice().label.into(), |it| it.to_string())} />
                    </label>
                    <button class="primary">{ "Next" }</button>
                    <button type="button" disabled={step == 0} onclick={go.reform(move |_| step.checked_sub(1))}>{ "Back" }</button>
                    <button type="button" onclick={go.reform(|_| None)}>{ "Stop" }</button>
                    <small>{ refusal.unwrap_or("This fades. Read the meter, then type, or tap to bring it back.".into()) }</small>
                </form>
            </div>
        }
    });
    html! { <><button class="primary" onclick={go.reform(move |_| Some(first_open))}>{ "Show the patches full screen" }</button>{ patch }</> }
}
