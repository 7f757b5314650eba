//! Subpixel Lab's page. It holds the settings and draws; the worker computes.

mod app;
mod browser;
mod frame;
mod state;
mod store;
mod tabs;
mod widgets;

fn main() {
    let root = gloo::utils::document().get_element_by_id("app").expect("index.html has #app");
    yew::Renderer::<app::App>::with_root(root).render();
}
