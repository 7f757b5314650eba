//! The picture on a circuit that is not as the driver assumed, and a start error dying away.

use subpixel_app::Action;
use subpixel_jobs::{OledDecay, OledRobustness};
use subpixel_report::glossary::SchemeWords;
use subpixel_report::passive::robustness;
use subpixel_scenario::settings::passive::{
    FAULTS, REAL_CAPACITANCE, REAL_CURRENT, START_ERROR, STATE_NOISE,
};
use yew::prelude::*;

use super::viewer::{Tile, Viewer};
use crate::store::Store;
use crate::widgets::chart::plot;
use crate::widgets::drive::Quantity;
use crate::widgets::part::answered;
use crate::widgets::settings::control;

/// The three trials of §7.1.3, and none.
/// The real current, the real capacitance and the noise, in percent.
const TRIALS: [(&str, [f64; 3]); 4] = [
    ("As assumed", [100.0, 100.0, 0.0]),
    ("10% less current", [90.0, 100.0, 0.0]),
    ("10% less capacitance", [100.0, 90.0, 0.0]),
    ("10% noise", [100.0, 100.0, 10.0]),
];

pub fn view(store: &Store) -> Html {
    let rebuilt = answered::<OledRobustness>(store, |(errors, bitmaps), painter| {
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
        html! {
            <>
                <Viewer store={store.clone()} tiles={Tile::all(captions, bitmaps)} fresh={painter.fresh} />
                <div class="plots">{ painter.paint(robustness::errors(errors)) }<p class="help">{ robustness::CAPACITANCE_NOTE }</p></div>
            </>
        }
    });
    html! {
        <>
            <h2>{ "The picture, rebuilt from the circuit" }</h2>
            <p class="help">
                { "What happens if the real display is not as the driver assumes? Move a slider to make the two \
                   differ, and see the picture that results. The sliders change only this section's figures." }
            </p>
            <div class="sliders">{ for FAULTS.map(|setting| control(store, setting)) }</div>
            <div class="options">
                { "The trials in Codrea's thesis" }
                for (label, [current, capacitance, noise]) in TRIALS {
                    <button onclick={store.on(move |_| Action::Change(vec![REAL_CURRENT.to(current), REAL_CAPACITANCE.to(capacitance), STATE_NOISE.to(noise)]))}>{ label }</button>
                }
            </div>
            { rebuilt }
            <h2>{ "A wrong start voltage dies away" }</h2>
            <div class="plots">
                { answered::<OledDecay>(store, |(_, curves), _| plot(store, curves)) }
                <div class="notes">
                    { control(store, &START_ERROR) }
                    { answered::<OledDecay>(store, |(figures, _), painter| painter.paint(robustness::decay(figures))) }
                    <p class="help">
                        { "A column whose voltage is too high loses more charge through its diode, so the error shrinks by itself. The plot starts at the cursor. Click any bitmap to move the cursor." }
                    </p>
                </div>
            </div>
        </>
    }
}

/// Only the plot of that error.
pub fn start_error(store: &Store) -> Html {
    html! { <section class="card">{ answered::<OledDecay>(store, |(_, curves), _| plot(store, curves)) }</section> }
}
