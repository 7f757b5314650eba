//! The RGBW tab's part of the Export menu.

use subpixel_app::Action;
use subpixel_app::tabs::rgbw::Brightness;
use subpixel_formats::EXPORT_MEGAPIXELS;
use subpixel_jobs::code::{CodeFile, GRID_STEPS};
use subpixel_jobs::maps::MapId;
use subpixel_jobs::{Export, Paint};
use subpixel_rgbw::layout::Mode;
use subpixel_settings::Named;
use yew::prelude::*;

use crate::browser::hide_popover;
use crate::store::Store;
use crate::widgets::code;
use crate::widgets::export::item;
use crate::widgets::figure::INITIALS;

pub fn view(store: &Store) -> Html {
    html! { <>{ pictures(store) }{ store.scenario.panel().has_white().then(|| converter(store)) }</> }
}

/// Has the worker write the converter as a table.
fn code_file(store: &Store, file: CodeFile) -> Callback<MouseEvent> {
    store.on(move |_| Action::Export(file.choice().id.into(), Export::Code(file)))
}

fn converter(store: &Store) -> Html {
    let shape = store.scenario.shape();
    html! {
        <>
            <h2>{ "The converter" }</h2>
            <div class="options">
                <button popovertarget={code::ID} onclick={|_| hide_popover("export")}>{ "VHDL, Verilog or C…" }</button>
                { item(CodeFile::Weights.choice().label, shape.map(|_| code_file(store, CodeFile::Weights))) }
                { item(CodeFile::Grid.choice().label, Some(code_file(store, CodeFile::Grid))) }
            </div>
            <p class="help">{ format!("Weights are for CE-RRC. The grid has any converter's drive at {GRID_STEPS} steps of r, g and b.") }</p>
        </>
    }
}

fn pictures(store: &Store) -> Html {
    let picture = |label: &str, name: &str, paint: Paint| {
        let name = format!("{}.png", name.to_lowercase());
        let ask =
            |pixel| store.on(move |_| Action::Export(name.clone(), Export::Png(paint, pixel)));
        item(label, store.pixel().map(ask))
    };
    let plane = |emitter: usize| {
        let initial = INITIALS[emitter];
        picture(&format!("{initial} plane"), &format!("plane-{initial}"), Paint::Plane(emitter))
    };
    let map = |&map: &MapId| {
        let label = map.export_label.filter(|_| (map.is_offered)(&store.scenario))?;
        Some(picture(label, map.file, Paint::Map(map)))
    };
    let as_driven = store.tabs.rgbw.brightness == Brightness::Driven;
    let mode = if store.rgbw().shows_subpixels() { store.tabs.rgbw.mode } else { Mode::WhiteOn };
    html! {
        <>
            <h2>{ "Pictures at full resolution" }</h2>
            <div class="options">{ for (0..store.scenario.panel().emitter_count()).map(plane) }</div>
            <div class="options">
                { picture("Result", "result", Paint::Appearance { as_driven, mark_clipped: false }) }
                { picture("Virtual pixels", "subpixels", Paint::Subpixels(store.rgbw().layout(), mode)) }
                { for MapId::ALL.iter().filter_map(map) }
            </div>
            <p class="help">
                { format!(
                    "PNG files of up to {EXPORT_MEGAPIXELS} megapixels. Virtual pixels are 8 or 4 times as \
                     wide as the image. If that is larger, you get the part around the chosen pixel."
                ) }
            </p>
        </>
    }
}
