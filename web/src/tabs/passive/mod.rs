//! The Passive OLED tab: the drive first, then the schemes, then the closer looks.

mod balance;
pub mod bitmaps;
mod colour;
mod curves;
mod headline;
mod lifetime;
mod power;
mod robustness;
mod scope;
pub mod settings;
mod sketch;
pub mod teaser;
mod viewer;

use subpixel_app::view::Section;
use subpixel_jobs::passive::Finding;
use subpixel_jobs::{Answer, Lane};
use subpixel_report::passive::schemes;
use subpixel_scenario::settings::passive::SCHEME;
use yew::prelude::*;

use crate::browser::save;
use crate::store::Store;
use crate::tabs::rgbw::details;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::part::{Painter, clicked, held};

pub fn view(store: &Store) -> Html {
    html! {
        <div class="column lab">
            { headline::view(store) }
            { bitmaps::view(store) }
            { probe(store) }
            { all_schemes(store) }
            { closer_look(store) }
        </div>
    }
}

/// The oscilloscope and the charge balance.
pub fn probe(store: &Store) -> Html {
    html! { <div class="probe">{ scope::view(store) }{ balance::view(store) }</div> }
}

pub fn closer_look(store: &Store) -> Html {
    let section = store.view.passive.section;
    let pick = store.look(|view, section| view.passive.section = section);
    html! {
        <section class="card details" id="details">
            <h2>{ "Look closer" }</h2>
            { segmented("section", "Look closer", variants(|_| true), &section, &pick) }
            <div class="detail" data-testid="detail">
                { match section {
                    Section::Curves => curves::view(store),
                    Section::Power => power::view(store),
                    Section::Robustness => robustness::view(store),
                    Section::Lifetime => lifetime::view(store),
                    Section::Colour => colour::view(store),
                    Section::Figures => html! { <>{ sketch::view(store) }{ details::figures::passive(store, headline::figures(store)) }</> },
                } }
            </div>
        </section>
    }
}

/// Draws a lane's finding. Until it belongs to the inputs, the earlier one holds its place.
fn found(store: &Store, lane: Lane, draw: impl Fn(&Finding, Painter) -> Option<Html>) -> Html {
    let drawn = |answer: Option<&Answer>, fresh| {
        let Answer::Passive(finding) = answer? else { return None };
        draw(finding, Painter { fresh })
    };
    held(drawn(store.current(lane), true), || drawn(store.latest(lane).map(|it| it.1), false))
}

pub fn all_schemes(store: &Store) -> Html {
    let table = found(store, Lane::Schemes, |finding, painter| {
        let Finding::Schemes(costs) = finding else { return None };
        let (set, sheet) = (store.set(&SCHEME), schemes::sheet(costs));
        let onclick =
            move |event| clicked(&event, "data-scheme").into_iter().for_each(|id| set.emit(id));
        Some(html! {
            <>
                <div class="scrolls" tabindex="0" {onclick}>{ painter.paint(schemes::grid(costs, &store.scenario, true)) }</div>
                <div class="help caption">
                    <p>{ schemes::METHOD }</p>
                    <button class="link" aria-label="Save schemes as CSV" onclick={move |_| save("schemes.csv", &sheet)}>{ "Save CSV" }</button>
                </div>
            </>
        })
    });
    html! {
        <section class="card" data-testid="schemes">
            <h2>{ "Seven ways to drive it" }<small>{ "Click one to see its drive" }</small></h2>
            { table }
        </section>
    }
}
