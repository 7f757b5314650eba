//! A menu whose content is drawn only while it is open.

use web_sys::Element;
use yew::prelude::*;

use crate::store::Store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub id: &'static str,
    pub class: &'static str,
    pub store: Store,
    pub content: Callback<Store, Html>,
}

#[component]
pub fn DrawnWhenOpen(Props { id, class, store, content }: &Props) -> Html {
    let is_open = use_state_eq(|| false);
    let set = is_open.setter();
    let ontoggle = move |event: Event| {
        set.set(event.target_unchecked_into::<Element>().matches(":popover-open") == Ok(true));
    };
    html! { <div id={*id} class={*class} popover="auto" {ontoggle}>{ is_open.then(|| content.emit(store.clone())) }</div> }
}
