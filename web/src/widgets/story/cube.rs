//! The RGB cube in CIL boxes, to turn, with the chosen box's share and its pixels.

use subpixel_app::tabs::learn::Learn;
use subpixel_app::{Action, Embed, Motion};
use subpixel_color::Codes;
use subpixel_color::quantize::single;
use subpixel_jobs::ShowBoxes;
use subpixel_report::figures::{cil, cube};
use subpixel_report::glossary::{Unit, converter_in_words};
use subpixel_rgbw::cil::{Bands, Shape};
use subpixel_rgbw::hardware::Cost;
use web_sys::Element;
use yew::prelude::*;

use super::parts::{Drawn, on_image, picture, readout, row, saving, sized_shift};
use crate::browser::{Gesture, Wheel, use_gestures};
use crate::store::Store;
use crate::widgets::figure::grouped;
use crate::widgets::memo::memo;
use crate::widgets::part::paint;

/// In degrees: for each CSS pixel of a drag, and for an arrow key.
const TURN: [f64; 2] = [0.5, 10.0];

pub fn view(store: &Store, is_live: bool) -> Option<Drawn> {
    let (learn, scenario) = (store.learn(), store.learn().story_scenario(Embed::Cil));
    let (boxes, is_fresh) = learn.story_answer::<ShowBoxes>()?;
    let (shape, chosen) = (boxes.table.shape(), boxes.chosen);
    let drawing =
        memo((shape, chosen, learn.story_view().turn), |it| paint(cube::draw(it.0, it.1, it.2)));
    let percent =
        |value: f64, decimals| readout(store, is_fresh, Unit::Percent(decimals).show(Some(value)));
    let weight = f64::from(boxes.table.get(shape.group_of_bands(chosen))) / 2.55;
    let body = html! {
        <div class="story-columns">
            if is_live {
                <Turnable store={store.clone()} {shape} {chosen} {drawing} />
            } else {
                <div>{ drawing }</div>
            }
            <div>
                <div class="box-pictures">
                    <div>{ picture(&boxes.method.raster, "The picture, with only this box’s pixels lit") }<span>{ "This box’s pixels" }</span></div>
                    if let Some(corners) = learn.box_shifts() {
                        <div>{ paint(cil::shifts(corners, scenario.tolerance())) }<span>{ "Their shifts, and the limit" }</span></div>
                    }
                </div>
                <dl>
                    { row("share of the picture", percent(boxes.pixels_percent, 1)) }
                    { row("its grey that goes to white", percent(weight, 0)) }
                </dl>
                <dl>
                    { row("whole table", readout(store, is_fresh, format!("{} entries", grouped(Cost::of(shape).entries as usize)))) }
                    { row("saves", readout(store, is_fresh, saving(&boxes.method))) }
                    { row("colour shift", readout(store, is_fresh, sized_shift(&boxes.method))) }
                </dl>
            </div>
        </div>
    };
    let basis = format!(
        "{}: {}, limit Δu′v′ {}.{}",
        scenario.panel().description().name,
        converter_in_words(&scenario),
        scenario.tolerance(),
        if is_live { " Drag the cube, or click a box." } else { "" },
    );
    Some(Drawn { body, basis: on_image(store, &format!("Modelled on {basis}")), is_fresh })
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    shape: Shape,
    chosen: Bands,
    drawing: Html,
}

#[component]
fn Turnable(Props { store, shape, chosen, drawing }: &Props) -> Html {
    let node = use_node_ref();
    let choose = store.on(|colour: Codes| {
        Action::change_views(Motion::Step, move |learn: &mut Learn, view| {
            learn.choose_box(view, colour);
        })
    });
    let turn = store.on(|by: [f64; 2]| {
        Action::change_views(Motion::Glide, move |learn: &mut Learn, view| {
            learn.story_view_mut(view).turn_by(by);
        })
    });
    let (own, tapped) = (node.clone(), choose.clone());
    let handle = move |gesture| match gesture {
        Gesture::Drag { by, .. } => turn.emit(by.map(|it| it * TURN[0])),
        Gesture::Nudge(way) => turn.emit(way.map(|it| it * TURN[1])),
        Gesture::Tap(place) => colour_at(&own, place).into_iter().for_each(|it| tapped.emit(it)),
        Gesture::Zoom { .. } => {}
    };
    use_gestures(&node, &node, Wheel::Scrolls, handle.into());
    let (shape, chosen) = (*shape, *chosen);
    let onkeydown = move |event: KeyboardEvent| {
        let axis = ["r", "g", "b"].iter().position(|it| it.eq_ignore_ascii_case(&event.key()));
        if let Some(axis) = axis.filter(|_| !event.ctrl_key() && !event.meta_key()) {
            let mut next = chosen;
            next[axis] = (next[axis] + 1) % shape.levels();
            choose.emit(shape.box_colour(next));
        }
    };
    html! {
        <div class="turnable" ref={node} tabindex="0" role="application" {onkeydown}
            aria-label="The cube. Arrow keys turn it, and the keys R, G and B choose the next box along that colour.">
            { drawing.clone() }
        </div>
    }
}

fn colour_at(frame: &NodeRef, [x, y]: [f64; 2]) -> Option<Codes> {
    let area = frame.cast::<Element>()?.get_bounding_client_rect();
    let face = gloo::utils::document()
        .element_from_point(single(area.left() + x), single(area.top() + y))?;
    face.get_attribute("data-colour")?.parse().ok()
}
