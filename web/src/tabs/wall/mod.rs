//! The LED wall tab: the two walls, their power, their driver, and what was measured.

mod chain;
mod cut;
mod measured;
mod power;
pub mod settings;
mod timing;
mod walls;

use std::rc::Rc;

use subpixel_jobs::{Answer, Lane};
use subpixel_led::wall::Lit;
use yew::prelude::*;

use crate::state::{Embed, State};
use crate::store::Store;
use crate::widgets::part::held;

/// The wall, if it belongs to the inputs.
pub fn current(state: &State) -> Option<Lit> {
    let Answer::Cut(lit) = state.current(Lane::Cut)? else { return None };
    Some(lit.clone())
}

/// The whole tab, or the part of it that is embedded.
#[component]
pub fn Wall(store: &Store) -> Html {
    // The earlier wall holds its place, so that nothing jumps while the cut is moved.
    let last = use_mut_ref(|| None);
    let fresh = current(store).map(|lit| (Rc::new(lit), store.scenario.wall()));
    let is_fresh = fresh.is_some();
    if is_fresh {
        *last.borrow_mut() = fresh;
    }
    let last = last.borrow();
    let part = |draw: &dyn Fn(walls::Props) -> Html| {
        let drawn =
            last.clone().map(|(lit, wall)| draw(walls::Props { store: store.clone(), lit, wall }));
        if is_fresh { held(drawn, || None) } else { held(None, || drawn) }
    };
    let walls = || part(&|props| html! { <walls::Walls ..props /> });
    let timing = || part(&|props| html! { <timing::Timing ..props /> });
    let content = match store.view.presentation.embed {
        Embed::Walls => walls(),
        Embed::Timing => timing(),
        _ => html! {
            <>
                <div class="summary">{ part(&power::headline) }</div>
                <div class="showing">{ walls() }{ part(&power::view) }</div>
                { timing() }
                { chain::view(store) }
                { measured::view(store) }
            </>
        },
    };
    html! { <div class="column lab wall">{ content }</div> }
}

/// A number with its name and its unrounded value.
fn figure(name: &str, unit: subpixel_report::glossary::Unit, value: Option<f64>) -> Html {
    let exact = value.map_or("null".into(), |value| value.to_string());
    html! { <span data-figure={format!("led.{name}")} data-value={exact}>{ unit.show(value) }</span> }
}
