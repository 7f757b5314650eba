//! The LED wall tab: an overview, and under it the two walls, their power, their driver, and what was measured.

mod chain;
mod cut;
mod figure;
mod measured;
mod overview;
mod power;
mod settings;
mod supply;
mod timing;
mod walls;

use subpixel_app::{Embed, State};
use subpixel_jobs::LightWall;
use subpixel_report::glossary::Unit;
use subpixel_scenario::settings::wall::LEDS;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::overview::screen;
use crate::widgets::scale;
use crate::widgets::staggered::staggered;

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "The supply for a strip or a wall, and what a fourth LED saves",
    view: deferred!(view),
    embedded: deferred!(|store| html! { <Wall ..store.clone() /> }),
    exports: |_| html! { <p class="help">{ "To save the wall's timing or the measured currents, press Look closer and use the Save link beside each." }</p> },
    summary,
    ..TabDescriptor::PLAIN
};

fn view(store: &Store) -> Html {
    if store.scenario.wall_lacks_scale() {
        return screen(store, settings::view, question(store));
    }
    if store.is_overview() {
        return html! { <overview::Overview ..store.clone() /> };
    }
    html! { <main class="broad" key="wall">{ settings::view(store) }<Wall ..store.clone() /></main> }
}

fn question(store: &Store) -> Html {
    html! {
        <>
            { scale::ask_of_leds(store, store.scenario.panel().description()) }
            <div class="controls"><label class="choice">{ LEDS.label }{ supply::leds_list(store) }</label></div>
        </>
    }
}

fn summary(state: &State) -> Option<String> {
    let lit = state.answers.current::<LightWall>()?;
    let [rgb, rgbw] = [&lit.rgb, &lit.rgbw].map(|it| Unit::Of("A").show(Some(it.current_a)));
    let saving = Unit::Percent(0).show(lit.saving_percent);
    Some(format!("The white LED saves {saving}. RGB draws {rgb}, and RGBW {rgbw}."))
}

/// The closer look, or the part of it that is embedded.
#[component]
fn Wall(store: &Store) -> Html {
    let last = walls::use_last_wall(store);
    let part = |draw: &dyn Fn(walls::Props) -> Html| walls::held_wall(last.as_ref(), draw);
    let walls = || part(&|props| html! { <walls::Walls ..props /> });
    let timing = || part(&|props| html! { <timing::Timing ..props /> });
    let content = match store.alone() {
        _ if store.scenario.wall_lacks_scale() => question(store),
        Embed::Walls => walls(),
        Embed::Timing if store.scenario.wall_has_panel() => {
            html! { <p>{ "Only the prototype’s driver is modelled." }</p> }
        }
        Embed::Timing => timing(),
        _ if store.scenario.wall_has_panel() => html! {
            <><div class="summary">{ part(&power::headline) }</div><div class="showing">{ walls() }{ part(&power::view) }</div></>
        },
        _ => staggered(
            store,
            vec![
                html! { <div class="summary">{ part(&power::headline) }</div> },
                html! { <div class="showing">{ walls() }{ part(&power::view) }</div> },
                timing(),
                chain::view(store),
                measured::currents_card(store),
                measured::perception_card(store),
            ],
        ),
    };
    html! { <div class="column lab wall">{ content }</div> }
}
