//! CE-RRC as a circuit: its pipeline, its cost, and its source code.

mod code;
mod cost;
mod pipeline;

use subpixel_jobs::{Answer, Lane};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::part::held;

pub fn view(store: &Store) -> Html {
    let drawn = |answer: Option<&Answer>| {
        let Answer::Circuit(table, vectors) = answer? else { return None };
        Some(pipeline::view(store, table, vectors))
    };
    html! {
        <div class="circuit">
            { pipeline::controls(store) }
            { held(drawn(store.current(Lane::Detail)), || drawn(store.latest(Lane::Detail).map(|it| it.1))) }
            { store.scenario.shape().map(|shape| cost::view(store, shape)) }
            { code::view(store) }
        </div>
    }
}
