//! Puts a question mark for each number in an element, whichever component wrote it, and in what a screen reader says of it.

use wasm_bindgen::prelude::*;
use web_sys::{Element, MutationObserver, MutationObserverInit, Node};

use subpixel_report::without_numbers;

const SPOKEN: [&str; 3] = ["aria-label", "aria-valuetext", "title"];

/// It goes on until it is dropped. The numbers do not come back, so the element must then be drawn anew.
pub struct HiddenReadouts(
    MutationObserver,
    #[expect(dead_code, reason = "the observer calls it")]
    Closure<dyn Fn(JsValue, MutationObserver)>,
);

impl HiddenReadouts {
    pub fn within(element: &Element) -> Option<Self> {
        let own = element.clone();
        let notice = Closure::<dyn Fn(JsValue, MutationObserver)>::new(
            move |_, observer: MutationObserver| {
                hide(&own);
                observer.take_records();
            },
        );
        let options = MutationObserverInit::new();
        options.set_subtree(true);
        options.set_child_list(true);
        options.set_character_data(true);
        options.set_attribute_filter(&SPOKEN.map(JsValue::from).iter().collect::<js_sys::Array>());
        hide(element);
        let observer = MutationObserver::new(notice.as_ref().unchecked_ref()).ok()?;
        observer.observe_with_options(element, &options).ok()?;
        Some(Self(observer, notice))
    }
}

impl Drop for HiddenReadouts {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}

fn hide(node: &Node) {
    let changed = |text: String| Some(without_numbers(&text)).filter(|it| *it != text);
    if let Some(element) = node.dyn_ref::<Element>() {
        // A teaching figure hides its own, and keeps its axes.
        if element.matches(".drawing, style") == Ok(true) {
            return;
        }
        for name in SPOKEN {
            element
                .get_attribute(name)
                .and_then(changed)
                .map(|it| element.set_attribute(name, &it).ok());
        }
    } else if let Some(text) = node.node_value().and_then(changed) {
        node.set_node_value(Some(&text));
    }
    std::iter::successors(node.first_child(), Node::next_sibling).for_each(|it| hide(&it));
}
