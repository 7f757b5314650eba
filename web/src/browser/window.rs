//! Small things that the window knows or does.

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};

/// Drawn pixels for each CSS pixel. Beyond 2, more would cost much and show little.
pub fn pixel_ratio() -> f64 {
    gloo::utils::window().device_pixel_ratio().min(2.0)
}

/// A native build has no window, and draws as for a desktop.
fn matches(query: &str) -> bool {
    cfg!(target_family = "wasm")
        && gloo::utils::window().match_media(query).ok().flatten().is_some_and(|it| it.matches())
}

pub fn prefers_reduced_motion() -> bool {
    matches("(prefers-reduced-motion: reduce)")
}

/// Whether a text field is likely to bring up a keyboard on the screen.
pub fn has_touch_keyboard() -> bool {
    matches("(pointer: coarse)")
}

/// Whether the page is in an iframe.
pub fn is_framed() -> bool {
    let window = gloo::utils::window();
    window.parent().ok().flatten().is_none_or(|parent| !js_sys::Object::is(&parent, &window))
}

/// Fills the screen, or stops that. A browser that refuses still shows the page in its window.
pub fn set_full_screen(is_wanted: bool) {
    if is_wanted {
        // web-sys drops the promise, whose refusal would then be an uncaught error.
        let page = gloo::utils::document_element();
        let request = js_sys::Reflect::get(&page, &"requestFullscreen".into())
            .and_then(JsCast::dyn_into::<js_sys::Function>);
        if let Ok(promise) = request.and_then(|it| it.call0(&page)?.dyn_into::<js_sys::Promise>()) {
            spawn_local(async move { drop(JsFuture::from(promise).await) });
        }
    } else if gloo::utils::document().fullscreen_element().is_some() {
        gloo::utils::document().exit_fullscreen();
    }
}

pub fn hide_popover(id: &str) {
    if let Some(popover) = gloo::utils::document().get_element_by_id(id) {
        popover.unchecked_ref::<web_sys::HtmlElement>().hide_popover().ok();
    }
}

pub fn scroll_to_top() {
    gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// Scrolls to an element, once the page has drawn it. Its code may have to be loaded first.
pub fn scroll_to(id: &'static str) {
    let is_busy = || gloo::utils::body().get_attribute("data-state").as_deref() == Some("busy");
    let scroll = move || match gloo::utils::document().get_element_by_id(id) {
        // `scrollIntoView` would also scroll the page that holds the iframe.
        Some(element) if is_framed() => {
            gloo::utils::window()
                .scroll_by_with_x_and_y(0.0, element.get_bounding_client_rect().top());
        }
        Some(element) => {
            element.scroll_into_view();
            // One that takes the focus is where the keyboard and a screen reader go on.
            let options = web_sys::FocusOptions::new();
            options.set_prevent_scroll(true);
            element.unchecked_ref::<web_sys::HtmlElement>().focus_with_options(&options).ok();
        }
        None if is_busy() => scroll_to(id),
        None => {}
    };
    gloo::timers::callback::Timeout::new(0, scroll).forget();
}

/// What the style sheets decide for one property of an element.
pub fn computed(element: &web_sys::Element, name: &str) -> String {
    let style = gloo::utils::window().get_computed_style(element).ok().flatten();
    style.and_then(|style| style.get_property_value(name).ok()).unwrap_or_default()
}
