//! What only the browser can do.

mod address;
mod attachment;
mod bridge;
mod database;
mod download;
mod dropped;
mod files;
mod footage;
mod gestures;
mod keeper;
mod keys;
mod leaving;
mod offline;
mod pan;
pub mod pins;
mod pointing;
mod size;
mod snapshot;
mod visits;
mod worker;

pub use address::Address;
pub use attachment::kind as file_kind;
pub use bridge::Bridge;
pub use download::save;
pub use files::{chosen_files, listen_for_files, load_table, take_files};
pub use footage::Footage;
pub use gestures::{Gesture, Wheel, use_gestures};
pub use keeper::Keeper;
pub use keys::listen_for_undo;
pub use leaving::ask_before_leaving;
pub use offline::Installer;
pub use pointing::{bring_into_sight, point_at};
pub use size::{use_size, use_width};
pub use snapshot::{save_png, save_svg};
pub use worker::Private;

/// Drawn pixels for each CSS pixel. Beyond 2, more would cost much and show little.
pub fn pixel_ratio() -> f64 {
    gloo::utils::window().device_pixel_ratio().min(2.0)
}

/// Scrolls to an element, once the page has been drawn again.
pub fn scroll_to(id: &'static str) {
    let scroll = move || {
        if let Some(element) = gloo::utils::document().get_element_by_id(id) {
            element.scroll_into_view();
        }
    };
    gloo::timers::callback::Timeout::new(0, scroll).forget();
}

/// What the style sheets decide for one property of an element.
fn computed(element: &web_sys::Element, name: &str) -> String {
    let style = gloo::utils::window().get_computed_style(element).ok().flatten();
    style.and_then(|style| style.get_property_value(name).ok()).unwrap_or_default()
}
