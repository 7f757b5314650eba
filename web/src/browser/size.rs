//! Watches an element's size.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// Reports the inner width and height in whole CSS pixels, at first and at each change.
#[hook]
pub fn use_size(node: &NodeRef, report: Callback<[f64; 2]>) {
    use_effect_with(node.clone(), move |node| {
        let watched = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = Closure::<dyn Fn()>::new(move || {
                report.emit([measured.client_width(), measured.client_height()].map(f64::from));
            });
            let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, measure))
        });
        move || watched.iter().for_each(|(observer, _)| observer.disconnect())
    });
}

/// An element's inner width in tenths of a rem, so that a drawing of that width grows with the type.
/// Until it has been measured, it is a guess.
#[hook]
pub fn use_width(node: &NodeRef) -> f64 {
    let width = use_state_eq(|| 400.0);
    let (setter, own) = (width.setter(), node.clone());
    // A figure that stands alone is drawn larger.
    let scale = move || {
        own.cast::<Element>()
            .and_then(|it| super::window::computed(&it, "--magnify").parse().ok())
            .unwrap_or(1.0)
    };
    use_size(
        node,
        (move |[width, _]: [f64; 2]| {
            setter.set((10.0 * width / rem() / scale()).round().max(120.0));
        })
        .into(),
    );
    *width
}

/// In CSS pixels.
fn rem() -> f64 {
    super::window::computed(&gloo::utils::document_element(), "font-size")
        .trim_end_matches("px")
        .parse()
        .unwrap_or(10.0)
}
