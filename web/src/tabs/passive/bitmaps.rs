//! The drive as five bitmaps.

use subpixel_app::State;
use subpixel_app::view::MAX_OLED_ZOOM;
use subpixel_jobs::OledOverview;
use subpixel_jobs::passive::Overview;
use subpixel_pmoled::Scheme;
use subpixel_report::glossary::SchemeWords;
use yew::prelude::*;

use super::viewer::{Quantity, Tile, Viewer};
use crate::store::Store;
use crate::widgets::export::plot_buttons;

/// Each bitmap's title, what it means, and what its numbers are.
pub fn captions(shown: Scheme) -> [(String, &'static str, Quantity); 5] {
    [
        ("Source".into(), "The image in the display's grey levels", Quantity::Level),
        (
            "Conventional time".into(),
            "How long current flows for each pixel; white is the longest",
            Quantity::Ticks,
        ),
        (
            format!("{} time", shown.short_name()),
            "The same under the other scheme, on the same scale",
            Quantity::Ticks,
        ),
        ("Time saved".into(), "The first time less the second, on the same scale", Quantity::Ticks),
        (
            format!("{} discharges", shown.short_name()),
            "White where that scheme throws the column's charge away",
            Quantity::Bit,
        ),
    ]
}

/// The last overview, which may be of earlier inputs. Only pictures may use this.
pub fn latest(state: &State) -> Option<&Overview> {
    Some(state.answers.latest::<OledOverview>()?.1)
}

pub fn view(store: &Store) -> Html {
    let tiles = latest(store).map(|it| Tile::all(captions(it.shown), &it.bitmaps));
    let zoom = store.view.passive.zoom;
    let (size, cursor) = (store.scenario.display().size(), store.cursor());
    let middle = [0, 1].map(|axis| (f64::from(cursor[axis]) + 0.5) / f64::from(size[axis]));
    let zoom_to = |zoom: f64| store.look(move |view, _| view.passive.look_at(middle, zoom));
    html! {
        <section class="card" data-testid="bitmaps">
            <div class="heading">
                <h2>{ "The drive" }<small>{ " Click a pixel to follow its column. Ctrl and the wheel zoom." }</small></h2>
                <div class="tools">
                    <button aria-label="Zoom out" disabled={zoom <= 1.0} onclick={zoom_to(zoom / 2.0)}>{ "−" }</button>
                    <button aria-label="Zoom in" disabled={zoom >= MAX_OLED_ZOOM} onclick={zoom_to(zoom * 2.0)}>{ "+" }</button>
                    <button title="Show the whole display" disabled={zoom <= 1.0} onclick={zoom_to(1.0)}>{ "Fit" }</button>
                </div>
            </div>
            <div data-plot="bitmaps" class="drive">
                <Viewer store={store.clone()} tiles={tiles.unwrap_or_default()} fresh={store.pmoled().is_some()} />
            </div>
            <div class="help caption">
                <p>
                    { "A passive matrix lights one row at a time, and must charge a whole column for each pixel. \
                       State-dependent charge-controlled (SQC) driving hands that charge on to the next row. " }
                    <button class="link" popovertarget="export">{ format!("Export the drive: {}", store.scenario.scheme().short_name()) }</button>
                </p>
                { plot_buttons(store, "bitmaps", None) }
            </div>
        </section>
    }
}
