//! The picture on a circuit that is not as the driver assumed, and a start error dying away.

use subpixel_report::passive::robustness;
use subpixel_scenario::passive::Finding;
use subpixel_scenario::passive::settings::{FAULTS, START_ERROR};
use subpixel_scenario::protocol::Lane;
use yew::prelude::*;

use super::found;
use super::viewer::{Quantity, Tile, Viewer};
use crate::chart::lines::plot;
use crate::settings::control;
use crate::state::Action;
use crate::store::Store;

/// The three trials of §7.1.3, and none.
const TRIALS: [(&str, &str); 4] = [
    ("As assumed", "real-current=100&real-capacitance=100&state-noise=0"),
    ("10% less current", "real-current=90&real-capacitance=100&state-noise=0"),
    ("10% less capacitance", "real-current=100&real-capacitance=90&state-noise=0"),
    ("10% noise", "real-current=100&real-capacitance=100&state-noise=10"),
];

pub fn view(store: &Store) -> Html {
    let rebuilt = found(store, Lane::Detail, |finding, painter| {
        let Finding::Robustness(errors, bitmaps) = finding else { return None };
        let captions = [
            ("Source".into(), "The levels that are asked for", Quantity::Level),
            (
                format!("Rebuilt, {}", store.scenario.scheme().short_name()),
                "The light of the real circuit",
                Quantity::Light,
            ),
            (
                "Difference".into(),
                "Rebuilt less source: orange is too bright, blue too dark",
                Quantity::Light,
            ),
        ];
        Some(html! {
            <>
                <Viewer store={store.clone()} tiles={Tile::all(captions, bitmaps)} fresh={painter.fresh} />
                <div class="plots">{ painter.paint(robustness::errors(errors)) }<p class="help">{ robustness::CAPACITANCE_NOTE }</p></div>
            </>
        })
    });
    let decay = |draw: fn(&Store, &Finding, crate::part::Painter) -> Option<Html>| {
        found(store, Lane::Decay, |finding, painter| draw(store, finding, painter))
    };
    html! {
        <>
            <h2>{ "The picture, rebuilt from the circuit" }</h2>
            <p class="help">
                { "The driver chooses its times for the display that it assumes. Here they are played through a \
                   circuit that may differ. Only this section's figures feel the difference." }
            </p>
            <div class="sliders">{ for FAULTS.map(|setting| control(store, setting)) }</div>
            <div class="options">
                { "The thesis's trials" }
                for (label, settings) in TRIALS {
                    <button onclick={store.on(|_| Action::Overlay(settings.into()))}>{ label }</button>
                }
            </div>
            { rebuilt }
            <h2>{ "A wrong start voltage dies away" }</h2>
            <div class="plots">
                { decay(|store, finding, _| match finding {
                    Finding::Decay(_, curves) => Some(plot(store, curves)),
                    _ => None,
                }) }
                <div class="notes">
                    { control(store, &START_ERROR) }
                    { decay(|_, finding, painter| match finding {
                        Finding::Decay(figures, _) => Some(painter.paint(robustness::decay(figures))),
                        _ => None,
                    }) }
                    <p class="help">
                        { "A column that stands too high loses more through its diode. The plot starts at the cursor: click any bitmap to move it." }
                    </p>
                </div>
            </div>
        </>
    }
}
