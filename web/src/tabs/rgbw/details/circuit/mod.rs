//! CE-RRC as a circuit: its pipeline and its cost.

mod cost;
mod pipeline;

use subpixel_app::State;
use subpixel_jobs::{FeedCircuit, Request};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::DetailDescriptor;
use crate::widgets::part::answered;

pub static DETAIL: DetailDescriptor = DetailDescriptor { jobs, view: deferred!(view) };

fn jobs(state: &State) -> Vec<Request> {
    let (circuit, row) = (state.scenario.as_circuit(), state.pixel().map_or(0, |it| it[1]));
    state
        .target()
        .map(|target| state.request_under(circuit, FeedCircuit(target, row)))
        .into_iter()
        .collect()
}

fn view(store: &Store) -> Html {
    html! {
        <div class="circuit">
            { pipeline::controls(store) }
            { answered::<FeedCircuit>(store, |(table, vectors), _| pipeline::view(store, table, vectors)) }
            { store.scenario.shape().map(|shape| cost::view(store, shape)) }
        </div>
    }
}
