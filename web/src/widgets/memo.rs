//! Every action draws the whole page. This spares the costly parts whose inputs are unchanged.

use std::any::Any;

use yew::prelude::*;

/// Calls `draw` only when `inputs` differ from the last ones at this place in the page. So all that
/// it shows must come from them: it may capture callbacks, but no state.
pub fn memo<T: PartialEq + 'static>(inputs: T, draw: impl Fn(&T) -> Html + 'static) -> Html {
    component(Box::new((inputs, draw)))
}

/// Not generic, so that Yew's machinery for a component is compiled once.
fn component(part: Box<dyn Part>) -> Html {
    html! { <Memo {part} /> }
}

trait Part: Any {
    fn draw(&self) -> Html;
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<T: PartialEq + 'static, F: Fn(&T) -> Html + 'static> Part for (T, F) {
    fn draw(&self) -> Html {
        self.1(&self.0)
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref::<Self>().is_some_and(|other| self.0 == other.0)
    }
}

#[derive(Properties)]
struct Props {
    part: Box<dyn Part>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        self.part.equals(&*other.part)
    }
}

#[component]
fn Memo(props: &Props) -> Html {
    props.part.draw()
}
