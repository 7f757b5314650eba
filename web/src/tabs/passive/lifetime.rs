//! How much longer the display lasts on a lower current.

use subpixel_jobs::OledLifetime;
use subpixel_report::passive::lifetime;
use subpixel_scenario::settings::passive::AGEING;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::chart::plot;
use crate::widgets::part::answered;
use crate::widgets::settings::control;

pub fn view(store: &Store) -> Html {
    let gains = answered::<OledLifetime>(store, |(figures, curves), painter| {
        html! { <div class="plots">{ plot(store, curves) }{ painter.paint(lifetime::grid(figures)) }</div> }
    });
    html! {
        <>
            <h2>{ "A lower current ages the display more slowly" }<b class="badge assumed">{ "assumed law" }</b></h2>
            <p class="help">{ lifetime::method(&store.scenario) }{ " The curves follow Eq. 6.2 of his thesis." }</p>
            <div class="sliders">{ for AGEING.map(|setting| control(store, setting)) }</div>
            { gains }
        </>
    }
}
