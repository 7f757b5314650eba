//! What the story's figures are built from.

use std::rc::Rc;

use subpixel_jobs::Raster;
use subpixel_jobs::story::Method;
use subpixel_report::glossary::Unit;
use subpixel_report::{verdict, with_units_tied};
use subpixel_rgbw::Shift;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::figure::WAITING;
use crate::widgets::part::paint;
use crate::widgets::picture::Canvas;

pub struct Drawn {
    pub body: Html,
    /// What is measured and what assumed.
    pub basis: String,
    /// Whether it belongs to the inputs.
    pub is_fresh: bool,
}

/// The image's name, and what was done to it, as sentences before the rest of a basis.
pub fn on_image(store: &Store, basis: &str) -> String {
    let Some(shown) = store.images.shown() else { return basis.into() };
    let named = [format!("{}.", shown.source.name())].into_iter();
    named
        .chain(shown.info.notes.clone())
        .chain([with_units_tied(basis)])
        .collect::<Vec<_>>()
        .join(" ")
}

/// In a frame of its own shape, unless that is very tall or very wide.
pub fn picture(raster: &Rc<Raster>, label: impl Into<AttrValue>) -> Html {
    let [width, height] = raster.size.map(f64::from);
    html! {
        <div class="story-picture" style={format!("aspect-ratio:{:.3}", (width / height).clamp(1.0, 2.0))}>
            <Canvas raster={raster.clone()} label={label.into()} />
        </div>
    }
}

/// A number is left out while it is of other inputs, or would answer a lesson's question.
pub fn readout(store: &Store, is_fresh: bool, value: impl Into<Html>) -> Html {
    match (store.hides_readouts(), is_fresh) {
        (true, _) => "?".into(),
        (_, false) => WAITING.into(),
        _ => value.into(),
    }
}

pub fn row(name: &str, value: Html) -> Html {
    html! { <div><dt>{ name }</dt><dd>{ value }</dd></div> }
}

/// A bar with its name before it and its value after it. It is as long as a `share` of its room.
pub fn bar(name: impl Into<Html>, value: impl Into<Html>, share: f64, is_picked: bool) -> Html {
    html! {
        <div class={classes!("story-bar", is_picked.then_some("picked-out"))}>
            <span>{ name.into() }</span>
            <div><i style={format!("--share:{share:.3}")} /><b>{ value.into() }</b></div>
        </div>
    }
}

pub fn saving(method: &Method) -> String {
    match method.figures.saving_percent {
        None => "nothing".into(),
        saving => {
            format!("{}{}", if method.is_exact { "" } else { "≈" }, Unit::Percent(0).show(saving))
        }
    }
}

pub fn shift(shift: Option<Shift>) -> Html {
    shift.map_or("none".into(), |it| paint(verdict::badge(it)))
}

/// The verdict, with the number that tells two alike verdicts apart.
pub fn sized_shift(method: &Method) -> Html {
    let size = method.figures.delta_e2000_p95.map(|it| format!(" ΔE\u{a0}{it:.1}"));
    html! { <>{ shift(method.figures.shift) }<small>{ size }</small></> }
}
