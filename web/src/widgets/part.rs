//! Shows results that arrive a part at a time, as the report's nodes.

use subpixel_jobs::Job;
use subpixel_report::Node;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::store::Store;
use crate::widgets::export::plot_buttons;

/// Shows what is `fresh`. Until there is any, what is `stale` holds its place, unreadable.
pub fn held(fresh: Option<Html>, stale: impl FnOnce() -> Option<Html>) -> Html {
    let is_stale = fresh.is_none();
    html! {
        <div class={classes!("part", is_stale.then_some("stale"))} inert={is_stale}>
            { fresh.or_else(stale) }
        </div>
    }
}

/// Draws a job's output. Until that belongs to the inputs, the earlier one holds its place.
pub fn answered<J: Job>(store: &Store, draw: impl Fn(&J::Output, Painter) -> Html) -> Html {
    let fresh = store.answers.current::<J>().map(|output| draw(output, Painter { fresh: true }));
    held(fresh, || Some(draw(store.answers.latest::<J>()?.1, Painter { fresh: false })))
}

/// The elements of a node.
pub fn paint(node: Node) -> Html {
    Painter { fresh: true }.paint(node)
}

/// Turns the report's nodes into elements.
#[derive(Clone, Copy, PartialEq)]
pub struct Painter {
    pub fresh: bool,
}

impl Painter {
    pub fn paint(self, node: Node) -> Html {
        match node {
            Node::Text(text) => text.into(),
            Node::Element(name, attributes, children) => {
                let mut tag = VTag::new(name);
                for (name, value) in attributes {
                    if self.fresh || name != "data-value" {
                        tag.add_attribute(name, value);
                    }
                }
                tag.add_children(children.into_iter().map(|child| self.paint(child)));
                tag.into()
            }
        }
    }

    /// A chart, with the buttons that save it.
    pub fn plot(
        self,
        store: &Store,
        name: &'static str,
        chart: Node,
        csv: impl Fn() -> String + 'static,
    ) -> Html {
        plot(store, name, self.paint(chart), csv)
    }
}

/// A chart that is painted, with the buttons that save it.
pub fn plot(
    store: &Store,
    name: &'static str,
    chart: Html,
    csv: impl Fn() -> String + 'static,
) -> Html {
    html! {
        <div>
            <div class="scrolls" tabindex="0" data-plot={name}>{ chart }</div>
            { plot_buttons(store, name, Some((move |()| csv()).into())) }
        </div>
    }
}

/// An attribute of what was clicked.
pub fn clicked(event: &MouseEvent, attribute: &str) -> Option<String> {
    let target: Element = event.target()?.dyn_into().ok()?;
    target.closest(&format!("[{attribute}]")).ok()??.get_attribute(attribute)
}
