//! A sheet at the side of the page, which Escape closes.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub id: &'static str,
    pub close: Callback<()>,
    pub children: Html,
}

/// It takes the focus, and gives that back when it closes.
#[component]
pub fn Drawer(Props { title, id, close, children }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let opener = gloo::utils::document()
            .active_element()
            .and_then(|it| it.dyn_into::<HtmlElement>().ok());
        node.cast::<HtmlElement>().map(|it| it.focus());
        move || drop(opener.map(|it| it.focus()))
    });
    let on_escape = close.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" && !event.default_prevented() {
            on_escape.emit(());
        }
    };
    html! {
        <aside class="drawer" id={*id} data-testid={*id} aria-label={title} tabindex="-1" ref={node} {onkeydown}>
            <div class="heading"><h2>{ title }</h2><button onclick={close.reform(drop)}>{ "Close" }</button></div>
            { children.clone() }
        </aside>
    }
}
