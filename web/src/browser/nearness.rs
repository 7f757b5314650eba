//! Tells when an element comes close to the view, and when it has left.

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry, IntersectionObserverInit};
use yew::prelude::*;

/// Above the window and below it, as shares of its height.
const MARGIN: &str = "40% 0px";

#[hook]
pub fn use_nearness(element: Option<Element>, report: Callback<bool>) {
    use_effect_with(element, move |element| {
        let mut was_near = false;
        let notice = Closure::<dyn FnMut(Array)>::new(move |entries: Array| {
            let is_near =
                entries.at(-1).unchecked_into::<IntersectionObserverEntry>().is_intersecting();
            if std::mem::replace(&mut was_near, is_near) != is_near {
                report.emit(is_near);
            }
        });
        let options = IntersectionObserverInit::new();
        options.set_root_margin(MARGIN);
        let observer =
            IntersectionObserver::new_with_options(notice.as_ref().unchecked_ref(), &options).ok();
        observer
            .as_ref()
            .zip(element.as_ref())
            .inspect(|(observer, element)| observer.observe(element));
        move || {
            observer.inspect(IntersectionObserver::disconnect);
            drop(notice);
        }
    });
}
