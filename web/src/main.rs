//! Subpixel Lab's page. It holds the settings and draws; the worker computes.

mod browser;
mod frame;
#[cfg(feature = "prerender")]
mod prerender;
mod root;
mod store;
mod tabs;
mod widgets;

fn main() {
    #[cfg(feature = "prerender")]
    if cfg!(not(target_family = "wasm")) {
        return prerender::write();
    }
    browser::tie_units();
    let root = gloo::utils::document().get_element_by_id("app").expect("index.html has #app");
    yew::Renderer::<root::Root>::with_root(root).render();
}
