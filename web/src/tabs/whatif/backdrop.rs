//! Asks what is behind a transparent screen, since every number turns on that.

use subpixel_app::Source;
use subpixel_scenario::settings::BACKDROP;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::overview::answer;

pub fn view(store: &Store, screen: &Source) -> Html {
    let set = store.set(&BACKDROP);
    let asked = format!("What is behind the transparent parts of “{}”?", screen.name());
    let reason = "The file does not say what the app shows there, and a display draws far more for white than for black.";
    let pick = set.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <>
            { answer(asked.into(), reason.into()) }
            <div class="backdrops" role="group" aria-label="The backdrop">
                for (colour, name, about) in [("white", "White", "as in a light theme"), ("black", "Black", "as in a true-black theme")] {
                    <button aria-label={name} onclick={set.reform(move |_| colour.to_owned())}>
                        <i style={format!("background:{colour}")} />{ name }<small>{ about }</small>
                    </button>
                }
                <label>
                    <input type="color" aria-label="Another colour" value="#808080" onchange={pick} />
                    { "Another colour" }<small>{ "such as your theme’s own" }</small>
                </label>
            </div>
        </>
    }
}
