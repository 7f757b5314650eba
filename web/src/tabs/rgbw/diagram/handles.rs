//! Handles that drag the panel's primaries and W.

use subpixel_app::tabs::fit::FitAction;
use subpixel_app::{Action, Motion};
use subpixel_rgbw::panel::EMITTERS;
use yew::prelude::*;

use super::frame::Frame;
use crate::browser::{Gesture, Wheel, use_gestures};
use crate::store::Store;
use crate::widgets::figure::INITIALS;

/// An emitter with a measured table takes its colour from there, so it has no handle.
pub fn view(store: &Store, frame: Frame, plot: &NodeRef) -> Html {
    let emitters = store.scenario.panel().description().emitters();
    html! {
        for emitter in (0..emitters.len()).filter(|&index| emitters[index].table.is_empty()) {
            <Handle key={emitter} store={store.clone()} {frame} plot={plot.clone()} {emitter} />
        }
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    frame: Frame,
    plot: NodeRef,
    emitter: usize,
}

#[component]
fn Handle(props: &Props) -> Html {
    let node = use_node_ref();
    let (store, frame, name) = (props.store.clone(), props.frame, EMITTERS[props.emitter]);
    let [x, y] = frame.xy(store.scenario.panel().description().emitters()[props.emitter].xy());
    let drag = move |gesture| {
        let place = match gesture {
            Gesture::Drag { to, .. } => to,
            Gesture::Nudge([right, down]) => [x + right, y + down],
            _ => return,
        };
        let to = frame.window.plane.xy(frame.point(place));
        let mut description = store.scenario.panel().description().clone();
        for (part, value) in [("x", to.x), ("y", to.y)] {
            description.assume(&format!("{name}.{part}"), (value * 1e4).round() / 1e4);
        }
        store.send.emit(Action::from(FitAction::EditPanel(description.into(), Motion::Glide)));
    };
    use_gestures(&node, &props.plot, Wheel::Zooms, drag.into());
    html! {
        <button ref={node} class={classes!("handle", name)} style={format!("left:{x}px;top:{y}px")}
            aria-label={format!("Move {name}: drag, or use the arrow keys")}>
            { INITIALS[props.emitter] }
        </button>
    }
}
