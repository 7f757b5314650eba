//! Points a student to the control and the view that a step is about.

use gloo::utils::document;
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};

const MARK: &str = "data-pointed";

fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

/// Marks the control with this label and no other. With `scroll`, it and the `look` come into sight.
pub fn point_at(label: Option<&str>, look: Option<&str>, scroll: bool) {
    while let Some(earlier) = find(&format!("[{MARK}]")) {
        earlier.remove_attribute(MARK).ok();
    }
    let control = label.and_then(|label| {
        find(&format!("main :is([data-label=\"{label}\"], [aria-label=\"{label}\"])"))
    });
    let control = control.map(|it| it.closest(".setting").ok().flatten().unwrap_or(it));
    if let Some(control) = &control {
        control.set_attribute(MARK, "").ok();
    }
    if scroll {
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        control.iter().for_each(scroll_near);
        bring_into_sight(look);
    }
}

pub fn bring_into_sight(look: Option<&str>) {
    look.and_then(find).iter().for_each(scroll_near);
}

fn scroll_near(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}
