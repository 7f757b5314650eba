//! CE-RRC as a circuit: its pipeline and its cost.

mod cost;
mod pipeline;

use subpixel_jobs::FeedCircuit;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::part::answered;

pub fn view(store: &Store) -> Html {
    html! {
        <div class="circuit">
            { pipeline::controls(store) }
            { answered::<FeedCircuit>(store, |(table, vectors), _| pipeline::view(store, table, vectors)) }
            { store.scenario.shape().map(|shape| cost::view(store, shape)) }
        </div>
    }
}
