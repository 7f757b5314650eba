//! How much longer the display lasts on a lower current.

use subpixel_jobs::Lane;
use subpixel_jobs::passive::Finding;
use subpixel_report::passive::lifetime;
use subpixel_scenario::settings::passive::AGEING;
use yew::prelude::*;

use super::found;
use crate::store::Store;
use crate::widgets::chart::lines::plot;
use crate::widgets::settings::control;

pub fn view(store: &Store) -> Html {
    let gains = found(store, Lane::Detail, |finding, painter| {
        let Finding::Lifetime(figures, curves) = finding else { return None };
        Some(
            html! { <div class="plots">{ plot(store, curves) }{ painter.paint(lifetime::grid(figures)) }</div> },
        )
    });
    html! {
        <>
            <h2>{ "A lower current ages the display more slowly" }<b class="badge assumed">{ "assumed law" }</b></h2>
            <p class="help">{ lifetime::method(&store.scenario) }{ " The curves are Eq. 6.2." }</p>
            <div class="sliders">{ for AGEING.map(|setting| control(store, setting)) }</div>
            { gains }
        </>
    }
}
