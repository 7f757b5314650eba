//! The figures of the image's dots, of its grey part, and of a tinted white.

use subpixel_jobs::{ShowDots, SplitGrey, TintWhite};
use subpixel_report::glossary::Unit;
use yew::prelude::*;

use super::parts::{Drawn, on_image, picture, readout, shift};
use crate::store::Store;
use crate::widgets::controls::css;
use crate::widgets::picture::Canvas;

pub fn dots(store: &Store) -> Option<Drawn> {
    let (dots, is_fresh) = store.learn().story_answer::<ShowDots>()?;
    let [left, top, width, height] = dots.part.map(|it| 100.0 * it);
    let [across, down] = dots.whole.size;
    let body = html! {
        <div class="close-up-of-dots">
            { picture(&dots.picture, "A close-up of the picture") }
            if let Some((raster, shown)) = &dots.subpixels {
                <Canvas raster={raster.clone()} style={format!("opacity:{shown:.2}")} label="The same as red, white, blue and green sub-pixels" />
                <div class="whole-picture" style={format!("--across:{across};--down:{down}")}>
                    <Canvas raster={dots.whole.clone()} />
                    <i style={format!("left:{left:.1}%;top:{top:.1}%;width:{width:.1}%;height:{height:.1}%")} />
                </div>
            }
        </div>
    };
    Some(Drawn { body, basis: on_image(store, "Modelled on an LG C2."), is_fresh })
}

pub fn grey(store: &Store) -> Option<Drawn> {
    let (split, is_fresh) = store.learn().story_answer::<SplitGrey>()?;
    let share = |percent: Option<f64>| {
        percent.map(|it| html! { <strong>{ readout(store, is_fresh, Unit::Percent(0).show(Some(it))) }{ " of the light" }</strong> })
    };
    let part = |at: usize, name: &'static str, percent| {
        html! { <div>{ picture(&split.rasters[at], name) }<span>{ name }</span>{ share(percent) }</div> }
    };
    let body = html! {
        <div class="story-sum">
            { part(0, "Your picture", None) }
            <b>{ "=" }</b>
            { part(1, "Its grey, for the white dot", split.grey_percent) }
            <b>{ "+" }</b>
            { part(2, "The rest", split.grey_percent.map(|it| 100.0 - it)) }
        </div>
    };
    Some(Drawn { body, basis: on_image(store, "In sRGB."), is_fresh })
}

pub fn whites(store: &Store) -> Option<Drawn> {
    let (tinted, is_fresh) = store.learn().story_answer::<TintWhite>()?;
    let body = html! {
        <div class="story-columns">
            <div class="two-whites">
                for (colour, name) in tinted.patches.into_iter().zip(["Red + green + blue", "The white dot"]) {
                    <div><i style={format!("background:{}", css(colour))} /><span>{ name }</span></div>
                }
            </div>
            <div>
                { picture(&tinted.raster, "The picture with all its grey on the white dot") }
                <span>{ "Colour shift: " }{ readout(store, is_fresh, shift(tinted.shift)) }</span>
            </div>
        </div>
    };
    Some(Drawn { body, basis: on_image(store, "Modelled on an otherwise ideal panel."), is_fresh })
}
