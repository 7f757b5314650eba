//! The drive as bitmaps.

use subpixel_app::tabs::passive::{MAX_OLED_ZOOM, Passive};
use subpixel_formats::csv;
use subpixel_pmoled::Scheme;
use subpixel_report::glossary::SchemeWords;
use yew::prelude::*;

use super::viewer::{Tile, Viewer};
use crate::store::Store;
use crate::widgets::drive::{captions, latest};
use crate::widgets::export::plot_buttons;

pub fn view(store: &Store) -> Html {
    let tiles = latest(store).map(|it| {
        let mut tiles = Tile::all(captions(it.shown), &it.bitmaps);
        if it.shown == Scheme::Conventional {
            // These would hold the scheme against itself.
            tiles.drain(2..4);
        }
        tiles
    });
    let zoom = store.tabs.passive.zoom;
    let (size, cursor) = (store.scenario.display().size(), store.passive().cursor());
    let middle = [0, 1].map(|axis| (f64::from(cursor[axis]) + 0.5) / f64::from(size[axis]));
    let zoom_to = |zoom: f64| store.on_view(move |tab: &mut Passive, _| tab.look_at(middle, zoom));
    html! {
        <section class="card" data-testid="bitmaps">
            <div class="heading">
                <h2>{ "The drive" }<small>{ " Click a pixel to follow its column. To zoom, hold Ctrl and turn the wheel." }</small></h2>
                <div class="tools">
                    <button aria-label="Zoom out" disabled={zoom <= 1.0} onclick={zoom_to(zoom / 2.0)}>{ "−" }</button>
                    <button aria-label="Zoom in" disabled={zoom >= MAX_OLED_ZOOM} onclick={zoom_to(zoom * 2.0)}>{ "+" }</button>
                    <button title="Show the whole display" disabled={zoom <= 1.0} onclick={zoom_to(1.0)}>{ "Fit" }</button>
                </div>
            </div>
            <div data-plot="bitmaps" class="drive">
                <Viewer store={store.clone()} tiles={tiles.unwrap_or_default()} fresh={store.passive().overview().is_some()} />
            </div>
            <div class="help caption">
                <p>
                    { "A passive matrix lights one row at a time, and must charge a whole column for each pixel. \
                       State-dependent charge-controlled (SQC) driving keeps that charge for the next row, so each pixel needs current for a shorter time. " }
                    <button class="link" popovertarget="export">{ format!("Export the drive: {}", store.scenario.scheme().short_name()) }</button>
                </p>
                { plot_buttons(store, "bitmaps", sheet(store)) }
            </div>
        </section>
    }
}

/// A row for each pixel, with its value in each bitmap.
fn sheet(store: &Store) -> Option<Callback<(), String>> {
    let bitmaps = store.passive().overview()?.bitmaps.clone();
    let write = move |()| {
        let [columns, rows] = bitmaps[0].raster.size;
        let row = |at: u32| {
            let [level, conventional, own, saved, discharge] =
                bitmaps.each_ref().map(|it| it.values[at as usize].to_string());
            [
                (at % columns).to_string(),
                (at / columns).to_string(),
                level,
                conventional,
                own,
                saved,
                discharge,
            ]
        };
        let header = [
            "column",
            "row",
            "level",
            "conventional_ticks",
            "scheme_ticks",
            "saved_ticks",
            "discharge",
        ];
        csv(header, (0..columns * rows).map(row))
    };
    Some(write.into())
}
