//! Saving and loading a panel and its measured tables.

use subpixel_app::view::Tab;
use subpixel_jobs::FileKind;
use yew::prelude::*;

use crate::browser::{load, save};
use crate::store::Store;
use crate::widgets::controls::file_button;

pub fn view(store: &Store) -> Html {
    let load = |kind| store.on(move |file| load([(kind, file)]));
    let save_as = |name: &'static str, write: fn(&subpixel_rgbw::panel::Panel) -> String| {
        let panel = store.scenario.panel().clone();
        move |_| save(name, write(&panel))
    };
    html! {
        <>
            <div class="options">
                <button onclick={save_as("panel.json", subpixel_formats::panel::write)}>{ "Save panel" }</button>
                { file_button("Load panel", ".json", &load(FileKind::Panel)) }
                <button onclick={save_as("measurements.csv", subpixel_formats::measurements::write)}>{ "Save tables" }</button>
                { file_button("Load measured tables", ".csv,.tsv,.txt", &load(FileKind::Measurements)) }
                <button onclick={store.look(|view, _| view.open_tab(Tab::Fit))}>{ "Fit it to a meter’s readings" }</button>
            </div>
            <p class="help">
                { "Tables give each emitter's x, y, luminance and power by drive level, for a white \
                   that drifts, a black that glows, or efficiency that rolls off. Save the tables to \
                   get a sheet to fill in. Your panel travels in the link." }
            </p>
        </>
    }
}
