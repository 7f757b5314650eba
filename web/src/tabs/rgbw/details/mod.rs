//! The closer looks under the picture. Each is a file with a descriptor, and a line here.

use subpixel_app::view::Detail;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::descriptor::DetailDescriptor;

mod arithmetic;
mod checker;
mod circuit;
mod figures;
mod histograms;
mod ramp;
mod weights;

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
