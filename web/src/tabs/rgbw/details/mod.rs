//! The closer looks under the picture. Each is a file with a descriptor, and a line here.

mod arithmetic;
mod checker;
mod circuit;
pub mod figures;
mod histograms;
mod ramp;
mod weights;

use subpixel_app::view::{Detail, View};
use subpixel_app::{Action, Motion, Notice, Topic};
use subpixel_color::Codes;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{Field, chip, segmented, variants};
use crate::widgets::descriptor::DetailDescriptor;

pub fn descriptor(detail: Detail) -> &'static DetailDescriptor {
    match detail {
        Detail::Figures => &figures::DETAIL,
        Detail::Arithmetic => &arithmetic::DETAIL,
        Detail::Histograms => &histograms::DETAIL,
        Detail::Ramp => &ramp::DETAIL,
        Detail::Weights => &weights::DETAIL,
        Detail::Circuit => &circuit::DETAIL,
        Detail::Checker => &checker::DETAIL,
    }
}

pub fn view(store: &Store) -> Html {
    let tabs = variants(|detail| store.offers_detail(detail));
    let pick = store.look(|view, detail| view.detail = detail);
    html! {
        <section class="card details" id="details">
            <h2>{ "Look closer" }</h2>
            { segmented("detail", "Look closer", tabs, &store.detail(), &pick) }
            <div class="detail" data-testid="detail">
                { (descriptor(store.detail()).view)(store) }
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
