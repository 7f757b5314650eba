//! The closer looks under the picture.

mod arithmetic;
mod checker;
mod circuit;
pub mod figures;
mod histograms;
mod ramp;
mod weights;

use subpixel_color::Codes;
use yew::prelude::*;

use crate::state::{Action, Detail, Motion, Notice, Topic, View};
use crate::store::Store;
use crate::widgets::controls::{Field, chip, segmented, variants};

pub fn view(store: &Store) -> Html {
    let tabs = variants(|detail| store.offers_detail(detail));
    let pick = store.look(|view, detail| view.detail = detail);
    html! {
        <section class="card details" id="details">
            <h2>{ "Look closer" }</h2>
            { segmented("detail", "Look closer", tabs, &store.detail(), &pick) }
            <div class="detail" data-testid="detail">
                { match store.detail() {
                    Detail::Figures => figures::view(store),
                    Detail::Arithmetic => arithmetic::view(store),
                    Detail::Histograms => histograms::view(store),
                    Detail::Ramp => ramp::view(store),
                    Detail::Weights => html! { <weights::Grid ..store.clone() /> },
                    Detail::Circuit => circuit::view(store),
                    Detail::Checker => checker::view(store),
                } }
            </div>
        </section>
    }
}

/// A field for a colour, which `put` puts into the view.
fn colour_field(
    store: &Store,
    label: &'static str,
    codes: Option<Codes>,
    put: impl Fn(&mut View, Codes) + Copy + 'static,
) -> Html {
    let store = store.clone();
    let commit = move |text: String| match text.parse() {
        Ok(codes) => store.change_view(Motion::Step, move |view| put(view, codes)),
        Err(cause) => store.send.emit(Action::Notify(Notice::error(Topic::Colour, cause + "."))),
    };
    html! {
        <label>
            { label }{ codes.map(chip) }
            <Field class="colour" {label} value={codes.map(|it| it.to_string()).unwrap_or_default()} {commit} />
        </label>
    }
}
