//! Adds the parts of a long column one at a time, so that no task holds the page for long.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::store::Store;

/// About a frame, so that each part is laid out by itself.
const PAUSE_MS: u32 = 17;

/// Only their first appearance is spread out. The page is busy until the last is there.
pub fn staggered(store: &Store, parts: Vec<Html>) -> Html {
    if cfg!(not(target_family = "wasm")) {
        return parts.into_iter().collect();
    }
    html! { <Staggered store={store.clone()} {parts} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    parts: Vec<Html>,
}

#[component]
fn Staggered(Props { store, parts }: &Props) -> Html {
    let shown = use_state(|| 1);
    let has_more = *shown < parts.len();
    let _busy = use_memo(has_more, |has_more| has_more.then(|| store.busy()));
    let show = shown.setter();
    use_effect_with((*shown, has_more), |&(shown, has_more)| {
        let timer = has_more.then(|| Timeout::new(PAUSE_MS, move || show.set(shown + 1)));
        move || drop(timer)
    });
    // Each has its place from the start, since Yew pairs the items of lists from their ends.
    let part =
        |(index, part): (usize, &Html)| if index < *shown { part.clone() } else { Html::default() };
    parts.iter().enumerate().map(part).collect()
}
