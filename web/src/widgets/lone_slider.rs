//! A slider beside a figure, with its name and its value.

use subpixel_app::{Motion, ViewPart};
use subpixel_settings::short;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::store::Store;

/// `range` is its least value, its greatest and its step.
pub fn slider<T: ViewPart>(
    store: &Store,
    label: &'static str,
    value: f64,
    range: [f64; 3],
    unit: &str,
    put: impl Fn(&mut T, f64) + Copy + 'static,
) -> Html {
    let (store, [min, max, step]) = (store.clone(), range.map(|it| it.to_string()));
    let oninput = move |event: InputEvent| {
        let value = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        store.change_view(Motion::Glide, move |view: &mut T| put(view, value));
    };
    html! {
        <label class="lone-slider">
            <span>{ label }</span>
            <input type="range" aria-label={label} {min} {max} {step} value={short(value)} {oninput} />
            <b>{ short(value) }{ unit }</b>
        </label>
    }
}
