//! The element that takes the pointer and the keys for a picture.

use yew::prelude::*;

/// It fills its parent. `label` says what the keys do, and `use_gestures` listens on `node`.
pub fn surface(node: NodeRef, label: AttrValue, zoomed: bool, selecting: bool) -> Html {
    let class = classes!("surface", zoomed.then_some("zoomed"), selecting.then_some("selecting"));
    html! { <div ref={node} {class} tabindex="0" role="application" aria-label={label} /> }
}
