//! A passive display in colour, with a white sub-pixel and with SQC.

use subpixel_report::bars::waterfall;
use subpixel_report::passive::colour;
use subpixel_scenario::passive::Finding;
use subpixel_scenario::protocol::Lane;
use subpixel_scenario::settings::{CONVERTER, PANEL};
use yew::prelude::*;

use super::found;
use crate::controls::{Canvas, Select};
use crate::figure::INITIALS;
use crate::settings::{converter_options, panel_list};
use crate::store::Store;

pub fn view(store: &Store) -> Html {
    let content = found(store, Lane::Detail, |finding, painter| {
        let Finding::Colour(figures, planes) = finding else { return None };
        let sheet = colour::sheet(figures);
        Some(html! {
            <>
                <div class="plots">
                    { painter.plot(store, "waterfall", waterfall(figures), move || sheet.clone()) }
                    <div class="notes">{ painter.paint(colour::verdict(figures)) }{ painter.paint(colour::grid(figures)) }</div>
                </div>
                <div class="tiles planes" style="--count:4">
                    for (initial, plane) in INITIALS.into_iter().zip(planes) {
                        <figure>
                            <figcaption>{ format!("RGBW's {initial} columns") }</figcaption>
                            <Canvas raster={plane.clone()} label={format!("The levels of the {initial} columns, from off (black) to full")} />
                        </figure>
                    }
                </div>
            </>
        })
    });
    html! {
        <>
            <h2>{ "A white sub-pixel and SQC on one display" }<b class="badge assumed">{ "beyond the thesis" }</b></h2>
            <p class="help">{ colour::method(&store.scenario) }{ " The RGBW tab has the converter's own settings." }</p>
            <div class="options">
                <label>
                    { CONVERTER.label }
                    <Select label={CONVERTER.label} value={store.scenario.converter().id} pick={store.set(&CONVERTER)}>
                        { converter_options(&store.scenario) }
                    </Select>
                </label>
                <label>{ PANEL.label }{ panel_list(store) }</label>
            </div>
            { content }
        </>
    }
}
