//! The whole image, with a frame to move over the part that the wall shows.

use subpixel_app::Action;
use subpixel_jobs::PaintWholeImage;
use subpixel_scenario::settings::wall::{CUT_X, CUT_Y};
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{Gesture, Wheel, use_gestures};
use crate::store::Store;
use crate::widgets::picture::Canvas;

#[component]
pub fn Cut(store: &Store) -> Html {
    let size = store.images.shown().map_or([1; 2], |shown| shown.info.size);
    let (node, sides, [from, to]) = (use_node_ref(), size.map(f64::from), store.scenario.cut(size));
    let (mover, frame) = (store.clone(), node.clone());
    let slide = move |gesture| {
        let Some(frame) = frame.cast::<Element>() else { return };
        let shown = [frame.client_width(), frame.client_height()].map(f64::from);
        for (axis, setting) in [&CUT_X, &CUT_Y].into_iter().enumerate() {
            let length = to[axis] - from[axis];
            let corner = match gesture {
                Gesture::Tap(at) | Gesture::Drag { to: at, .. } => {
                    at[axis] / shown[axis] * sides[axis] - length / 2.0
                }
                // A pixel of the wall, from the middle of one of the image.
                Gesture::Nudge(by) => {
                    from[axis]
                        + 0.5
                        + by[axis] * (length / f64::from(mover.scenario.wall().size[axis])).max(1.0)
                }
                Gesture::Zoom { .. } => return,
            };
            let share = (corner / (sides[axis] - length).max(1.0)).clamp(0.0, 1.0);
            mover.send.emit(Action::Drag(setting.to((10_000.0 * share).round() / 100.0)));
        }
    };
    use_gestures(&node, &node, Wheel::Scrolls, slide.into());
    let picture =
        store.answers.current::<PaintWholeImage>().and_then(|it| it.rasters.first().cloned());
    let [[left, top], [right, bottom]] =
        [from, to].map(|corner| [0, 1].map(|axis| 100.0 * corner[axis] / sides[axis]));
    html! {
        <div ref={node} class="board whole" style={super::walls::proportions(size)} role="img" tabindex="0"
            aria-label="The whole image. Drag or use the arrow keys to move the cut.">
            { picture.map(|raster| html! { <Canvas {raster} /> }) }
            <b style={format!("inset:{top}% {}% {}% {left}%", 100.0 - right, 100.0 - bottom)} />
        </div>
    }
}
