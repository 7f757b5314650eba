//! The picture with a lens to drag. Zoomed in, it fades into its own sub-pixels.

use std::rc::Rc;

use subpixel_app::tabs::rgbw::Camera;
use subpixel_app::{Action, Motion, State};
use subpixel_color::quantize::floor_u32;
use subpixel_jobs::{Bounds, Paint, Raster, SharpenPicture, Viewport};
use yew::prelude::*;

use super::zoom::{Zoom, use_eased};
use crate::browser::{Gesture, Wheel, pixel_ratio, use_gestures, use_size};
use crate::store::Store;
use crate::widgets::picture::Canvas;

/// The zoom at which the button stops.
const CLOSE: f64 = 32.0;

/// A drag that begins this near the lens, in CSS pixels, moves it rather than the picture.
const REACH: f64 = 32.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// Whether it alternates with the picture on RGB.
    pub is_flipping: bool,
}

#[component]
pub fn LensPicture(Props { store, is_flipping }: &Props) -> Html {
    let (frame, surface) = (use_node_ref(), use_node_ref());
    use_size(&frame, store.on(|size| Action::StageSize(size, pixel_ratio())));
    let zoom = use_eased(store.on(|step| {
        Action::move_camera(Motion::Glide, move |state, camera, view| {
            zoomed(state, camera, step).save(view);
        })
    }));
    // Where the present drag began, and whether it holds the lens.
    let drag = use_mut_ref(|| None::<([f64; 2], bool)>);
    let handle = {
        let (store, zoom) = (store.clone(), zoom.clone());
        move |gesture| {
            let action = match gesture {
                Gesture::Drag { from, to, by, .. } => {
                    let mut drag = drag.borrow_mut();
                    drag.take_if(|it| it.0.map(f64::to_bits) != from.map(f64::to_bits));
                    if drag.get_or_insert_with(|| (from, holds_lens(&store, from))).1 {
                        move_lens(to, Motion::Glide)
                    } else {
                        Action::move_camera(Motion::Glide, move |_, camera, view| {
                            camera.panned(by).save(view);
                        })
                    }
                }
                Gesture::Tap(place) => move_lens(place, Motion::Step),
                Gesture::Nudge(way) => nudge_lens(way),
                Gesture::Zoom { factor, about, by: [0.0, 0.0] } => {
                    return zoom.emit((factor, Some(about)));
                }
                Gesture::Zoom { factor, about, by } => {
                    Action::move_camera(Motion::Glide, move |_, camera, view| {
                        camera.panned(by).zoomed(factor, about).save(view);
                    })
                }
            };
            store.send.emit(action);
        }
    };
    use_gestures(&surface, &frame, Wheel::Zooms, handle.into());
    let camera = store.rgbw().camera();
    let is_zoomed = camera.is_some_and(|it| it.is_zoomed_in());
    let factor = camera
        .map_or(1.0, |it| if is_zoomed { it.fit() } else { CLOSE.max(2.0 * it.zoom) } / it.zoom);
    let is_untouched = store.view.framing.pixel.is_none() && !is_zoomed && !is_flipping;
    html! {
        <section class="result" aria-label="The result">
        <div class="heading">
            if store.rgbw().shows_boxes() {
                <h3>{ "Its CIL boxes" }<small>{ " one colour each" }</small></h3>
            } else {
                <h3>{ "Result" }<small>{ is_untouched.then_some(" drag the lens") }</small></h3>
            }
            <button onclick={zoom.reform(move |_| (factor, None))}>{ if is_zoomed { "Zoom out" } else { "Zoom" } }</button>
        </div>
        <div class="stage" ref={frame} data-testid={(!store.is_staged()).then_some("stage")}>
            <div class={classes!("panes", is_flipping.then_some("flipping"), store.rgbw().estimate().map(|_| "following"))}
                data-sharp={store.answers.current::<SharpenPicture>().map(|_| "")}>
                { camera.map(|camera| layers(store, &camera, *is_flipping)) }
            </div>
            <div ref={surface} class={classes!("surface", is_zoomed.then_some("zoomed"))} tabindex="0" role="application"
                aria-label="The picture. Arrow keys move the lens, and plus and minus zoom.">
                <div class="panes">{ camera.zip(store.pixel()).map(|(camera, pixel)| ring(&camera, pixel)) }</div>
            </div>
        </div>
        </section>
    }
}

/// The name of someone's file.
pub fn name(state: &State) -> Html {
    html! {
        if let Some(shown) = state.images.shown().filter(|it| it.source.own().is_some()) {
            <p class="help" data-testid="caption">{ shown.source.name() }</p>
        }
    }
}

fn layers(state: &State, camera: &Camera, is_flipping: bool) -> Html {
    let Some((picture, rasters, true)) = state.rgbw().painted() else { return Html::default() };
    // Until the next raster arrives, this one is moved to where its part of the image now lies.
    let Viewport { size, scale, offset } = picture.viewport;
    let corner = |place: [f64; 2]| [0, 1].map(|axis| (place[axis] - offset[axis]) / scale);
    let place = position(camera, [corner([0.0; 2]), corner(size.map(f64::from))]);
    let faded_in = Viewport::subpixels_shown(camera.zoom);
    let layer = |paint: Paint, raster: &Rc<Raster>| {
        let (class, name, opacity) = match paint {
            Paint::Source if is_flipping => ("before", "RGB", 1.0),
            Paint::Appearance { .. } if !state.scenario.panel().has_white() => {
                ("after", "RGB", 1.0)
            }
            Paint::Appearance { .. } => ("after", "RGBW", 1.0),
            Paint::Subpixels(..) if !is_flipping => ("subpixels", "Sub-pixels", faded_in),
            Paint::Boxes(shape) if !is_flipping => {
                // The style sheet fades it out, and a new key starts that again.
                let canvas = html! { <Canvas raster={raster.clone()} style={place.clone()} label="The picture: CIL boxes" /> };
                return html! { <><div key={shape.levels()} class="pane boxes">{ canvas }</div></> };
            }
            _ => return Html::default(),
        };
        html! {
            <div class={classes!("pane", class)} style={format!("--shown:{opacity:.2}")}>
                <Canvas raster={raster.clone()} style={place.clone()} label={format!("The picture: {name}")} />
                if is_flipping {
                    <span class="tag" aria-hidden="true">{ name }</span>
                }
            </div>
        }
    };
    // Each has its place, since Yew pairs the items of lists from their ends.
    let at = |index: usize| {
        picture
            .layers
            .get(index)
            .zip(rasters.get(index))
            .map(|(it, raster)| layer(it.paint, raster))
    };
    html! { <>{ at(0) }{ at(1) }{ at(2) }{ at(3) }</> }
}

/// In shares of the pane, so that the screen that is drawn at build time fits any window.
fn position(camera: &Camera, corners: Bounds) -> String {
    let [[left, top], [right, bottom]] = corners
        .map(|corner| [0, 1].map(|axis| 100.0 * camera.place(corner)[axis] / camera.pane[axis]));
    format!("left:{left:.3}%;top:{top:.3}%;width:{:.3}%;height:{:.3}%", right - left, bottom - top)
}

fn ring(camera: &Camera, pixel: [u32; 2]) -> Html {
    let across = (9.0 * camera.scale()).max(36.0);
    html! { <div class="ring" style={format!("{};--across:{across:.0}px", position(camera, [middle(pixel); 2]))} /> }
}

fn middle(pixel: [u32; 2]) -> [f64; 2] {
    pixel.map(|it| f64::from(it) + 0.5)
}

fn zoomed(state: &State, camera: Camera, (factor, about): Zoom) -> Camera {
    let next = camera.zoomed(factor, about.unwrap_or(camera.pane.map(|side| side / 2.0)));
    state.pixel().filter(|_| about.is_none()).map_or(next, |pixel| next.centred_on(middle(pixel)))
}

fn holds_lens(state: &State, from: [f64; 2]) -> bool {
    state.rgbw().camera().zip(state.pixel()).is_some_and(|(camera, pixel)| {
        let [x, y] = camera.place(middle(pixel));
        !camera.is_zoomed_in() || (x - from[0]).hypot(y - from[1]) < REACH.max(4.5 * camera.scale())
    })
}

fn move_lens(place: [f64; 2], motion: Motion) -> Action {
    Action::move_camera(motion, move |_, camera, view| {
        camera.save(view);
        (view.framing.pixel, view.colour) =
            (Some(camera.confine(camera.point(place)).map(floor_u32)), None);
    })
}

/// By a few screen pixels, or one of the image's. The picture follows.
fn nudge_lens(way: [f64; 2]) -> Action {
    Action::move_camera(Motion::Glide, move |state, camera, view| {
        let (step, from) =
            ((8.0 / camera.scale()).max(1.0), middle(state.pixel().unwrap_or_default()));
        let to = camera.confine([0, 1].map(|axis| from[axis] + step * way[axis]));
        camera.centred_on(to).save(view);
        view.framing.pixel = Some(to.map(floor_u32));
    })
}
