//! The figures that explain, each with its one or two controls.

use subpixel_app::course::CourseAction;
use subpixel_app::course::controls;
use subpixel_app::tabs::learn::Learn;
use subpixel_app::{Embed, Motion, Tab, View};
use subpixel_color::figures::drawn::{POINTS, nearest_point};
use subpixel_color::quantize::round_u8;
use subpixel_report::figures::{big_pixel, difference, filters, lamps, mixing, summing};
use subpixel_settings::{Named, Switch};
use web_sys::Element;
use yew::prelude::*;

use crate::browser::set_full_screen;
use crate::store::Store;
use crate::widgets::controls::segmented;
use crate::widgets::{drawing, lone_control, story};

pub fn view(store: &Store) -> Html {
    let (figure, pick) =
        (store.likeliest_figure(), store.on_view(|view: &mut View, figure| view.figure = figure));
    let row = |label, is_of_story| {
        let own = Embed::all_of(Tab::Learn).filter(|&it| {
            it.is_of_story() == is_of_story && (it != Embed::FourDots || it == figure)
        });
        segmented("figure", label, own.map(|it| (it, it.choice())), &figure, &pick)
    };
    let present = store.on_view(move |view: &mut View, _| {
        (view.figure, view.presentation.present) = (figure, Switch::On);
        set_full_screen(true);
    });
    let uses = html! {
        <div class="options uses">
            <button onclick={present}>{ "Show it full screen" }</button>
            <button popovertarget="present">{ "Embed it" }</button>
            <button onclick={store.on(|_| CourseAction::AddStep)}>{ "Add this view as a step" }</button>
        </div>
    };
    html! {
        <>
            { row("Figure", false) }
            { row("Figure of the story", true) }
            { with_controls(store, figure, uses) }
        </>
    }
}

/// A lesson has its own control.
pub fn alone(store: &Store) -> Html {
    if store.place.is_some() {
        drawn(store, store.alone())
    } else {
        with_controls(store, store.alone(), Html::default())
    }
}

fn with_controls(store: &Store, figure: Embed, more: Html) -> Html {
    html! {
        <div class="explained">
            { drawn(store, figure) }
            <div class="step-control">{ for controls::of(figure, Tab::Learn).iter().take(2).map(|&it| lone_control::view(store, it)) }{ more }</div>
        </div>
    }
}

fn drawn(store: &Store, figure: Embed) -> Html {
    if let Some(own) = super::vision::view(store, figure) {
        return own;
    }
    let lights = store.tabs.learn.lights;
    let drawing = match figure {
        Embed::Spectrum => return html! { <DrawnSpectrum ..store.clone() /> },
        _ if figure.is_of_story() => return story::card(store, figure),
        Embed::Mixing => mixing::draw(&lights.lamps),
        Embed::Spectra => lamps::draw(&lights.lamps),
        Embed::Filters => filters::draw(lights.filters),
        Embed::Difference => difference::draw(lights.pair),
        _ => big_pixel::draw(lights.pixel),
    };
    drawing::view(store, figure.choice().id, Some(drawing))
}

/// The pointer draws; the arrow keys choose a point, and raise or lower it.
#[component]
fn DrawnSpectrum(store: &Store) -> Html {
    let (node, chosen, last) =
        (use_node_ref(), use_state(|| None::<usize>), use_mut_ref(|| None::<(usize, f64)>));
    let (learn, is_open) = (store.tabs.learn, !store.awaits_prediction());
    let put = {
        let store = store.clone();
        // A quick stroke passes several points.
        move |[(a, from), (b, to)]: [(usize, f64); 2]| {
            store.change_view(Motion::Glide, move |tab: &mut Learn| {
                for point in a.min(b)..=a.max(b) {
                    let share =
                        if a == b { 1.0 } else { point.abs_diff(a) as f64 / b.abs_diff(a) as f64 };
                    tab.lights.drawn.0[point] =
                        round_u8((from + share * (to - from)).clamp(0.0, 100.0));
                }
            });
        }
    };
    let stroke = {
        let (node, put) = (node.clone(), put.clone());
        Callback::from(move |event: PointerEvent| {
            let Some(paper) =
                node.cast::<Element>().and_then(|it| it.query_selector(".paper").ok()?)
            else {
                return;
            };
            let area = paper.get_bounding_client_rect();
            let across = (f64::from(event.client_x()) - area.left()) / area.width();
            let up = (area.bottom() - f64::from(event.client_y())) / area.height();
            let here = (nearest_point(400.0 + 300.0 * across.max(0.0)), 100.0 * up);
            let begins = event.type_() == "pointerdown"
                && (-0.03..1.03).contains(&across)
                && (-0.1..1.1).contains(&up);
            let from = if begins {
                Some(here)
            } else {
                last.take().filter(|_| event.buttons() == 1 && event.type_() == "pointermove")
            };
            if let Some(from) = from.filter(|_| is_open) {
                last.replace(Some(here));
                put([from, here]);
            }
        })
    };
    let onkeydown = {
        let chosen = chosen.clone();
        move |event: KeyboardEvent| {
            let point = chosen.unwrap_or(POINTS / 2);
            let raise = |by: f64| put([(point, f64::from(learn.lights.drawn.0[point]) + by); 2]);
            chosen.set(Some(match &*event.key() {
                "ArrowLeft" => point.saturating_sub(1),
                "ArrowRight" => (point + 1).min(POINTS - 1),
                key @ ("ArrowUp" | "ArrowDown") if is_open => {
                    raise(if key == "ArrowUp" { 10.0 } else { -10.0 });
                    point
                }
                _ => return,
            }));
            event.prevent_default();
        }
    };
    let figure = summing::draw(&learn.lights.drawn, learn.metamer == Switch::On, *chosen);
    html! {
        <div class="pointable" ref={node} tabindex="0" role="application" {onkeydown} onpointerdown={&stroke} onpointermove={&stroke}
            aria-label="The spectrum. Left and right choose a wavelength, and up and down change its power.">
            { drawing::view(store, "spectrum", Some(figure)) }
        </div>
    }
}
