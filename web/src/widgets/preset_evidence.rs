//! A television preset's readings against its predictions, with their credit and their gaps.

use subpixel_report::fit::{chart, sheet};
use subpixel_report::versus::evidence::{self, Evidence};
use subpixel_rgbw::panel::Preset;
use subpixel_scenario::Slot;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::part::Painter;

/// `None` unless the slot has such a preset.
pub fn view(store: &Store, slot: Slot) -> Option<Html> {
    let preset = Preset::find(store.scenario.get(slot.setting()))?;
    of(store, preset)
}

pub fn of(store: &Store, preset: &'static Preset) -> Option<Html> {
    let Evidence { readings, quantity: [noun, unit], agreement, not_measured } =
        evidence::of(preset)?;
    let drawn = chart(&readings, noun, unit);
    Some(html! {
        <section class="card preset-evidence" data-testid="preset-evidence">
            <h3>{ format!("{}: predicted against measured", preset.name) }</h3>
            { Painter { fresh: true }.plot(store, preset.id, drawn, move || sheet(&readings)) }
            <div>
                <p>{ agreement }</p>
                <p class="help">{ preset.origin }{ " It is one product, and does not stand for its kind." }</p>
                <h4>{ "What was not measured" }</h4>
                <ul>
                    for line in not_measured {
                        <li>{ *line }</li>
                    }
                </ul>
            </div>
        </section>
    })
}
