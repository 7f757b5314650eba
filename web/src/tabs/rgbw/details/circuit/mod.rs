//! CE-RRC as a circuit: its pipeline, its cost, and its source code.

mod code;
mod cost;
mod pipeline;

use subpixel_app::State;
use subpixel_jobs::{ComputeFigures, FeedCircuit, Request};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::DetailDescriptor;
use crate::widgets::part::answered;

pub static DETAIL: DetailDescriptor = DetailDescriptor { jobs, view: deferred!(view) };

fn jobs(state: &State) -> Vec<Request> {
    let (circuit, row) = (state.scenario.as_circuit(), state.pixel().map_or(0, |it| it[1]));
    let fed =
        state.target().map(|target| state.request_under(circuit.clone(), FeedCircuit(target, row)));
    fed.into_iter().chain([state.request_under(circuit, ComputeFigures)]).collect()
}

fn view(store: &Store) -> Html {
    html! {
        <div class="circuit">
            { pipeline::controls(store) }
            { answered::<FeedCircuit>(store, |(table, vectors), _| pipeline::view(store, table, vectors)) }
            { store.scenario.shape().map(|shape| cost::view(store, shape)) }
            { code::view(store) }
        </div>
    }
}
