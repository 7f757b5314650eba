//! A field to type a colour into.

use subpixel_app::{Action, Motion, Notice, Topic, ViewPart};
use subpixel_color::Codes;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{Field, chip};

/// A field for a colour, which `put` puts into the view.
pub fn colour_field<T: ViewPart>(
    store: &Store,
    label: &'static str,
    codes: Option<Codes>,
    put: impl Fn(&mut T, Codes) + Copy + 'static,
) -> Html {
    let store = store.clone();
    let commit = move |text: String| match text.parse::<Codes>() {
        Ok(codes) => store.change_view(Motion::Step, move |view: &mut T| put(view, codes)),
        Err(cause) => {
            store.send.emit(Action::Notify(Notice::error(Topic::Colour, format!("{cause}."))));
        }
    };
    html! {
        <label>
            { label }{ codes.map(chip) }
            <Field class="colour" {label} value={codes.map(|it| it.to_string()).unwrap_or_default()} {commit} />
        </label>
    }
}
