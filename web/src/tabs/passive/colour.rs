//! A passive display in colour, with a white sub-pixel and with SQC.

use subpixel_jobs::OledColour;
use subpixel_report::bars::waterfall;
use subpixel_report::passive::colour;
use subpixel_scenario::Slot;
use subpixel_scenario::settings::{CONVERTER, PANEL};
use yew::prelude::*;

use super::viewer::{Tile, Viewer};
use crate::store::Store;
use crate::widgets::controls::Select;
use crate::widgets::drive::Quantity;
use crate::widgets::figure::INITIALS;
use crate::widgets::panel_list;
use crate::widgets::part::answered;
use crate::widgets::settings::converter_options;

pub fn view(store: &Store) -> Html {
    let content = answered::<OledColour>(store, |(figures, planes), painter| {
        let captions = INITIALS.map(|it| {
            (format!("RGBW's {it} columns"), "The levels of one emitter's columns", Quantity::Level)
        });
        let sheet = colour::sheet(figures);
        html! {
            <>
                <div class="plots">
                    { painter.plot(store, "waterfall", waterfall(figures), move || sheet.clone()) }
                    <div class="notes">{ painter.paint(colour::verdict(figures, &store.scenario)) }<div class="scrolls" tabindex="0">{ painter.paint(colour::grid(figures)) }</div></div>
                </div>
                <Viewer store={store.clone()} tiles={Tile::all(captions, planes)} fresh={painter.fresh} />
            </>
        }
    });
    html! {
        <>
            <h2>{ "A white sub-pixel and SQC on one display" }<b class="badge assumed">{ "beyond Codrea's thesis" }</b></h2>
            <p class="help">{ colour::method(&store.scenario) }{ " The RGBW tab has the converter's own settings." }</p>
            <div class="options">
                if store.scenario.panel().has_white() {
                    <label>
                        { CONVERTER.label }
                        <Select label={CONVERTER.label} value={store.scenario.converter().id} pick={store.set(&CONVERTER)}>
                            { converter_options(&store.scenario) }
                        </Select>
                    </label>
                }
                <label>{ PANEL.label }{ panel_list::view(store, Slot::Main) }</label>
            </div>
            { content }
        </>
    }
}
