//! Controls that know nothing of the state.

mod field;
mod select;

use subpixel_color::Codes;
use subpixel_settings::{Choice, Named};
use web_sys::{File, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::chosen_files;

pub use field::Field;
pub use select::Select;

/// Radio buttons in a row. `name` is unique on the page.
pub fn segmented<T: Clone + PartialEq + 'static>(
    name: &'static str,
    label: &'static str,
    options: impl IntoIterator<Item = (T, Choice)>,
    chosen: &T,
    pick: &Callback<T>,
) -> Html {
    let option = |(value, choice): (T, Choice)| {
        let checked = value == *chosen;
        let onchange = pick.reform(move |_| value.clone());
        html! {
            <label key={choice.id}>
                <input type="radio" {name} value={choice.id} {checked} {onchange} />
                <span>{ choice.label }</span>
            </label>
        }
    };
    html! {
        <div class="segmented" role="radiogroup" aria-label={label}>
            { for options.into_iter().map(option) }
        </div>
    }
}

/// The variants that `offered` accepts, for [`segmented`].
pub fn variants<T: Named>(offered: impl Fn(T) -> bool) -> Vec<(T, Choice)> {
    T::ALL.iter().filter(|&&it| offered(it)).map(|&it| (it, it.choice())).collect()
}

pub fn checkbox(label: Html, checked: bool, toggle: Callback<Event>) -> Html {
    html! {
        <label class="checkbox"><input type="checkbox" {checked} onchange={toggle} />{ label }</label>
    }
}

/// A text under its label, which is passed on as it is typed. `size` is its rows and its most letters.
pub fn typed_text(
    label: &'static str,
    value: &str,
    [rows, most]: [usize; 2],
    typed: &Callback<String>,
) -> Html {
    let (value, maxlength) = (value.to_owned(), most.to_string());
    let of_line =
        typed.reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    let of_lines = typed
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    html! {
        <label class="typed-text">
            <span>{ label }</span>
            if rows == 1 {
                <input type="text" {value} {maxlength} oninput={of_line} data-typing="" autocomplete="off" />
            } else {
                <textarea {value} {maxlength} rows={rows.to_string()} oninput={of_lines} data-typing="" />
            }
        </label>
    }
}

/// A button that stays down.
pub fn toggle(
    label: &'static str,
    title: &'static str,
    down: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! { <button aria-pressed={down.to_string()} {title} {onclick}>{ label }</button> }
}

pub fn file_button(label: &'static str, accept: &'static str, take: &Callback<File>) -> Html {
    let take = take.clone();
    let onchange = move |event| chosen_files(&event).into_iter().for_each(|file| take.emit(file));
    html! { <label class="button file">{ label }<input type="file" {accept} {onchange} /></label> }
}

pub fn css(codes: Codes) -> String {
    format!("#{:06x}", codes.packed())
}

/// A small square of one colour.
pub fn chip(codes: Codes) -> Html {
    html! { <i class="chip" style={format!("background:{}", css(codes))} /> }
}
