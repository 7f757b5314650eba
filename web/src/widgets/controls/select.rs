//! A drop-down list.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub value: AttrValue,
    pub pick: Callback<String>,
    pub children: Html,
}

#[component]
pub fn Select(Props { label, value, pick, children }: &Props) -> Html {
    let node = use_node_ref();
    // Once someone has used a list, browsers ignore its options' `selected` attributes.
    let (list, value) = (node.clone(), value.clone());
    use_effect(move || {
        if let Some(list) = list.cast::<HtmlSelectElement>().filter(|list| list.value() != *value) {
            list.set_value(&value);
        }
    });
    let onchange =
        pick.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    html! { <select ref={node} aria-label={label} {onchange}>{ children.clone() }</select> }
}
