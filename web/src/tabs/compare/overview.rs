//! What the Compare tab opens on: the answer, the images with and without it, and two charts.

use std::rc::Rc;

use subpixel_jobs::compare::{ImageResult, Recommended};
use subpixel_jobs::{Raster, Recommend};
use subpixel_report::glossary::Unit;
use subpixel_report::{Node, power_bar, shortlist};
use subpixel_scenario::settings::device::DEVICE;
use yew::prelude::*;

use super::part::stopped;
use super::{answer, settings};
use crate::store::Store;
use crate::widgets::overview::{screen, unfold_buttons};
use crate::widgets::part::{answered, paint};
use crate::widgets::picture::Canvas;
use crate::widgets::settings::{control, gallery};

pub fn view(store: &Store) -> Html {
    let content = html! {
        <>
            { answer::view(store) }
            { stopped(store) }
            if store.set.has_screen_time() {
                { answered::<Recommend>(store, |it, _| proof(store, it)) }
            }
            <div class="controls">
                { gallery::view(store) }
                { control(store, &DEVICE) }
                { unfold_buttons(store) }
            </div>
        </>
    };
    screen(store, settings::view, content)
}

fn proof(store: &Store, Recommended { comparison, pictures }: &Recommended) -> Html {
    let Some(decision) = &comparison.decision else { return Html::default() };
    let shown: Vec<_> = pictures.iter().map(|(place, it)| (&decision.images[*place], it)).collect();
    let powers =
        shown.iter().flat_map(|(it, _)| [it.figures.reference_power_mw, it.figures.power_mw]);
    let most_mw = powers.fold(0.0, f64::max);
    let (title, displays) = shortlist::displays(decision, &store.scenario);
    let has_white = store.scenario.panel().has_white();
    html! {
        <div class="proof">
            <div class="pictured">{ for shown.iter().map(|(image, rasters)| pair(image, rasters, most_mw, has_white)) }</div>
            if has_white {
                <div class="reasons">
                    { card(title, displays) }
                    { card("Power saved against white off", shortlist::converters(comparison, &store.scenario)) }
                </div>
            }
        </div>
    }
}

fn card(title: &str, bars: Node) -> Html {
    html! { <section class="card"><h2>{ title }</h2>{ paint(bars) }</section> }
}

/// One image with the white sub-pixel off and, if there is one, on. All bars share one scale.
fn pair(image: &ImageResult, rasters: &[Rc<Raster>; 2], most_mw: f64, has_white: bool) -> Html {
    let sides =
        [("", "RGB", image.figures.reference_power_mw), ("chosen", "RGBW", image.figures.power_mw)];
    html! {
        for ((class, side, power), raster) in sides.into_iter().zip(rasters).take(if has_white { 2 } else { 1 }) {
            <figure title={image.file.clone()}>
                <div><Canvas raster={raster.clone()} label={format!("{} on the {side} panel", image.file)} /></div>
                <figcaption>{ paint(power_bar::bar(class, side, Unit::Milliwatts.show(Some(power)), [power, most_mw])) }</figcaption>
            </figure>
        }
    }
}
