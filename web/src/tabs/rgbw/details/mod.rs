//! The closer looks under the picture. Each is a file, and a line here.

use subpixel_app::tabs::rgbw::{Detail, Rgbw};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{segmented, variants};

mod arithmetic;
mod checker;
mod circuit;
mod figures;
mod histograms;
mod ramp;
mod weights;

fn detail(store: &Store) -> Html {
    match store.rgbw().detail() {
        Detail::Figures => figures::view(store),
        Detail::Arithmetic => arithmetic::view(store),
        Detail::Histograms => histograms::view(store),
        Detail::Ramp => ramp::view(store),
        Detail::Weights => weights::view(store),
        Detail::Circuit => circuit::view(store),
        Detail::Checker => checker::view(store),
    }
}

pub fn view(store: &Store) -> Html {
    let tabs = variants(|detail| store.rgbw().offers_detail(detail));
    let pick = store.on_view(|tab: &mut Rgbw, detail| tab.detail = detail);
    html! {
        <section class="card details" id="details">
            <h2>{ "Look closer" }</h2>
            { segmented("detail", "Look closer", tabs, &store.rgbw().detail(), &pick) }
            <div class="detail" data-testid="detail">
                { detail(store) }
            </div>
        </section>
    }
}
