//! The screen today, with the option, and as a heat map with its costliest colours.

use std::rc::Rc;

use subpixel_app::tabs::what_if::edits::change_colour;
use subpixel_app::tabs::what_if::edits::dim_region;
use subpixel_color::quantize::round_u32;
use subpixel_jobs::what_if::{CostlyColour, heat};
use subpixel_jobs::{PaintChanged, PaintToday, Raster};
use subpixel_report::glossary::Unit;
use subpixel_report::what_if::labels;
use subpixel_whatif::{ContentChange, Region};
use web_sys::Element;
use yew::prelude::*;

use super::screens;
use super::shown::{Shown, figure};
use crate::store::Store;
use crate::widgets::controls::{chip, css};
use crate::widgets::figure::WAITING;
use crate::widgets::picture::Canvas;

/// A press that moves less than this share of the picture's side is a click.
const CLICK_SLACK: f64 = 0.02;

pub fn view(shown: &Shown) -> Html {
    let Shown { store, question, option, answered } = shown;
    let row = question.row(store.tabs.what_if.view.screen);
    let size =
        question.screens.get(row).and_then(|it| store.screen_of(&it.image)).map(|it| it.info.size);
    let (answers, [width, height]) = (&store.answers, size.unwrap_or([3, 2]));
    let today = answers.current::<PaintToday>().map(|it| (&it.0, true));
    let today = today.or_else(|| answers.latest::<PaintToday>().map(|it| (&it.1.0, false)));
    let changed = answers.current::<PaintChanged>().map(|it| (it, true));
    let changed = changed.or_else(|| answers.latest::<PaintChanged>().map(|it| (it.1, false)));
    let chosen = option.and_then(|place| question.options.get(place));
    let changes = chosen.map_or(&[][..], |it| &it.changes);
    let regions: Vec<Region> = ContentChange::on_screen(changes, row)
        .into_iter()
        .filter_map(ContentChange::region)
        .collect();
    let dims = changes.iter().any(|it| matches!(it, ContentChange::Dim(..)));
    let power = |path: String, value: Option<f64>| {
        value.map_or(WAITING.into(), |it| figure(&path, it, Unit::Milliwatts))
    };
    let answer = answered.as_ref().map(|it| it.answer);
    let today_name = match shown.has_own_screens() {
        true if question.screens.len() > 1 => "This screen",
        true => labels::today(question),
        false => "Today: a sample",
    };
    // With several screens, the figures beside the pictures are of the one on show.
    let own = if question.screens.len() > 1 {
        format!("screens.{row}.display_mw")
    } else {
        "display_mw".into()
    };
    let pointed = |raster: Html| {
        html! { <Pointed store={(*store).clone()} size={[width, height]} regions={regions.clone()} takes_touch={dims}>{ raster }</Pointed> }
    };
    html! {
        <div class={classes!("pictures", (height > width).then_some("upright"))} style={format!("--shape:{}", (f64::from(width) / f64::from(height)).clamp(0.4, 2.4))}>
            <figure data-testid="today">
                <figcaption>
                    <span>{ today_name }</span>
                    <b>{ power(format!("baseline.{own}"), answer.map(|it| it.baseline.screens[row].display_mw)) }</b>
                </figcaption>
                { pointed(canvas(today.map(|it| (&it.0[0], it.1)), "The screen as it is today")) }
            </figure>
            if let Some(place) = *option {
                <figure data-testid="changed">
                    <figcaption>
                        <span>{ if height > width { "After".into() } else { labels::title(question, place) } }</span>
                        <b>{ power(format!("options.{place}.{own}"), answer.map(|it| it.options[place].screens[row].display_mw)) }</b>
                    </figcaption>
                    <div class="frame">{ canvas(changed, "The screen with the option") }</div>
                </figure>
            }
            <figure class="heat" data-testid="heat-map">
                <figcaption><span>{ "Where the power goes" }</span></figcaption>
                { pointed(canvas(today.map(|it| (&it.0[1], it.1)), "Today's screen as a heat map: the brighter, the more power")) }
                { scale(answer.map(|it| [it.baseline.idle_mw, it.baseline.white_mw])) }
            </figure>
            { costliest(shown) }
            { screens::invitation(shown) }
        </div>
    }
}

/// One that is not fresh only holds the place.
fn canvas(raster: Option<(&Rc<Raster>, bool)>, label: &'static str) -> Html {
    html! {
        if let Some((raster, is_fresh)) = raster {
            <div class={(!is_fresh).then_some("stale")}><Canvas raster={raster.clone()} {label} /></div>
        }
    }
}

/// Its ends are the display's power for a black screen and for a white one.
fn scale(ends: Option<[f64; 2]>) -> Html {
    let stops: Vec<String> = (0..=8).map(|step| css(heat(f64::from(step) / 8.0))).collect();
    let [black, white] =
        ends.map(|it| it.map(|mw| Unit::Milliwatts.show(Some(mw)))).unwrap_or_default();
    html! {
        <div class="heat-scale" title="What the display would draw if that colour filled it">
            <span>{ black }</span><i style={format!("background:linear-gradient(to right,{})", stops.join(","))} /><span>{ white }</span>
        </div>
    }
}

fn costliest(Shown { store, answered, .. }: &Shown) -> Html {
    let colours = answered.as_ref().map_or(&[][..], |it| &it.answer.baseline.colours);
    let button = |(place, CostlyColour { colour, names, power_percent, area_percent }): (
        usize,
        &CostlyColour,
    )| {
        let (codes, area) = (colour.0, Unit::Percent(1).show(Some(*area_percent)));
        html! {
            <button aria-label={format!("Change {} {colour}", names.first().map_or(labels::colour(codes), |it| it))}
                title={format!("{colour} covers {area} of the screen. {}", names.join(", "))}
                style={format!("--share:{power_percent:.1}%")} onclick={store.on(move |_| change_colour(codes))}>
                { chip(codes) }<code class={(!names.is_empty()).then_some("token")}>{ names.first().cloned().unwrap_or_else(|| colour.to_string()) }</code>
                { figure(&format!("baseline.colours.{place}.power_percent"), *power_percent, Unit::Percent(1)) }
            </button>
        }
    };
    html! {
        <section class="costliest" data-testid="costliest" aria-label="The costliest colours">
            <h3>{ "Share of the picture’s power" }</h3>
            <div>{ for colours.iter().enumerate().map(button) }</div>
            <p class="help">{ "Click a colour, here or in the picture, to change it. Drag over the picture to dim a region" }<span class="by-touch">{ ", after choosing Dim" }</span>{ "." }</p>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    /// Of the image.
    size: [u32; 2],
    regions: Vec<Region>,
    /// Whether a finger drags a region, rather than the page.
    takes_touch: bool,
    children: Html,
}

/// A picture in which a click changes a colour, and a drag dims a region.
#[component]
fn Pointed(Props { store, size, regions, takes_touch, children }: &Props) -> Html {
    let (node, drag) = (use_node_ref(), use_state(|| None::<[[f64; 2]; 2]>));
    let point = {
        let node = node.clone();
        move |event: &PointerEvent| {
            let area = node.cast::<Element>()?.get_bounding_client_rect();
            let shares = [
                (f64::from(event.client_x()) - area.left()) / area.width(),
                (f64::from(event.client_y()) - area.top()) / area.height(),
            ];
            Some(shares.map(|share| share.clamp(0.0, 1.0)))
        }
    };
    let onpointerdown = {
        let (drag, point, node) = (drag.clone(), point.clone(), node.clone());
        move |event: PointerEvent| {
            node.cast::<Element>().map(|it| it.set_pointer_capture(event.pointer_id()));
            drag.set(point(&event).filter(|_| event.button() == 0).map(|at| [at, at]));
        }
    };
    let onpointermove = {
        let (drag, point) = (drag.clone(), point.clone());
        move |event: PointerEvent| {
            if let Some(([from, _], to)) = drag.zip(point(&event)) {
                drag.set(Some([from, to]));
            }
        }
    };
    let onpointerup = {
        let (drag, store, size) = (drag.clone(), store.clone(), *size);
        move |event: PointerEvent| {
            let Some(([from, _], to)) = drag.zip(point(&event)) else { return };
            drag.set(None);
            let action = region([from, to], size).map(dim_region);
            if let Some(action) =
                action.or_else(|| store.what_if().colour_at(from).map(change_colour))
            {
                store.act(action);
            }
        }
    };
    let onpointercancel = {
        let drag = drag.clone();
        move |_| drag.set(None)
    };
    let outline = |sides: [u16; 4]| {
        let [x, y, width, height] =
            [0, 1, 2, 3].map(|at| 100.0 * f64::from(sides[at]) / f64::from(size[at % 2]));
        html! { <i class="region" style={format!("left:{x}%;top:{y}%;width:{width}%;height:{height}%")} /> }
    };
    let dragged = drag.and_then(|corners| region(corners, *size));
    html! {
        <div class="frame">
            <div ref={node} class={classes!("pointed", takes_touch.then_some("takes-touch"))}
                {onpointerdown} {onpointermove} {onpointerup} {onpointercancel}>
                { children.clone() }
                { for regions.iter().map(|it| it.sides).chain(dragged).map(outline) }
            </div>
        </div>
    }
}

/// Between two corners, given as shares of the image's sides; `None` if that was a click.
fn region([from, to]: [[f64; 2]; 2], size: [u32; 2]) -> Option<[u16; 4]> {
    let edges = |axis: usize| {
        let edge = |share: f64| u16::try_from(round_u32(share * f64::from(size[axis]))).ok();
        let (low, high) = (edge(from[axis].min(to[axis]))?, edge(from[axis].max(to[axis]))?);
        Some((low, high - low)).filter(|it| it.1 > 0)
    };
    let ((x, width), (y, height)) = (edges(0)?, edges(1)?);
    (0..2).any(|axis| (from[axis] - to[axis]).abs() > CLICK_SLACK).then_some([x, y, width, height])
}
