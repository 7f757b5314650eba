//! The chromaticity diagram.

mod frame;
mod handles;
mod key;
mod marks;
pub mod scenery;

use std::rc::Rc;

use subpixel_app::tabs::rgbw::{PLOT_SPANS, Rgbw};
use subpixel_app::{Action, Motion, State, View, bounds};
use subpixel_jobs::{Bounds, PaintDiagramFill, Plane, PlotColours, Raster, Selection, Window};
use subpixel_settings::{Choice, Named, Switch};
use yew::prelude::*;

use crate::browser::{Gesture, Wheel, pixel_ratio, use_gestures, use_size};
use crate::store::Store;
use crate::widgets::controls::{segmented, toggle};
use crate::widgets::export::plot_buttons;
use crate::widgets::memo::memo;
use crate::widgets::picture;
use crate::widgets::picture::Canvas;
pub use frame::Frame;

/// How far an arrow key pans, in CSS pixels.
const NUDGE: f64 = 24.0;

#[component]
pub fn Diagram(store: &Store) -> Html {
    let (plot, surface) = (use_node_ref(), use_node_ref());
    let (selecting, wide) = (use_state(|| false), store.tabs.rgbw.enlarge == Switch::On);
    let enlarge = store.on_view(move |tab: &mut Rgbw, _| {
        tab.enlarge = if wide { Switch::Off } else { Switch::On }
    });
    let frame =
        Frame { window: store.tabs.rgbw.plot, side: store.screen.plot.unwrap_or(1.0).max(1.0) };
    use_size(&plot, store.on(|size: [f64; 2]| Action::PlotSize(size[0], pixel_ratio())));
    let handle = {
        let (store, selecting) = (store.clone(), *selecting);
        Callback::from(move |gesture| respond(&store, &frame, gesture, selecting))
    };
    use_gestures(&surface, &plot, Wheel::Zooms, handle.clone());

    let plane = frame.window.plane;
    let zoomed = frame.window != Window::whole(plane);
    let zoom = |factor| handle.reform(move |_| Gesture::zoom(factor, [frame.side / 2.0; 2]));
    let select = {
        let selecting = selecting.clone();
        Callback::from(move |_| selecting.set(!*selecting))
    };
    let planes = [
        (Plane::Uv, Choice { id: "uv", label: "u′v′" }),
        (Plane::Xy, Choice { id: "xy", label: "xy" }),
    ];
    let pick_plane = store.on_view(|tab: &mut Rgbw, plane| tab.plot = Window::whole(plane));
    let closer = around_colours(store).filter(|_| !zoomed);
    html! {
        <section class={classes!("card", "diagram", "of-light", wide.then_some("wide"))} data-testid="diagram" data-plot="diagram">
            <div class="heading">
                <h2>{ format!("Chromaticity, {}", plane.choice().label) }</h2>
                { segmented("plane", "Axes", planes, &plane, &pick_plane) }
            </div>
            <div class="plot" ref={plot.clone()}>
                <div class="clip">
                    { store.answers.latest::<PaintDiagramFill>().map(|(job, fill)| placed(&frame, &job.0, fill, None)) }
                    { memo((frame, store.tabs.rgbw.layers.clone()), |(frame, layers)| scenery::view(frame, layers)) }
                    { store.answers.latest::<PlotColours>().map(|(job, dots)| placed(&frame, &job.0.window, &dots.raster, Some("The density of the image's colours"))) }
                    { marks::view(store, &frame) }
                    { picture::surface(surface, "The diagram. Arrow keys pan, plus and minus zoom, Shift and Enter select the middle, and Enter clears that.".into(), zoomed, *selecting) }
                    if store.view.editor.is_some() {
                        { handles::view(store, frame, &plot) }
                    }
                </div>
                { memo(frame, scenery::axes) }
            </div>
            <div class="tools">
                <button aria-label="Zoom the diagram out" disabled={!zoomed} onclick={zoom(0.5)}>{ "−" }</button>
                <button aria-label="Zoom the diagram in" onclick={zoom(2.0)}>{ "+" }</button>
                <button disabled={!zoomed && closer.is_none()}
                    onclick={store.on_view(move |tab: &mut Rgbw, _| tab.plot = closer.unwrap_or(Window::whole(plane)))}>
                    { if zoomed { "Show all" } else { "Zoom to colours" } }
                </button>
                { toggle("Select", "Drag over the diagram to find those colours in the picture", *selecting, select) }
                <span class="roomy">{ toggle("Enlarge", "Give the diagram more of the page", wide, enlarge) }</span>
            </div>
            { key::view(store) }
            { plot_buttons(store, "diagram", None) }
        </section>
    }
}

/// A raster, moved to where its window now lies.
fn placed(
    frame: &Frame,
    window: &Window,
    raster: &Rc<Raster>,
    label: Option<&'static str>,
) -> Html {
    let style = frame.position([window.point([0.0; 2]), window.point([1.0; 2])]);
    html! {
        if window.plane == frame.window.plane {
            <Canvas raster={raster.clone()} {style} {label} />
        }
    }
}

fn around_colours(state: &State) -> Option<Window> {
    let [low, high]: Bounds = state.answers.current::<PlotColours>()?.extent?;
    let span =
        1.15 * (high[0] - low[0]).max(high[1] - low[1]).max(4.0 * state.scenario.tolerance());
    let centre = [0, 1].map(|axis| low[axis].midpoint(high[axis]));
    Some(Window {
        centre,
        span: span.clamp(*PLOT_SPANS.start(), *PLOT_SPANS.end()),
        ..state.tabs.rgbw.plot
    })
}

fn respond(store: &Store, frame: &Frame, gesture: Gesture, selecting: bool) {
    let side = frame.side;
    let glide = |by, factor, about| {
        store.change_view(Motion::Glide, move |tab: &mut Rgbw| {
            tab.plot = Frame { window: tab.plot, side }.moved(by, factor, about);
        });
    };
    match gesture {
        Gesture::Drag { from, to, shift, .. } if selecting || shift => {
            let corners = bounds(frame.point(from), frame.point(to));
            let selection = Selection::Colours(frame.window.plane, corners);
            store.change_view(Motion::Glide, move |view: &mut View| {
                view.framing.select = Some(selection);
            });
        }
        Gesture::Drag { by, to, .. } => glide(by, 1.0, to),
        Gesture::Nudge(way) => glide(way.map(|way| -NUDGE * way), 1.0, [0.0; 2]),
        Gesture::Zoom { factor, about, by } => glide(by, factor, about),
        Gesture::Tap(_) => {
            store.change_view(Motion::Step, |view: &mut View| view.framing.select = None);
        }
    }
}
