//! Panning, zooming and choosing on the picture.

use subpixel_app::tabs::rgbw::{Camera, Rgbw};
use subpixel_app::{Action, Motion, View, bounds};
use subpixel_color::quantize::{floor_u32, round_u32};
use subpixel_formats::intake::Crop;
use subpixel_jobs::Selection;
use subpixel_settings::Switch;
use yew::prelude::*;

use super::divider::Divider;
use super::panes;
use crate::browser::{Gesture, Wheel, pixel_ratio, use_gestures, use_size};
use crate::store::Store;
use crate::widgets::controls::toggle;
use crate::widgets::picture;

/// How far an arrow key pans, in CSS pixels.
const NUDGE: f64 = 48.0;

#[component]
pub fn Stage(store: &Store) -> Html {
    let (frame, surface) = (use_node_ref(), use_node_ref());
    let (split, selecting) = (store.tabs.rgbw.divider, use_state(|| false));
    let moved = {
        let store = store.clone();
        move |share| store.change_view(Motion::Glide, move |tab: &mut Rgbw| tab.divider = share)
    };
    use_size(&frame, store.on(|size| Action::StageSize(size, pixel_ratio())));
    let handle = {
        let (store, selecting) = (store.clone(), *selecting);
        Callback::from(move |gesture| respond(&store, gesture, selecting))
    };
    use_gestures(&surface, &frame, Wheel::Zooms, handle.clone());

    let camera = store.rgbw().camera();
    let middle = camera.map_or([0.0; 2], |camera| camera.pane.map(|side| side / 2.0));
    let zoom = |factor| handle.reform(move |_| Gesture::zoom(factor, middle));
    let zoomed = camera.is_some_and(|it| it.is_zoomed_in());
    let select = {
        let selecting = selecting.clone();
        Callback::from(move |_| selecting.set(!*selecting))
    };
    let crop_to = |crop| {
        let selecting = selecting.clone();
        store.on(move |_| {
            selecting.set(false);
            Action::Crop(crop)
        })
    };
    let loupe_on = store.tabs.rgbw.loupe == Switch::On;
    let flip_loupe = store.on_view(move |tab: &mut Rgbw, _| {
        tab.loupe = if loupe_on { Switch::Off } else { Switch::On }
    });
    html! {
        <div class="stage" ref={frame.clone()} data-testid={(!store.is_staged()).then_some("stage")} style={format!("--split:{}%", 100.0 * split)}>
            { camera.map(|camera| panes::view(store, &camera)) }
            { picture::surface(surface, "The picture. Arrow keys pan, plus and minus zoom, Enter chooses the middle pixel, Shift and Enter select the middle.".into(), zoomed, *selecting) }
            if store.rgbw().has_divider() {
                <Divider {frame} {split} {moved} />
            }
            { panes::loupe(store) }
            <div class="tools">
                if let Some(crop) = selected_crop(store) {
                    <button onclick={crop_to(Some(crop))}>{ "Crop to selection" }</button>
                } else if store.images.shown().is_some_and(|shown| shown.intake.crop.is_some()) {
                    <button onclick={crop_to(None)}>{ "Uncrop" }</button>
                }
                if store.view.framing.select.is_some() {
                    <button onclick={store.on_view(|view: &mut View, _| view.framing.select = None)}>{ "Clear selection" }</button>
                }
                { toggle("Select or crop", "Drag over the picture to find those colours in the diagram, or to crop to them", *selecting, select) }
                if store.rgbw().offers_loupe() {
                    { toggle("Loupe", "The sub-pixels around the chosen pixel", loupe_on, flip_loupe) }
                }
                <button aria-label="Zoom out" disabled={!zoomed} onclick={zoom(0.5)}>{ "−" }</button>
                <button aria-label="Zoom in" onclick={zoom(2.0)}>{ "+" }</button>
                <button title="Show the whole image" disabled={!zoomed}
                    onclick={zoom(0.0)}>{ "Fit" }</button>
            </div>
        </div>
    }
}

/// The selected region, in the whole image.
fn selected_crop(store: &Store) -> Option<Crop> {
    let Some(Selection::Region(corners)) = store.view.framing.select else { return None };
    let (shown, [from, to]) = (store.images.shown()?, corners.map(|corner| corner.map(round_u32)));
    let origin = shown.intake.crop.map_or([0; 2], Crop::corner);
    let size = [0, 1].map(|axis| to[axis].min(shown.info.size[axis]).saturating_sub(from[axis]));
    Crop::new([0, 1].map(|axis| origin[axis] + from[axis]), size)
}

fn respond(store: &Store, gesture: Gesture, selecting: bool) {
    let Some(camera) = store.rgbw().camera() else { return };
    // A place within the pane that `origin` lies in.
    let local = |place: [f64; 2], origin: [f64; 2]| {
        [0, 1].map(|axis| place[axis] - origin[axis] + origin[axis].rem_euclid(camera.pane[axis]))
    };
    match gesture {
        Gesture::Drag { from, to, shift, .. } if selecting || shift => {
            let [a, b] = [from, to]
                .map(|place| camera.confine(camera.point(local(place, from))).map(f64::round));
            store.change_view(Motion::Glide, move |view: &mut View| {
                view.framing.select = Some(Selection::Region(bounds(a, b)));
            });
        }
        Gesture::Drag { by, .. } => glide(store, move |it| it.panned(by)),
        Gesture::Nudge(way) => glide(store, move |it| it.panned(way.map(|way| -NUDGE * way))),
        Gesture::Zoom { factor, about, by } => {
            let about = local(about, about);
            glide(store, move |it| it.panned(by).zoomed(factor, about));
        }
        Gesture::Tap(place) => {
            let pixel = camera.confine(camera.point(local(place, place))).map(floor_u32);
            store.change_view(Motion::Step, move |view: &mut View| {
                camera.save(view);
                (view.framing.pixel, view.colour) = (Some(pixel), None);
            });
        }
    }
}

fn glide(store: &Store, moved: impl FnOnce(Camera) -> Camera + 'static) {
    store.act(Action::move_camera(Motion::Glide, |_, camera, view| moved(camera).save(view)));
}
