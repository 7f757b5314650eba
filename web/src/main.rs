//! Subpixel Lab's page. It holds the settings and draws; the worker computes.

mod announcer;
mod app;
mod browser;
mod chart;
mod compare;
mod controls;
mod details;
mod diagram;
mod editor;
mod embed;
mod export;
mod figure;
mod headline;
mod learn;
mod live;
mod notices;
mod page;
mod part;
mod passive;
mod power;
mod present;
mod readout;
mod settings;
mod stage;
mod state;
mod store;
mod wall;

fn main() {
    let root = gloo::utils::document().get_element_by_id("app").expect("index.html has #app");
    yew::Renderer::<app::App>::with_root(root).render();
}
