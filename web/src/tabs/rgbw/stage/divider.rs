//! The line between before and after.

use web_sys::Element;
use yew::prelude::*;

use crate::browser::{Gesture, Wheel, use_gestures};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub frame: NodeRef,
    /// Its share of the frame's width.
    pub split: f64,
    pub moved: Callback<f64>,
}

#[component]
pub fn Divider(Props { frame, split, moved }: &Props) -> Html {
    let node = use_node_ref();
    let (measured, moved, split) = (frame.clone(), moved.clone(), *split);
    let drag = move |gesture| {
        let width = measured.cast::<Element>().map_or(1, |frame| frame.client_width());
        let share = match gesture {
            Gesture::Drag { to, .. } => to[0] / f64::from(width),
            Gesture::Nudge([right, _]) => split + 0.05 * right,
            _ => return,
        };
        moved.emit((share.clamp(0.01, 0.99) * 1e3).round() / 1e3);
    };
    use_gestures(&node, frame, Wheel::Zooms, drag.into());
    html! {
        <div ref={node} class="divider" tabindex="0" role="slider" aria-label="Divider"
            aria-valuemin="0" aria-valuemax="100" aria-valuenow={format!("{:.0}", 100.0 * split)}>
            <span aria-hidden="true">{ "‹ ›" }</span>
        </div>
    }
}
